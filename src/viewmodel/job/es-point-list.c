#include "viewmodel/job/es-point-list.h"

#include <glib/gi18n.h>

struct _EsPointList {
    EsRowList parent_instance;

    EsJobFocus *focus;
    EsPointSet *points;
    char *search; /* case-folded, or NULL */
    EsPointColumn column;
    gboolean descending;

    /* Of guint: all the indices in order, and those that match. NULL for the job's own order. */
    GArray *sorted;
    GArray *rows;
    guint order;
};

G_DEFINE_FINAL_TYPE(EsPointList, es_point_list, ES_TYPE_ROW_LIST)

/* A million of these sort without a look at the points themselves. */
typedef struct {
    double number; /* INFINITY for none */
    const char *text;
    guint index;
} SortKey;

/* NAN unless all of `name` is digits. */
static double
read_whole_number(const char *name)
{
    double number = *name != '\0' ? 0 : (double) NAN;

    for (; *name != '\0'; name++) {
        if (!g_ascii_isdigit(*name))
            return NAN;
        number = number * 10 + (*name - '0');
    }
    return number;
}

static SortKey
make_key(const EsPoint *point, guint index, EsPointColumn column)
{
    const double numbers[] = { column == ES_POINT_NAME ? read_whole_number(point->name) : 0,
                               point->at.y, point->at.x, point->elevation,
                               point->description != NULL ? 0 : 1 };
    const char *text = column == ES_POINT_NAME          ? point->name
                       : column == ES_POINT_DESCRIPTION ? point->description
                                                        : NULL;

    return (SortKey){ isnan(numbers[column]) ? HUGE_VAL : numbers[column], text, index };
}

/* Runs of digits compare as numbers, and ASCII letters in either case. */
static int
compare_texts(const char *a, const char *b)
{
    while (*a != '\0' && g_ascii_tolower(*a) == g_ascii_tolower(*b) && !g_ascii_isdigit(*a)) {
        a++;
        b++;
    }
    if (g_ascii_isdigit(*a) && g_ascii_isdigit(*b))
        return strverscmp(a, b);
    return (guchar) g_ascii_tolower(*a) - (guchar) g_ascii_tolower(*b);
}

static int
compare_keys_cb(gconstpointer first, gconstpointer second)
{
    const SortKey *a = first;
    const SortKey *b = second;

    if (a->number != b->number)
        return a->number < b->number ? -1 : 1;
    return a->text != NULL && b->text != NULL ? compare_texts(a->text, b->text) : 0;
}

static void
sort(EsPointList *self)
{
    guint count = es_point_set_get_count(self->points);

    g_clear_pointer(&self->sorted, g_array_unref);
    if (self->column == ES_POINT_COLUMN_COUNT)
        return;

    g_autoptr(GArray) keys = g_array_sized_new(FALSE, FALSE, sizeof(SortKey), count);
    g_array_set_size(keys, count);
    for (guint i = 0; i < count; i++)
        g_array_index(keys, SortKey, i) =
            make_key(es_point_set_get(self->points, i), i, self->column);
    g_array_sort(keys, compare_keys_cb);

    self->sorted = g_array_sized_new(FALSE, FALSE, sizeof(guint), count);
    for (guint i = 0; i < count; i++)
        g_array_append_val(
            self->sorted, g_array_index(keys, SortKey, self->descending ? count - 1 - i : i).index);
}

static gboolean
holds(const char *text, const char *search, gboolean ascii)
{
    if (text == NULL || ascii)
        return text != NULL && strcasestr(text, search) != NULL;
    if (g_str_is_ascii(text))
        return FALSE;

    g_autofree char *folded = g_utf8_casefold(text, -1);
    return strstr(folded, search) != NULL;
}

/* A byte for each point, in the job's order, which is also their order in memory. */
static guint8 *
find_matches(EsPointList *self)
{
    guint count = es_point_set_get_count(self->points);
    guint8 *matches = g_new0(guint8, count);
    gboolean ascii = g_str_is_ascii(self->search);
    g_auto(GStrv) ends = g_strsplit(self->search, "-", 2);
    double first = ends[1] != NULL ? read_whole_number(ends[0]) : (double) NAN;
    double last = ends[1] != NULL ? read_whole_number(ends[1]) : (double) NAN;

    for (guint i = 0; i < count; i++) {
        const EsPoint *point = es_point_set_get(self->points, i);
        double number = first <= last ? read_whole_number(point->name) : (double) NAN;

        matches[i] = (number >= first && number <= last) ||
                     holds(point->name, self->search, ascii) ||
                     holds(point->description, self->search, ascii);
    }
    return matches;
}

