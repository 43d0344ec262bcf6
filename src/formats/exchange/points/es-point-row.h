/* One row of a point file, as a point. */
#pragma once

#include "formats/exchange/points/es-point-layout.h"

typedef struct {
    const EsPointLayout *layout;
    EsRows *rows;
    EsReport *report;
    GString *description;
    /* The index of each column; past any row's end where there is none. */
    guint name;
    guint northing;
    guint easting;
    guint elevation;
} EsPointRow;

void es_point_row_init(EsPointRow *self, const EsPointLayout *layout, EsRows *rows,
                       EsReport *report);
void es_point_row_clear(EsPointRow *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsPointRow, es_point_row_clear)

/* Reads the current row, and warns of what it had to mend. The point's name may be empty, and its
 * text lasts until the next row. FALSE, and no warning, for a row that is not a point. */
gboolean es_point_row_read(EsPointRow *self, EsPoint *point);
/* Warns that the current row is left out, and says why. */
void es_point_row_warn(const EsPointRow *self);
