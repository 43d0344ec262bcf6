/* One curve of an alignment, as its report gives it. */
#pragma once

#include "sheets/alignment/es-stretch.h"

/* Adds a section with the data of the curve `index`, whose keys start with curves.`index`, and
 * offers its PI and its radius point. */
void es_curve_data_show(EsWorksheet *sheet, const EsAlignment *alignment, guint index);
