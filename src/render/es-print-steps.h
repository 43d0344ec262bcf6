/* Steps and checks on paper: name, symbol, formula, numbers and value. */
#pragma once

#include "render/es-flow.h"

/* The widths that all the steps of a worksheet share, so that their signs stand in a line. */
typedef struct {
    const EsStyle *style;
    double name;
    double symbol;
    double result;
} EsStepColumns;

/* Those with which the fewest lines wrap. */
EsStepColumns es_step_columns(EsFlow *flow, const EsWorksheet *worksheet);
void es_print_steps(EsFlow *flow, const GPtrArray *steps, const EsStepColumns *columns);
void es_print_check(EsFlow *flow, const EsCheck *check, const EsStepColumns *columns);
