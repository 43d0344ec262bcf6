#pragma once

#include "sheets/es-worksheet.h"

/* A solved worksheet as plain text; `compare` adds the two methods side by side. */
char *es_worksheet_to_text(const EsWorksheet *worksheet, gboolean compare);

/* Appends `text` and a line end, with `indent` spaces before each of its lines but the first. */
void es_text_append_hanging(GString *out, const char *text, int indent);

/* Appends `text` with spaces after it, or before it if `width` is negative, to fill the width. */
void es_text_append_padded(GString *out, const char *text, int width);
