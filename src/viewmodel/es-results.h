/* The open sheet's latest results, as a list of EsLine.
 *
 * Property "show-work": the steps on the way to the results are listed too.
 */
#pragma once

#include "viewmodel/es-line.h"
#include "viewmodel/es-open-sheet.h"

/* The kind of a line, with what its strings hold besides the title. */
typedef enum {
    ES_RESULT_HEADING,
    ES_RESULT_NOTE,
    ES_RESULT_WARNING,
    ES_RESULT_STEP,         /* key if it is a result, symbol, value, and its working as detail */
    ES_RESULT_CHECK,        /* the misclosure as value, and its working as detail */
    ES_RESULT_FAILED_CHECK, /* the same */
    ES_RESULT_TABLE,        /* key for es_table_model_show(), and its size as value */
    ES_RESULT_POINT,        /* key, and the name it is stored under as value */
    ES_RESULT_ALL_POINTS,
    ES_RESULT_MORE, /* stands for the lines past the limit */
} EsResultKind;

/* The key of a note that is its section's whole result, as a description is. */
#define ES_RESULT_PROSE "prose"

#define ES_TYPE_RESULTS (es_results_get_type())
G_DECLARE_FINAL_TYPE(EsResults, es_results, ES, RESULTS, GObject)

/* Lists no more than `limit` lines. */
EsResults *es_results_new(EsOpenSheet *sheet, guint limit);
void es_results_set_limit(EsResults *self, guint limit);
gboolean es_results_get_show_work(EsResults *self);

/* Borrowed. */
GListModel *es_results_get_lines(EsResults *self);

/* What copying a line gives: a value without its unit, or prose. The caller frees it. */
char *es_results_copy_line(EsResults *self, const EsLineText *line);
/* Every result, a line each, parted by tabs. The caller frees it. */
char *es_results_copy_all(EsResults *self);
