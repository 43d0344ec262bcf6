#include "model/es-job.h"

#include "model/es-model-error.h"
#include "model/es-model-private.h"
#include "model/es-names.h"

#include <glib/gi18n.h>
#include <string.h>

static const char *
calculation_name(gconstpointer item)
{
    return ((const EsCalculation *) item)->name;
}

typedef gpointer (*RefFunc)(gconstpointer item);
typedef const char *(*NameFunc)(gconstpointer item);

static const EsShelfKind alignment_kind = { (RefFunc) es_alignment_ref,
                                            (GDestroyNotify) es_alignment_unref,
                                            (NameFunc) es_alignment_get_name };
static const EsShelfKind parcel_kind = { (RefFunc) es_parcel_ref, (GDestroyNotify) es_parcel_unref,
                                         (NameFunc) es_parcel_get_name };
static const EsShelfKind calculation_kind = { (RefFunc) es_calculation_ref,
                                              (GDestroyNotify) es_calculation_unref,
                                              calculation_name };

const char *
es_title_field_id(EsTitleField field)
{
    static const char *const ids[ES_TITLE_COUNT] = { "project", "number", "date", "computed-by",
                                                     "checked-by" };

    return ids[field];
}

char *
es_item_describe(EsItemKind kind, const char *name)
{
    return g_strdup_printf(kind == ES_ITEM_POINT       ? _("point “%s”")
                           : kind == ES_ITEM_ALIGNMENT ? _("alignment “%s”")
                           : kind == ES_ITEM_PARCEL    ? _("parcel “%s”")
                                                       : _("calculation “%s”"),
                           name);
}

EsJob *
es_job_new(EsUnit unit)
{
    EsJob *self = g_new0(EsJob, 1);

    g_atomic_ref_count_init(&self->refs);
    self->unit = unit;
    for (guint i = 0; i < ES_TITLE_COUNT; i++)
        self->title[i] = g_ref_string_new("");
    self->points = es_point_set_new();
    self->alignments = es_shelf_new(&alignment_kind);
    self->parcels = es_shelf_new(&parcel_kind);
    self->calculations = es_shelf_new(&calculation_kind);
    return self;
}

EsJob *
es_job_copy(const EsJob *self)
{
    EsJob *copy = g_new0(EsJob, 1);

    g_atomic_ref_count_init(&copy->refs);
    copy->unit = self->unit;
    for (guint i = 0; i < ES_TITLE_COUNT; i++)
        copy->title[i] = g_ref_string_acquire(self->title[i]);
    copy->points = es_point_set_ref(self->points);
    copy->alignments = es_shelf_ref(self->alignments);
    copy->parcels = es_shelf_ref(self->parcels);
    copy->calculations = es_shelf_ref(self->calculations);
    return copy;
}

EsJob *
es_job_ref(const EsJob *self)
{
    EsJob *job = (EsJob *) self;

    g_atomic_ref_count_inc(&job->refs);
    return job;
}

void
es_job_unref(EsJob *self)
{
    if (!g_atomic_ref_count_dec(&self->refs))
        return;
    for (guint i = 0; i < ES_TITLE_COUNT; i++)
        g_ref_string_release(self->title[i]);
    es_point_set_unref(self->points);
    g_clear_pointer(&self->alignments, es_shelf_unref);
    es_shelf_unref(self->parcels);
    es_shelf_unref(self->calculations);
    g_clear_pointer(&self->sleeping, g_ptr_array_unref);
    g_free(self);
}

void
es_job_sleep(EsJob *self)
{
    guint count;

    if (self->sleeping || !g_atomic_ref_count_compare(&self->refs, 1))
        return;
    count = es_shelf_get_count(self->alignments);
    self->sleeping = g_ptr_array_new_full(count, (GDestroyNotify) es_alignment_design_free);
    for (guint i = 0; i < count; i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(self, i));

        g_ptr_array_add(self->sleeping, es_alignment_design_ref(design));
    }
    g_clear_pointer(&self->alignments, es_shelf_unref);
}

void
es_job_wake(EsJob *self, const EsJob *like)
{
    g_autoptr(GPtrArray) designs = g_steal_pointer(&self->sleeping);

    if (!designs)
        return;
    self->alignments = es_shelf_new(&alignment_kind);
    for (guint i = 0; i < designs->len; i++) {
        const EsAlignmentDesign *design = designs->pdata[i];
        const EsAlignment *near = es_job_lookup_alignment(like, design->name);

        es_shelf_put(
            &self->alignments, design->name,
            near && es_alignment_get_design(near) == design
                ? es_alignment_ref(near)
                : es_alignment_new_like(es_alignment_design_ref(design), self->unit, near));
    }
}

gboolean
es_job_shares_items(const EsJob *self, const EsJob *other)
{
    return self->unit == other->unit && self->points == other->points &&
           self->alignments == other->alignments && self->parcels == other->parcels &&
           self->calculations == other->calculations;
}

