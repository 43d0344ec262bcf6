#include "formats/exchange/es-unit-change.h"

#include "notation/es-format.h"

#include <glib/gi18n.h>

static EsBox
measure_job(const EsJob *job)
{
    EsBox box = es_point_set_get_bounds(es_job_get_points(job));

    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsChain *chain = es_alignment_get_chain(es_job_get_alignment(job, i));

        box = chain ? es_box_union(box, es_chain_get_bounds(chain)) : box;
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(job, i);

        for (guint span = 0; span < es_parcel_get_path(parcel)->len; span++)
            box = es_box_add(box, es_parcel_get_vertex(parcel, span));
    }
    return es_box_is_empty(box) ? (EsBox){ 0 } : box;
}

static double
farther(double a, double b)
{
    return fabs(a) > fabs(b) ? a : b;
}

EsUnitShift
es_unit_change_measure(const EsJob *job, EsUnit to)
{
    EsBox box = measure_job(job);
    EsVec before = { farther(box.min.x, box.max.x), farther(box.min.y, box.max.y) };
    EsVec after = es_vec_scale(before, es_unit_convert(1, es_job_get_unit(job), to));

    return (EsUnitShift){ before, after, es_vec_distance(before, after) };
}

char *
es_unit_change_describe(const EsJob *job, EsUnit to)
{
    EsUnit from = es_job_get_unit(job);
    EsStyle style = es_style_default(to);
    EsUnitShift change = es_unit_change_measure(job, to);
    g_autofree char *before = es_format_coordinates(change.before.y, change.before.x, &style);
    g_autofree char *after = es_format_coordinates(change.after.y, change.after.x, &style);
    g_autofree char *shift = es_format_length(change.shift, &style);

    if (from == to)
        return NULL;
    return g_strdup_printf(
        _("The file is in %s, and the job is in %s. Converting changes the "
          "coordinates by up to %s. For example, the point at %s will be at %s."),
        es_unit_name(from), es_unit_name(to), shift, before, after);
}

static EsAlignmentDesign *
scale_alignment(const EsAlignmentDesign *given, double factor)
{
    EsAlignmentDesign *design = es_alignment_design_copy(given);

    design->start_station *= factor;
    for (guint i = 0; i < design->pis->len; i++) {
        EsPi *pi = &g_array_index(design->pis, EsPi, i);

        pi->at = es_vec_scale(pi->at, factor);
        pi->radius *= factor;
        pi->spiral_in *= factor;
        pi->spiral_out *= factor;
    }
    for (guint i = 0; i < design->legs->len; i++) {
        EsLeg *leg = &g_array_index(design->legs, EsLeg, i);

        leg->start = es_vec_scale(leg->start, factor);
        leg->length *= factor;
        leg->radius_start *= factor;
        leg->radius_end *= factor;
    }
    for (guint i = 0; i < design->equations->len; i++) {
        g_array_index(design->equations, EsEquation, i).internal *= factor;
        g_array_index(design->equations, EsEquation, i).ahead *= factor;
    }
    for (guint i = 0; i < design->offsets->len; i++)
        g_array_index(design->offsets, EsNamedOffset, i).offset *= factor;
    return design;
}

static EsParcelDesign *
scale_parcel(const EsParcelDesign *given, double factor)
{
    EsParcelDesign *design = es_parcel_design_copy(given);

    for (guint i = 0; i < design->sides->len; i++) {
        EsSide *side = &g_array_index(design->sides, EsSide, i);

        side->corner.at = es_vec_scale(side->corner.at, factor);
        side->corner.station.value *= factor;
        side->corner.offset *= factor;
        side->radius *= factor;
        side->element.start = es_vec_scale(side->element.start, factor);
        side->element.length *= factor;
        side->element.curvature_start /= factor;
        side->element.curvature_end /= factor;
    }
    return design;
}

static EsPointSet *
scale_points(const EsPointSet *given, double factor, EsReport *report)
{
    EsPointSet *points = es_point_set_new();

    for (guint i = 0; i < es_point_set_get_count(given); i++) {
        const EsPoint *old = es_point_set_get(given, i);
        EsPoint point = { old->name, es_vec_scale(old->at, factor), old->elevation * factor,
                          old->description };

        if (fmax(fmax(fabs(point.at.x), fabs(point.at.y)), fabs(point.elevation)) > ES_MAX_LENGTH)
            es_report_warn(report,
                           _("The point “%s” was left out: it is too far away in the new unit."),
                           point.name);
        else
            es_point_set_put(points, &point);
    }
    return points;
}

EsJob *
es_unit_change_apply(const EsJob *job, EsUnit to, EsReport *report)
{
    double factor = es_unit_convert(1, es_job_get_unit(job), to);
    guint calculations = es_job_count(job, ES_ITEM_CALCULATION);
    g_autoptr(EsPointSet) points = NULL;
    EsJob *changed;

    if (es_job_get_unit(job) == to)
        return es_job_copy(job);

    changed = es_job_new(to);
    points = scale_points(es_job_get_points(job), factor, report);
    es_job_set_points(changed, points);
    for (EsTitleField field = 0; field < ES_TITLE_COUNT; field++)
        es_job_set_title(changed, field, es_job_get_title(job, field));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++)
        es_job_put_alignment(
            changed,
            scale_alignment(es_alignment_get_design(es_job_get_alignment(job, i)), factor));
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++)
        es_job_put_parcel(changed,
                          scale_parcel(es_parcel_get_design(es_job_get_parcel(job, i)), factor));
    if (calculations > 0)
        es_report_warn(report,
                       ngettext("%u calculation was left out, because it was typed in %s. The "
                                "points that it stored were kept.",
                                "%u calculations were left out, because they were typed in %s. The "
                                "points that they stored were kept.",
                                calculations),
                       calculations, es_unit_name(es_job_get_unit(job)));
    return changed;
}
