/* The points of a figure that can be dragged, for a user who steps through them by keyboard. */
#pragma once

#include "sheets/es-worksheet.h"

/* The first mark with that handle, and its view; NULL for none. `worksheet` may be NULL. */
const EsMark *es_handles_find(const EsWorksheet *worksheet, const char *handle, int *view);
/* The handle after `handle`, the first after NULL, and NULL after the last; borrowed. */
const char *es_handles_next(const EsWorksheet *worksheet, const char *handle);
