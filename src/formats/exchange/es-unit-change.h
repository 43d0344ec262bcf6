/* A job in another unit. */
#pragma once

#include "formats/exchange/es-report.h"

/* What converting does to the numbers, at the corner of the job's extent that is farthest from the
 * origin. */
typedef struct {
    EsVec before; /* in the job's unit */
    EsVec after;  /* in the new one */
    double shift; /* between the two pairs of numbers */
} EsUnitShift;

EsUnitShift es_unit_change_measure(const EsJob *job, EsUnit to);
/* The same as sentences, to be shown before converting; NULL when the unit is the job's own. */
char *es_unit_change_describe(const EsJob *job, EsUnit to);

/* A new job. Calculations are typed text, which cannot be converted: they are left out with a
 * warning, and their stored results become plain points. */
EsJob *es_unit_change_apply(const EsJob *job, EsUnit to, EsReport *report);
