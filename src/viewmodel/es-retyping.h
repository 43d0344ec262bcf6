/* Rewrites what was typed so that it says the same thing in another way. */
#pragma once

#include "sheets/es-worksheet.h"

/* A copy of the worksheet's calculation that is read by `typing`, with the text changed where its
 * meaning would have. Where no such text is found, the copy keeps its old typing. */
EsCalculation *es_retype(const EsWorksheet *worksheet, EsTyping typing);

/* Changes `calculation`, a copy of the worksheet's, to give `field` in place of its alternatives.
 * The text is the result of the same name, or is empty if there is none; between D and Dc it
 * stays as typed. */
void es_retype_alternative(const EsWorksheet *worksheet, const EsField *field,
                           EsCalculation *calculation);
