/* A worksheet on paper, in the order that a checker reads it. */
#pragma once

#include "render/es-flow.h"

void es_print_worksheet(EsFlow *flow, const EsWorksheet *worksheet, gboolean true_scale);
