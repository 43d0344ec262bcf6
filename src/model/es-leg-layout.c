/* An alignment by elements: each leg goes on from the last, unless it is anchored. */
#include "geometry/es-degrees.h"
#include "model/es-layout.h"

#include <glib/gi18n.h>

static void
shape(const EsLeg *leg, EsElementSpec *spec)
{
    double side = leg->turn == ES_TURN_LEFT ? 1 : -1;

    spec->kind = leg->kind;
    spec->length = leg->length;
    spec->curvature_start = leg->kind == ES_ELEMENT_LINE ? 0 : side / leg->radius_start;
    spec->curvature_end = leg->kind == ES_ELEMENT_LINE || leg->kind == ES_ELEMENT_ARC
                              ? spec->curvature_start
                              : side / leg->radius_end;
}

static char *
explain(const EsElementSpec *spec, guint number)
{
    if (!es_place_is_sane(spec->start) || !isfinite(spec->heading))
        return g_strdup_printf(_("Element %u starts too far from the origin, or in no direction."),
                               number);
    if (spec->length < 0)
        return g_strdup_printf(_("Element %u has a negative length."), number);
    if (!es_length_is_sane(spec->length))
        return g_strdup_printf(_("Element %u is too long to compute."), number);
    if (spec->kind == ES_ELEMENT_ARC &&
        (spec->curvature_start == 0 || !isfinite(spec->curvature_start)))
        return g_strdup_printf(_("Element %u is an arc, and needs a radius."), number);
    return g_strdup_printf(
        _("Element %u turns too sharply to compute. Give it a larger radius or a shorter length."),
        number);
}

void
es_layout_add_legs(EsLayout *self, const GArray *legs)
{
    EsElementSpec spec = { 0 };

    for (guint i = 0; i < legs->len; i++) {
        const EsLeg *leg = &g_array_index(legs, EsLeg, i);
        const EsElement *element = NULL;

        if (leg->anchored || i == 0) {
            spec.start = leg->start;
            spec.heading =
                isfinite(leg->azimuth) ? es_azimuth_to_heading(leg->azimuth) : (double) NAN;
        }
        if (leg->length == 0)
            continue;

        shape(leg, &spec);
        if (spec.kind != ES_ELEMENT_ARC || spec.curvature_start != 0)
            element = es_layout_add(self, i, &spec);
        if (element) {
            spec.start = es_element_point(element, spec.length, 0);
            spec.heading = es_element_heading(element, spec.length);
        } else {
            g_autofree char *cause = explain(&spec, i + 1);

            es_faults_add(self->faults, i, spec.start, spec.start, "%s", cause);
        }
    }
    if (self->elements->len == 0 && self->faults->len == 0) {
        es_faults_add(self->faults, 0, spec.start, spec.start, "%s",
                      _("The alignment has no length yet. Give an element a length."));
    }
}
