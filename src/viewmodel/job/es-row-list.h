/* A GListModel over an array that lives elsewhere. Its items are blank objects made on demand: a
 * view asks the subclass what stands at a position. So a row that changes keeps its widget, its
 * focus and its place on the screen, and a list of a million rows costs nothing.
 *
 * Signal "changed": any row may read otherwise than before. It follows any "items-changed".
 */
#pragma once

#include <gio/gio.h>

#define ES_TYPE_ROW_LIST (es_row_list_get_type())
G_DECLARE_DERIVABLE_TYPE(EsRowList, es_row_list, ES, ROW_LIST, GObject)

struct _EsRowListClass {
    GObjectClass parent_class;
};

/* For subclasses: adds or drops rows at the end to make `count`, and emits "changed". */
void es_row_list_update(EsRowList *self, guint count);