EsUnit
es_job_get_unit(const EsJob *self)
{
    return self->unit;
}

const char *
es_job_get_title(const EsJob *self, EsTitleField field)
{
    return self->title[field];
}

void
es_job_set_title(EsJob *self, EsTitleField field, const char *text)
{
    GRefString *copy = g_ref_string_new(text ? text : "");

    g_ref_string_release(self->title[field]);
    self->title[field] = copy;
}

EsShelf **
es_job_shelf_of(const EsJob *self, EsItemKind kind)
{
    EsJob *job = (EsJob *) self;

    if (kind == ES_ITEM_ALIGNMENT)
        return &job->alignments;
    return kind == ES_ITEM_PARCEL ? &job->parcels : &job->calculations;
}

guint
es_job_count(const EsJob *self, EsItemKind kind)
{
    return kind == ES_ITEM_POINT ? es_point_set_get_count(self->points)
                                 : es_shelf_get_count(*es_job_shelf_of(self, kind));
}

gboolean
es_job_has(const EsJob *self, EsItemKind kind, const char *name)
{
    return kind == ES_ITEM_POINT ? es_point_set_lookup(self->points, name) != NULL
                                 : es_shelf_lookup(*es_job_shelf_of(self, kind), name) != NULL;
}

const char *
es_job_get_name(const EsJob *self, EsItemKind kind, guint index)
{
    return es_shelf_get_name(*es_job_shelf_of(self, kind), index);
}

gconstpointer
es_job_get_given(const EsJob *self, EsItemKind kind, const char *name)
{
    gconstpointer item = kind == ES_ITEM_POINT
                             ? es_point_set_lookup(self->points, name)
                             : es_shelf_lookup(*es_job_shelf_of(self, kind), name);

    if (item && kind == ES_ITEM_ALIGNMENT)
        return es_alignment_get_design(item);
    return item && kind == ES_ITEM_PARCEL ? es_parcel_get_design(item) : item;
}

static gboolean
is_blank(const char *text)
{
    return !text || text[strspn(text, " \t\r\n")] == '\0';
}

gboolean
es_job_check_name(const EsJob *self, EsItemKind kind, const char *name, GError **error)
{
    const char *cause = NULL;

    if (is_blank(name))
        cause = _("Type a name.");
    else if (g_ascii_isspace(name[0]) || g_ascii_isspace(name[strlen(name) - 1]))
        cause = _("A name cannot start or end with a space.");
    else if (strpbrk(name, "\r\n"))
        cause = _("A name must be on one line.");
    else if (kind == ES_ITEM_POINT && strstr(name, ".."))
        cause = _("A point’s name cannot hold two dots in a row, which stand between two points.");

    if (cause) {
        g_set_error_literal(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME, cause);
    } else if (es_job_has(self, kind, name)) {
        g_set_error(error, ES_MODEL_ERROR, ES_MODEL_ERROR_NAME,
                    kind == ES_ITEM_POINT       ? _("There is already a point named “%s”.")
                    : kind == ES_ITEM_ALIGNMENT ? _("There is already an alignment named “%s”.")
                    : kind == ES_ITEM_PARCEL    ? _("There is already a parcel named “%s”.")
                                             : _("There is already a calculation named “%s”."),
                    name);
    } else {
        return TRUE;
    }
    return FALSE;
}

static gboolean
is_on_shelf(gconstpointer shelf, const char *name)
{
    return es_shelf_lookup(shelf, name) != NULL;
}

char *
es_job_free_name(const EsJob *self, EsItemKind kind, const char *wanted)
{
    if (kind == ES_ITEM_POINT)
        return es_point_set_free_name(self->points, wanted);
    g_return_val_if_fail(wanted != NULL, NULL);
    return es_name_make_free(wanted, " ", is_on_shelf, *es_job_shelf_of(self, kind));
}

const EsPointSet *
es_job_get_points(const EsJob *self)
{
    return self->points;
}

const EsAlignment *
es_job_get_alignment(const EsJob *self, guint index)
{
    return es_shelf_get(self->alignments, index);
}

const EsAlignment *
es_job_lookup_alignment(const EsJob *self, const char *name)
{
    return es_shelf_lookup(self->alignments, name);
}

const EsParcel *
es_job_get_parcel(const EsJob *self, guint index)
{
    return es_shelf_get(self->parcels, index);
}

const EsParcel *
es_job_lookup_parcel(const EsJob *self, const char *name)
{
    return es_shelf_lookup(self->parcels, name);
}

const EsCalculation *
es_job_get_calculation(const EsJob *self, guint index)
{
    return es_shelf_get(self->calculations, index);
}

const EsCalculation *
es_job_lookup_calculation(const EsJob *self, const char *name)
{
    return es_shelf_lookup(self->calculations, name);
}
