#pragma once

#include "sheets/es-worksheet.h"

#include <json-glib/json-glib.h>

/* A solved worksheet, as docs/command-line.md describes it. */
JsonNode *es_worksheet_to_json(const EsWorksheet *worksheet);
