/* Small ways of showing things, which the sheets on the ground share. */
#pragma once

#include "sheets/es-worksheet-fill.h"

/* "2182+00.00, 50.00 LT", or the station alone on the centerline; scratch text. */
const char *es_join_offset(EsWorksheet *sheet, const char *station, double offset);

/* What an instrument's circle reads: never a bearing, and never 360°. */
void es_circle_cell(EsWorksheet *sheet, EsTable *table, double reading);

/* Marks the point whose results are N and E with its coordinates, as the handle "answer". */
void es_mark_answer(EsWorksheet *sheet, EsView *view, EsVec at);
