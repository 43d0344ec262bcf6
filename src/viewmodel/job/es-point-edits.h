/* The cells of the points table as text, and each edit that it offers as one undo step.
 *
 * `indices` are of guint, in the job's points. On failure nothing changes.
 */
#pragma once

#include "viewmodel/es-document.h"

typedef enum {
    ES_POINT_NAME,
    ES_POINT_NORTHING,
    ES_POINT_EASTING,
    ES_POINT_ELEVATION,
    ES_POINT_DESCRIPTION,
    ES_POINT_COLUMN_COUNT,
} EsPointColumn;

/* Translated. */
const char *es_point_column_title(EsPointColumn column);
/* The caller frees each of these two. The second gives a line a point, parted by tabs. */
char *es_point_write_cell(const EsPoint *point, EsPointColumn column, const EsStyle *style);
char *es_points_write(EsDocument *document, const GArray *indices);

/* For a stored result, a sentence that the caller frees; NULL for a point that was given. */
char *es_point_explain(EsDocument *document, const EsPoint *point, gboolean *stale);
/* Refuses a stored result, which only its calculation may move. */
gboolean es_point_check_movable(const EsPoint *point, GError **error);

/* Text that is the cell's own changes nothing, so no digit that it does not show is lost. */
gboolean es_points_edit(EsDocument *document, guint index, EsPointColumn column, const char *text,
                        GError **error);
/* `texts` has one for each column; an empty name takes the next free number. */
gboolean es_points_add(EsDocument *document, const char *const *texts, EsPointColumn *wrong,
                       GError **error);
/* Refuses them all, naming the users, if any is in use. */
gboolean es_points_delete(EsDocument *document, const GArray *indices, GError **error);
/* Makes plain points of stored results. */
gboolean es_points_detach(EsDocument *document, const GArray *indices, GError **error);
