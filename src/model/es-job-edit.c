/* Changing a job, and making its alignments and parcels follow. */
#include "model/es-model-private.h"
#include "model/es-names.h"

/* The point that a PI follows, if that is now somewhere else. */
static const EsPoint *
find_moved_point(const EsJob *self, const EsPi *pi)
{
    const EsPoint *point = pi->point ? es_point_set_lookup(self->points, pi->point) : NULL;

    return point && (point->at.x != pi->at.x || point->at.y != pi->at.y) ? point : NULL;
}

static gboolean
has_moved_points(const EsJob *self, const EsAlignmentDesign *design)
{
    for (guint i = 0; i < design->pis->len; i++) {
        if (find_moved_point(self, &g_array_index(design->pis, EsPi, i)))
            return TRUE;
    }
    return FALSE;
}

/* Each takes `design`, and puts it in the place of the thing named `replaced`. */
static void
build_alignment(EsJob *self, const char *replaced, EsAlignmentDesign *design)
{
    for (guint i = 0; i < design->pis->len; i++) {
        EsPi *pi = &g_array_index(design->pis, EsPi, i);
        const EsPoint *point = find_moved_point(self, pi);

        if (point)
            pi->at = point->at;
    }
    es_shelf_put(
        &self->alignments, replaced,
        es_alignment_new_like(design, self->unit, es_job_lookup_alignment(self, replaced)));
}

static void
build_parcel(EsJob *self, const char *replaced, EsParcelDesign *design)
{
    es_shelf_put(&self->parcels, replaced, es_parcel_new(design, self));
}

static void
follow_alignments(EsJob *self)
{
    for (guint i = 0; i < es_shelf_get_count(self->parcels); i++) {
        const EsParcel *parcel = es_job_get_parcel(self, i);

        if (!es_parcel_is_current(parcel, self))
            es_job_put_parcel(self, es_parcel_design_copy(es_parcel_get_design(parcel)));
    }
}

static void
follow_points(EsJob *self)
{
    for (guint i = 0; i < es_shelf_get_count(self->alignments); i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(self, i));

        if (has_moved_points(self, design))
            build_alignment(self, design->name, es_alignment_design_copy(design));
    }
    follow_alignments(self);
}

/* The set may be another job's too, or a reader's. */
static EsPointSet *
change_points(EsJob *self)
{
    g_autoptr(EsPointSet) shared = self->points;

    self->points = es_point_set_copy(shared);
    return self->points;
}

void
es_job_set_unit(EsJob *self, EsUnit unit)
{
    if (self->unit == unit)
        return;
    self->unit = unit;
    for (guint i = 0; i < es_shelf_get_count(self->alignments); i++) {
        const EsAlignmentDesign *design = es_alignment_get_design(es_job_get_alignment(self, i));

        build_alignment(self, design->name, es_alignment_design_copy(design));
    }
    follow_alignments(self);
}

void
es_job_put_point(EsJob *self, const EsPoint *point)
{
    es_point_set_put(change_points(self), point);
    follow_points(self);
}

void
es_job_set_points(EsJob *self, const EsPointSet *points)
{
    g_autoptr(EsPointSet) old = self->points;

    self->points = es_point_set_ref(points);
    if (points != old)
        follow_points(self);
}

void
es_job_put_alignment(EsJob *self, EsAlignmentDesign *design)
{
    build_alignment(self, design->name, design);
    follow_alignments(self);
}

void
es_job_put_parcel(EsJob *self, EsParcelDesign *design)
{
    build_parcel(self, design->name, design);
}

void
es_job_put_calculation(EsJob *self, const EsCalculation *calculation)
{
    g_return_if_fail(calculation->name != NULL);

    es_shelf_put(&self->calculations, calculation->name, es_calculation_ref(calculation));
}

static void
rename_text(char **text, const char *from, const char *to)
{
    if (g_strcmp0(*text, from) == 0)
        es_text_replace(text, to);
}

