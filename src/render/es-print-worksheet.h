/* A worksheet on paper, in the order that a checker reads it. */
#pragma once

#include "render/es-flow.h"

/* `job` is the job as it is now, which may have stored results since the worksheet was solved. */
void es_print_worksheet(EsFlow *flow, const EsWorksheet *worksheet, const EsJob *job,
                        gboolean true_scale);
