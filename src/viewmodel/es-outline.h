/* What the sidebar lists, as two lists of EsLine: the job's contents, and the sheets. */
#pragma once

#include "viewmodel/es-document.h"
#include "viewmodel/es-line.h"

/* The kind of a line. Those below ES_OUTLINE_SHEET are EsItemKind, with the item's name as key. */
typedef enum {
    ES_OUTLINE_SHEET = ES_ITEM_CALCULATION + 1, /* key is its id, and symbol its code */
    ES_OUTLINE_EXAMPLE,                         /* key is the file's address */
    ES_OUTLINE_RECENT,                          /* the same */
    ES_OUTLINE_COMMAND,                         /* key is its action */
    ES_OUTLINE_HEADING,
    ES_OUTLINE_HINT, /* what to do about an empty list */
} EsOutlineKind;

#define ES_TYPE_OUTLINE (es_outline_get_type())
G_DECLARE_FINAL_TYPE(EsOutline, es_outline, ES, OUTLINE, GObject)

EsOutline *es_outline_new(EsDocument *document, EsPreferences *preferences);

/* Both are borrowed. While the job is blank, its contents go on to recent and example jobs. */
GListModel *es_outline_get_contents(EsOutline *self);
GListModel *es_outline_get_sheets(EsOutline *self);

/* Lists only the sheets and commands that have every word of `text`, the best first, and the items
 * named so. */
void es_outline_search(EsOutline *self, const char *text);