/* With `to` NULL, the PIs stay where they are and follow nothing. */
static void
rename_in_alignments(EsJob *self, const char *from, const char *to)
{
    for (guint i = 0; i < es_shelf_get_count(self->alignments); i++) {
        const EsAlignmentDesign *old = es_alignment_get_design(es_job_get_alignment(self, i));
        EsAlignmentDesign *design;

        if (!es_alignment_design_follows(old, from))
            continue;
        design = es_alignment_design_copy(old);
        for (guint j = 0; j < design->pis->len; j++)
            rename_text(&g_array_index(design->pis, EsPi, j).point, from, to);
        build_alignment(self, design->name, design);
    }
}

static void
rename_in_parcels(EsJob *self, EsItemKind kind, const char *from, const char *to)
{
    for (guint i = 0; i < es_shelf_get_count(self->parcels); i++) {
        const EsParcelDesign *old = es_parcel_get_design(es_job_get_parcel(self, i));
        EsParcelDesign *design;

        if (kind == ES_ITEM_POINT ? !es_parcel_design_names_point(old, from)
                                  : !es_parcel_design_names_alignment(old, from))
            continue;
        design = es_parcel_design_copy(old);
        for (guint j = 0; j < design->sides->len; j++) {
            EsSide *side = &g_array_index(design->sides, EsSide, j);

            if (kind == ES_ITEM_POINT) {
                rename_text(&side->corner.point, from, to);
            } else {
                rename_text(&side->corner.alignment, from, to);
                rename_text(&side->alignment, from, to);
            }
        }
        es_job_put_parcel(self, design);
    }
}

typedef struct {
    EsPointSet *points;
    const char *from;
    const char *to;
} SourceChange;

static void
change_source_cb(const EsPoint *point, gpointer data)
{
    const SourceChange *change = data;
    EsPoint changed = *point;

    if (!g_str_equal(point->source, change->from))
        return;
    changed.source = change->to;
    changed.result = change->to ? point->result : NULL;
    es_point_set_put(change->points, &changed);
}

/* With `to` NULL, the stored results become given points. */
static void
rename_source(EsJob *self, const char *from, const char *to)
{
    g_autoptr(EsPointSet) before = es_point_set_ref(self->points);
    SourceChange change = { change_points(self), from, to };

    es_point_set_foreach_stored(before, change_source_cb, &change);
}

static void
rename_item(EsJob *self, EsItemKind kind, const char *from, const char *to)
{
    if (kind == ES_ITEM_POINT) {
        es_point_set_rename(change_points(self), from, to);
        rename_in_alignments(self, from, to);
        rename_in_parcels(self, kind, from, to);
    } else if (kind == ES_ITEM_ALIGNMENT) {
        EsAlignmentDesign *design =
            es_alignment_design_copy(es_alignment_get_design(es_job_lookup_alignment(self, from)));

        es_text_replace(&design->name, to);
        build_alignment(self, from, design);
        rename_in_parcels(self, kind, from, to);
    } else if (kind == ES_ITEM_PARCEL) {
        EsParcelDesign *design =
            es_parcel_design_copy(es_parcel_get_design(es_job_lookup_parcel(self, from)));

        es_text_replace(&design->name, to);
        build_parcel(self, from, design);
    } else {
        EsCalculation *calculation = es_calculation_copy(es_job_lookup_calculation(self, from));

        es_calculation_set_name(calculation, to);
        es_shelf_put(&self->calculations, from, calculation);
        rename_source(self, from, to);
    }
}

void
es_job_rename(EsJob *self, EsItemKind kind, const char *from, const char *to)
{
    /* The name may be borrowed from the thing that is about to be replaced. */
    g_autofree char *old_name = g_strdup(from);

    g_return_if_fail(es_job_has(self, kind, from) && !es_job_has(self, kind, to));

    rename_item(self, kind, old_name, to);
    follow_points(self);
}

void
es_job_remove(EsJob *self, EsItemKind kind, const char *name)
{
    g_autofree char *old_name = g_strdup(name);

    if (kind == ES_ITEM_POINT) {
        es_point_set_remove(change_points(self), old_name);
        rename_in_alignments(self, old_name, NULL);
    } else {
        es_shelf_remove(es_job_shelf_of(self, kind), old_name);
    }
    if (kind == ES_ITEM_CALCULATION)
        rename_source(self, old_name, NULL);
    follow_alignments(self);
}
