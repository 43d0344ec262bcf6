#include "formats/exchange/es-plain-path.h"

#include <glib/gi18n.h>

gboolean
es_plain_path_append_exact(GArray *path, const EsSpan *span)
{
    const EsElementSpec *whole = es_element_get_spec(span->element);
    gboolean backwards = span->from > span->to;
    gboolean is_whole = fabs(span->to - span->from) == whole->length;
    double way = backwards ? -1 : 1;
    double stretch = 1 + span->offset * whole->curvature_start;
    EsElementSpec spec = *whole;
    g_autoptr(EsElement) element = NULL;

    if (whole->kind > ES_ELEMENT_ARC &&
        (span->offset != 0 || (!is_whole && whole->kind != ES_ELEMENT_CLOTHOID)))
        return FALSE;

    spec.start = es_span_start(span);
    spec.heading = es_element_heading(span->element, span->from) + (backwards ? G_PI : 0);
    spec.length = fabs(span->to - span->from) * stretch;
    if (is_whole) {
        spec.curvature_start = backwards ? whole->curvature_end : whole->curvature_start;
        spec.curvature_end = backwards ? whole->curvature_start : whole->curvature_end;
    } else {
        spec.curvature_start = es_element_curvature(span->element, span->from);
        spec.curvature_end = es_element_curvature(span->element, span->to);
    }
    spec.curvature_start *= way / stretch;
    spec.curvature_end *= way / stretch;
    if (!es_element_spec_is_valid(&spec))
        return FALSE;
    element = es_element_new(&spec);
    es_path_append(path, es_span_whole(element, 0));
    return TRUE;
}

static void
append_in_halves(GArray *path, EsElement *element)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    int count = MAX((int) ceil(spec->length * fabs(spec->curvature_start) / G_PI), 1);

    for (int i = 0; i < count && spec->length > 0; i++)
        es_plain_path_append_exact(
            path, &(EsSpan){ element, spec->length * i / count, spec->length * (i + 1) / count });
}

void
es_plain_path_append_arcs(GArray *path, const EsSpan *span, double tolerance, const char *name,
                          EsReport *report)
{
    g_autoptr(GArray) arcs = es_path_new();

    if (!es_span_fit_arcs(span, tolerance, arcs))
        es_report_warn(report, _("“%s” has a curve that arcs could not follow within %g."), name,
                       tolerance);
    for (guint i = 0; i < arcs->len; i++)
        append_in_halves(path, g_array_index(arcs, EsSpan, i).element);
}

EsVec
es_plain_path_center(const EsElementSpec *spec)
{
    return es_vec_step(spec->start, es_vec_right(es_vec_from_heading(spec->heading)),
                       -1 / spec->curvature_start);
}
