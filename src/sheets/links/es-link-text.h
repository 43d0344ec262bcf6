/* The names in a calculation's fields. */
#pragma once

#include "sheets/es-worksheet.h"

/* A copy of the worksheet's calculation in which each field that names the thing, hidden or not,
 * names it `to`; NULL if none does. `job` is the job before the renaming. */
EsCalculation *es_link_text_rename(const EsWorksheet *worksheet, const EsJob *job, EsItemKind kind,
                                   const char *from, const char *to);
