#include "sheets/parcel/es-parcel-working.h"

#include "notation/es-format.h"
#include "sheets/cogo/es-cogo-working.h"

#define SQUARE_FEET_PER_ACRE 43560
#define SQUARE_METRES_PER_HECTARE 10000

const EsField es_parcel_field = {
    .key = "parcel",
    .label = N_("Parcel"),
    .kind = ES_FIELD_PARCEL,
};

static void
add_element_side(EsParcelDesign *design, EsElementSpec *spec)
{
    g_autoptr(EsElement) element = es_element_new(spec);

    es_parcel_design_add_side(
        design, &(EsSide){ .corner.at = spec->start, .kind = ES_SIDE_ELEMENT, .element = *spec });
    spec->start = es_element_point(element, spec->length, 0);
    spec->heading = es_element_heading(element, spec->length);
}

/* A lot that fronts on a spiral and its arc, and backs on a cul-de-sac. */
static EsParcelDesign *
new_example(const char *name, double scale)
{
    EsParcelDesign *design = es_parcel_design_new(name);
    const EsVec origin = { 5000, 5000 };
    const double curvature = -1 / (300 * scale);
    EsElementSpec spec = { ES_ELEMENT_CLOTHOID, origin, G_PI / 9, 200 * scale, 0, curvature };

    add_element_side(design, &spec);
    spec = (EsElementSpec){ ES_ELEMENT_ARC, spec.start, spec.heading,
                            160 * scale,    curvature,  curvature };
    add_element_side(design, &spec);
    es_parcel_design_add_side(design, &(EsSide){ .corner.at = spec.start });
    es_parcel_design_add_side(design,
                              &(EsSide){ .corner.at = es_vec_step(origin, es_vec(250, -170), scale),
                                         .kind = ES_SIDE_ARC,
                                         .radius = 60 * scale,
                                         .turn = ES_TURN_LEFT });
    es_parcel_design_add_side(
        design, &(EsSide){ .corner.at = es_vec_step(origin, es_vec(150, -190), scale) });
    es_parcel_design_add_side(
        design, &(EsSide){ .corner.at = es_vec_step(origin, es_vec(20, -180), scale) });
    return design;
}

void
es_parcel_prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    if (g_strcmp0(decided, es_parcel_field.key) == 0)
        return;
    if (es_job_count(job, ES_ITEM_PARCEL) == 0)
        es_job_put_parcel(
            job, new_example(_("Example lot"), es_job_get_unit(job) == ES_UNIT_METRE ? 0.3 : 1));
    es_calculation_set(calculation, es_parcel_field.key, es_job_get_name(job, ES_ITEM_PARCEL, 0));
}

/* Faults speak of sides by number, so the sketch numbers them. */
static void
draw_sketch(EsWorksheet *self, EsView *view, const EsParcel *parcel)
{
    const GArray *path = es_parcel_get_path(parcel);

    for (guint i = 0; i < path->len; i++) {
        guint side = es_parcel_get_side_of(parcel, i);
        gboolean is_first = i == 0 || side != es_parcel_get_side_of(parcel, i - 1);

        es_view_add_span(view, ES_ROLE_GIVEN, g_array_index(path, EsSpan, i),
                         is_first ? es_text(self, _("Side %u"), side + 1) : NULL);
    }
}

static void
draw_faults(EsWorksheet *self, const EsParcel *parcel)
{
    const GArray *faults = es_parcel_get_faults(parcel);
    const EsFault *first = &g_array_index(faults, EsFault, 0);
    double gap = es_vec_distance(first->from, first->to);
    EsView *view = es_cogo_plan(self);
    EsBox extent;

    draw_sketch(self, view, parcel);
    for (guint i = 0; i < faults->len; i++) {
        const EsFault *fault = &g_array_index(faults, EsFault, i);

        if (es_vec_distance(fault->from, fault->to) > 0)
            es_view_add_segment(view, ES_ROLE_FAULT, fault->from, fault->to, NULL);
        es_view_add_point(view, ES_ROLE_FAULT, fault->from, i == 0 ? _("The fault") : NULL);
    }

    extent = es_view_get_extent(view);
    if (gap > 0 && gap < es_vec_distance(extent.min, extent.max) / 50) {
        view = es_inset(self, _("The gap"), es_vec_lerp(first->from, first->to, 0.5), 2 * gap);
        view->ground = TRUE;
        draw_sketch(self, view, parcel);
        es_view_add_segment(view, ES_ROLE_FAULT, first->from, first->to,
                            es_shown(self, ES_QUANTITY_LENGTH, gap));
    }
}

const EsParcel *
es_parcel_take(EsWorksheet *self)
{
    const EsParcel *parcel = es_given_parcel(self, es_parcel_field.key);
    const GArray *faults = es_parcel_get_faults(parcel);

    if (faults->len == 0)
        return parcel;
    draw_faults(self, parcel);
    es_refuse(self, es_parcel_field.key, "%s", g_array_index(faults, EsFault, 0).message);
    return NULL;
}

char *
es_area_describe(double area, const EsStyle *style)
{
    gboolean metric = style->unit == ES_UNIT_METRE;
    g_autofree char *small = es_format_area(area, style);
    g_autofree char *large = es_quantity_format(
        ES_QUANTITY_LAND_AREA, area / (metric ? SQUARE_METRES_PER_HECTARE : SQUARE_FEET_PER_ACRE),
        style);

    return g_strdup_printf(metric ? _("%s square metres (%s hectares)")
                                  : _("%s square feet (%s acres)"),
                           small, large);
}

const char *
es_area_in_words(EsWorksheet *self, double area)
{
    g_autofree char *words = es_area_describe(area, &self->style);

    return es_text(self, "%s", words);
}

const char *
es_course_end_label(EsWorksheet *self, const EsCourseEnd *end)
{
    const EsParcel *parcel = es_given_parcel(self, es_parcel_field.key);
    const char *label = end->name ? end->name : es_text(self, "V%u", end->index + 1);

    /* The job's own point of that name may be another corner. */
    while (!end->name && es_job_has(self->job, ES_ITEM_POINT, label) &&
           es_parcel_design_names_point(es_parcel_get_design(parcel), label))
        label = es_text(self, "%s′", label);
    return label;
}

EsView *
es_courses_plan(EsWorksheet *self, const GArray *courses)
{
    EsView *view = es_cogo_plan(self);
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < courses->len; i++) {
        const EsCourse *course = &g_array_index(courses, EsCourse, i);
        EsSpan centerline = course->span;

        if (!course->alignment || centerline.offset == 0)
            continue;
        centerline.offset = 0;
        es_view_add_span(view, ES_ROLE_CENTERLINE, centerline,
                         g_hash_table_add(named, (gpointer) course->alignment) ? course->alignment
                                                                               : NULL);
    }
    return view;
}

void
es_courses_draw_corners(EsWorksheet *self, EsView *view, const GArray *courses)
{
    for (guint i = 0; i < courses->len; i++) {
        const EsCourseEnd *corner = &g_array_index(courses, EsCourse, i).from;

        es_view_add_point(view, ES_ROLE_GIVEN, corner->at, es_course_end_label(self, corner));
    }
}