static void
filter(EsPointList *self)
{
    self->order++;
    g_clear_pointer(&self->rows, g_array_unref);
    if (self->search == NULL) {
        self->rows = self->sorted != NULL ? g_array_ref(self->sorted) : NULL;
        return;
    }

    g_autofree guint8 *matches = find_matches(self);
    self->rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < es_point_set_get_count(self->points); i++) {
        guint index = self->sorted != NULL ? g_array_index(self->sorted, guint, i) : i;

        if (matches[index])
            g_array_append_val(self->rows, index);
    }
}

static guint
count_rows(EsPointList *self)
{
    return self->rows != NULL ? self->rows->len : es_point_set_get_count(self->points);
}

static void
focus_changed_cb(EsPointList *self)
{
    g_autoptr(EsPointSet) old = self->points;

    self->points = es_point_set_ref(es_job_get_points(es_job_focus_get_job(self->focus)));
    if (old == NULL || es_point_set_get_count(old) != es_point_set_get_count(self->points)) {
        sort(self);
        filter(self);
    }
    es_row_list_update(ES_ROW_LIST(self), count_rows(self));
}

static void
es_point_list_finalize(GObject *object)
{
    EsPointList *self = ES_POINT_LIST(object);

    g_object_unref(self->focus);
    es_point_set_unref(self->points);
    g_free(self->search);
    g_clear_pointer(&self->sorted, g_array_unref);
    g_clear_pointer(&self->rows, g_array_unref);
    G_OBJECT_CLASS(es_point_list_parent_class)->finalize(object);
}

static void
es_point_list_class_init(EsPointListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_point_list_finalize;
}

static void
es_point_list_init(EsPointList *self)
{
    self->column = ES_POINT_COLUMN_COUNT;
}

EsPointList *
es_point_list_new(EsJobFocus *focus)
{
    EsPointList *self = g_object_new(ES_TYPE_POINT_LIST, NULL);

    self->focus = g_object_ref(focus);
    g_signal_connect_object(focus, "changed", G_CALLBACK(focus_changed_cb), self,
                            G_CONNECT_SWAPPED);
    focus_changed_cb(self);
    return self;
}

void
es_point_list_set_search(EsPointList *self, const char *text)
{
    g_autofree char *folded = g_strstrip(g_utf8_casefold(text, -1));

    g_free(self->search);
    self->search = *folded != '\0' ? g_steal_pointer(&folded) : NULL;
    filter(self);
    es_row_list_update(ES_ROW_LIST(self), count_rows(self));
}

void
es_point_list_set_sort(EsPointList *self, EsPointColumn column, gboolean descending)
{
    self->column = column;
    self->descending = descending;
    sort(self);
    filter(self);
    es_row_list_update(ES_ROW_LIST(self), count_rows(self));
}

guint
es_point_list_get_index(EsPointList *self, guint position)
{
    return self->rows != NULL ? g_array_index(self->rows, guint, position) : position;
}

const EsPoint *
es_point_list_get_point(EsPointList *self, guint position)
{
    if (position >= count_rows(self))
        return NULL;
    return es_point_set_get(self->points, es_point_list_get_index(self, position));
}

GArray *
es_point_list_find_selected(EsPointList *self)
{
    const GArray *selected = es_job_focus_get(self->focus)->points;
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));

    if (selected->len == 0)
        return positions;

    g_autofree guint8 *wanted = g_new0(guint8, es_point_set_get_count(self->points));
    guint count = count_rows(self);

    for (guint i = 0; i < selected->len; i++)
        wanted[g_array_index(selected, guint, i)] = TRUE;
    for (guint position = 0; position < count && positions->len < selected->len; position++)
        if (wanted[es_point_list_get_index(self, position)])
            g_array_append_val(positions, position);
    return positions;
}

guint
es_point_list_get_order(EsPointList *self)
{
    return self->order;
}

char *
es_point_list_summarize(EsPointList *self)
{
    const GArray *selected = es_job_focus_get(self->focus)->points;
    guint count = es_point_set_get_count(self->points);
    gboolean stale = FALSE;
    char *why = NULL;

    if (selected->len == 1)
        why = es_point_explain(es_job_focus_get_document(self->focus),
                               es_point_set_get(self->points, g_array_index(selected, guint, 0)),
                               &stale);
    if (why != NULL)
        return why;
    if (selected->len > 0)
        return g_strdup_printf(
            ngettext("%u of %u point selected", "%u of %u points selected", count), selected->len,
            count);
    if (self->search != NULL)
        return g_strdup_printf(ngettext("%u of %u point found", "%u of %u points found", count),
                               count_rows(self), count);
    return g_strdup_printf(ngettext("%u point", "%u points", count), count);
}

char *
es_point_list_write(EsPointList *self)
{
    const GArray *selected = es_job_focus_get(self->focus)->points;
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint position = 0; selected->len == 0 && position < count_rows(self); position++) {
        guint index = es_point_list_get_index(self, position);

        g_array_append_val(all, index);
    }
    return es_points_write(es_job_focus_get_document(self->focus),
                           selected->len > 0 ? selected : all);
}
