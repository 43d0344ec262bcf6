/* Whether a point file has been cut off. It has no ending to miss, so the only sign is a last row
 * that has no line end, and is not like the rows above it. */
#pragma once

#include "formats/exchange/points/es-point-layout.h"

/* Refuses a file whose last row shows a cut, and warns in the import's report of one that only
 * hints at it. It looks at the last rows alone. */
gboolean es_point_file_check_end(GBytes *text, const EsPointLayout *layout, EsImport *import,
                                 GError **error);
