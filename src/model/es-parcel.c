#include "model/es-boundary.h"
#include "model/es-model-private.h"

#include <glib/gi18n.h>

/* An alignment that a parcel names, as it was found; `design` is NULL if it was not. */
typedef struct {
    const char *name;
    EsAlignmentDesign *design;
} Source;

struct EsParcel {
    EsParcelDesign *design;
    EsBoundary boundary;
    GArray *sources; /* of Source */
    double area;     /* positive counter-clockwise */
    double perimeter;
};

double
es_parcel_tolerance(EsUnit unit)
{
    return unit == ES_UNIT_METRE ? 0.003 : 0.01;
}

static const EsAlignmentDesign *
find_design(const EsJob *job, const char *name)
{
    const EsAlignment *alignment = es_job_lookup_alignment(job, name);

    return alignment ? es_alignment_get_design(alignment) : NULL;
}

static void
clear_source(gpointer source)
{
    g_clear_pointer(&((Source *) source)->design, es_alignment_design_free);
}

static void
note_source(EsParcel *self, const EsJob *job, const char *name)
{
    guint count = self->sources->len;
    const EsAlignmentDesign *design;
    Source source = { name, NULL };

    if (!name ||
        (count > 0 && g_str_equal(g_array_index(self->sources, Source, count - 1).name, name)))
        return;
    design = find_design(job, name);
    source.design = design ? es_alignment_design_ref(design) : NULL;
    g_array_append_val(self->sources, source);
}

static void
measure(EsParcel *self)
{
    const GArray *path = self->boundary.path;

    for (guint i = 0; i < path->len; i++) {
        const EsSpan *span = &g_array_index(path, EsSpan, i);
        /* From the first vertex, so that state-plane coordinates cost no digits. */
        EsVec origin = es_parcel_get_vertex(self, 0);
        EsVec from = es_vec_sub(es_parcel_get_vertex(self, i), origin);
        EsVec to = es_vec_sub(es_parcel_get_vertex(self, (i + 1) % path->len), origin);

        self->area += es_vec_cross(from, to) / 2 + es_span_chord_area(span);
        self->perimeter += es_span_length(span);
    }
}

static void
check(EsParcel *self)
{
    EsBoundary *boundary = &self->boundary;
    EsVec start = { 0, 0 };

    if (boundary->faults->len > 0)
        return;
    if (boundary->corners->len > 0)
        es_parcel_get_corner(self, 0, &start);
    measure(self);
    if (boundary->path->len > 2 || self->area != 0)
        es_boundary_check_crossings(boundary);
    if (boundary->faults->len == 0 && !(fabs(self->area) > 1e-7 * self->perimeter)) {
        es_faults_add(boundary->faults, 0, start, start, "%s",
                      _("The boundary encloses no area. It needs at least three corners that are "
                        "not in line, or two with a curve between them."));
    }
    if (boundary->faults->len > 0)
        self->area = self->perimeter = 0;
}

EsParcel *
es_parcel_new(EsParcelDesign *design, const EsJob *job)
{
    EsParcel *self = g_atomic_rc_box_new0(EsParcel);

    self->design = design;
    self->boundary = (EsBoundary){
        .unit = es_job_get_unit(job),
        .faults = es_faults_new(),
        .corners = g_array_new(FALSE, FALSE, sizeof(EsCornerPlace)),
        .path = es_path_new(),
        .vertices = g_array_new(FALSE, FALSE, sizeof(EsVertex)),
    };
    self->sources = g_array_new(FALSE, FALSE, sizeof(Source));
    g_array_set_clear_func(self->sources, clear_source);
    for (guint i = 0; i < design->sides->len; i++) {
        const EsSide *side = &g_array_index(design->sides, EsSide, i);

        note_source(self, job, side->corner.alignment);
        note_source(self, job, side->alignment);
    }
    es_boundary_trace(&self->boundary, design, job);
    check(self);
    return self;
}

gboolean
es_parcel_is_current(const EsParcel *self, const EsJob *job)
{
    for (guint i = 0; i < self->sources->len; i++) {
        const Source *source = &g_array_index(self->sources, Source, i);

        if (find_design(job, source->name) != source->design)
            return FALSE;
    }
    for (guint i = 0; i < self->design->sides->len; i++) {
        const char *name = g_array_index(self->design->sides, EsSide, i).corner.point;
        const EsPoint *point = name ? es_point_set_lookup(es_job_get_points(job), name) : NULL;
        EsVec at;

        if (name && es_parcel_get_corner(self, i, &at) != (point != NULL))
            return FALSE;
        if (point && (point->at.x != at.x || point->at.y != at.y))
            return FALSE;
    }
    return self->boundary.unit == es_job_get_unit(job);
}

EsParcel *
es_parcel_ref(const EsParcel *self)
{
    return g_atomic_rc_box_acquire((gpointer) self);
}

static void
clear(gpointer data)
{
    EsParcel *self = data;

    es_parcel_design_free(self->design);
    g_array_unref(self->boundary.faults);
    g_array_unref(self->boundary.corners);
    g_array_unref(self->boundary.path);
    g_array_unref(self->boundary.vertices);
    g_array_unref(self->sources);
}

void
es_parcel_unref(EsParcel *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

const char *
es_parcel_get_name(const EsParcel *self)
{
    return self->design->name;
}

const EsParcelDesign *
es_parcel_get_design(const EsParcel *self)
{
    return self->design;
}

const GArray *
es_parcel_get_faults(const EsParcel *self)
{
    return self->boundary.faults;
}

const GArray *
es_parcel_get_path(const EsParcel *self)
{
    return self->boundary.path;
}

guint
es_parcel_get_side_of(const EsParcel *self, guint span)
{
    return g_array_index(self->boundary.vertices, EsVertex, span).side;
}

EsVec
es_parcel_get_vertex(const EsParcel *self, guint span)
{
    return g_array_index(self->boundary.vertices, EsVertex, span).at;
}

gboolean
es_parcel_get_corner(const EsParcel *self, guint side, EsVec *at)
{
    const EsCornerPlace *place = &g_array_index(self->boundary.corners, EsCornerPlace, side);

    *at = place->at;
    return place->found;
}

gboolean
es_parcel_is_clockwise(const EsParcel *self)
{
    return self->area < 0;
}

double
es_parcel_get_area(const EsParcel *self)
{
    return fabs(self->area);
}

double
es_parcel_get_perimeter(const EsParcel *self)
{
    return self->perimeter;
}
