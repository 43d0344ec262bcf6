#include "sheets/cogo/es-arc-working.h"

#include "geometry/es-degrees.h"
#include "sheets/cogo/es-call-tables.h"
#include "sheets/cogo/es-cogo-working.h"

/* A flatter curve would be lost in a figure that showed its center. */
#define LEAST_DELTA_WITH_CENTER 35
/* A sharper one would be lost in a figure that showed its PI. */
#define MOST_DELTA_WITH_PI 150

static const struct {
    const char *key;
    const char *symbol;
    const char *name;
    const char *formula; /* from R and Δ */
    const char *radius;  /* R from it and Δ */
} ELEMENTS[] = {
    [ES_ARC_DELTA] = { "delta", "Δ", N_("Central angle") },
    [ES_ARC_RADIUS] = { "R", "R", N_("Radius") },
    [ES_ARC_LENGTH] = { "L", "L", N_("Arc length"), "π × R × Δ / 180°", "180° × L / (π × Δ)" },
    [ES_ARC_CHORD] = { "C", "C", N_("Long chord"), "2 × R × sin(Δ / 2)", "C / (2 × sin(Δ / 2))" },
    [ES_ARC_TANGENT] = { "T", "T", N_("Tangent"), "R × tan(Δ / 2)", "T / tan(Δ / 2)" },
    [ES_ARC_EXTERNAL] = { "E", "E", N_("External"), "R × tan(Δ / 2) × tan(Δ / 4)",
                          "E / (tan(Δ / 2) × tan(Δ / 4))" },
    [ES_ARC_MIDDLE_ORDINATE] = { "M", "M", N_("Middle ordinate"), "R × (1 − cos(Δ / 2))",
                                 "M / (1 − cos(Δ / 2))" },
};

/* Δ from two lengths; the other pairs have no formula that a calculator would take. */
static const char *const DELTAS[ES_ARC_ELEMENTS][ES_ARC_ELEMENTS] = {
    [ES_ARC_RADIUS][ES_ARC_LENGTH] = "180° × L / (π × R)",
    [ES_ARC_RADIUS][ES_ARC_CHORD] = "2 × asin(C / (2 × R))",
    [ES_ARC_RADIUS][ES_ARC_TANGENT] = "2 × atan(T / R)",
    [ES_ARC_RADIUS][ES_ARC_EXTERNAL] = "2 × acos(R / (R + E))",
    [ES_ARC_RADIUS][ES_ARC_MIDDLE_ORDINATE] = "2 × acos(1 − M / R)",
    [ES_ARC_CHORD][ES_ARC_TANGENT] = "2 × acos(C / (2 × T))",
    [ES_ARC_CHORD][ES_ARC_MIDDLE_ORDINATE] = "4 × atan(2 × M / C)",
    [ES_ARC_TANGENT][ES_ARC_EXTERNAL] = "4 × atan(E / T)",
    [ES_ARC_EXTERNAL][ES_ARC_MIDDLE_ORDINATE] = "2 × acos(M / E)",
};

const char *
es_arc_get_key(EsArcElement element)
{
    return ELEMENTS[element].key;
}

static EsQuantity
quantity_of(EsArcElement element)
{
    return element == ES_ARC_DELTA ? ES_QUANTITY_ANGLE : ES_QUANTITY_LENGTH;
}

const char *
es_arc_explain(EsWorksheet *self, EsArcGiven a, EsArcGiven b)
{
    double least = 0;
    double most = 0;

    es_arc_get_range(a, b.element, &least, &most);
    if (most == 0)
        return es_arc_explain(self, b, a);

    const char *held = es_text(self, "%s = %s", ELEMENTS[a.element].symbol,
                               es_shown_with_unit(self, quantity_of(a.element), a.value));
    const char *symbol = ELEMENTS[b.element].symbol;
    const char *low = es_shown_with_unit(self, quantity_of(b.element), least);

    if (b.value > least * (1 + 1e-12) && b.value < most * (1 - 1e-12))
        return es_text(self,
                       _("With %s, this %s makes a curve too flat to compute. Give a larger angle "
                         "or a smaller radius."),
                       held, symbol);
    if (isinf(most))
        return es_text(self, _("No curve has both. With %s, %s must be more than %s."), held,
                       symbol, low);
    return es_text(self, _("No curve has both. With %s, %s must be between %s and %s."), held,
                   symbol, low, es_shown_with_unit(self, quantity_of(b.element), most));
}

/* Values are the solver's, which keeps the digits that some of the formulas lose on a flat curve.
 */
static void
step(EsWorksheet *self, EsArc arc, EsArcElement element, const char *formula)
{
    if (!es_worksheet_lookup_result(self, ELEMENTS[element].key))
        es_step_known(self, ELEMENTS[element].key, ELEMENTS[element].symbol,
                      _(ELEMENTS[element].name), quantity_of(element), formula,
                      es_arc_get(arc, element));
}

static void
state(EsWorksheet *self, EsArcGiven given)
{
    if (!es_worksheet_lookup_result(self, ELEMENTS[given.element].key))
        es_step_known(self, ELEMENTS[given.element].key, ELEMENTS[given.element].symbol,
                      _(ELEMENTS[given.element].name), quantity_of(given.element), NULL,
                      given.value);
}

static const char *
delta_formula(EsWorksheet *self, EsArc arc, EsArcElement a, EsArcElement b)
{
    if (a == ES_ARC_RADIUS && b == ES_ARC_CHORD && arc.delta > 180)
        return es_text(self, "360° − %s", DELTAS[a][b]);
    if (DELTAS[a][b])
        return DELTAS[a][b];
    return es_text(self, _("by trial, until %s and %s give the same radius"), ELEMENTS[a].symbol,
                   ELEMENTS[b].symbol);
}

void
es_arc_work(EsWorksheet *self, EsArc arc, EsArcGiven a, EsArcGiven b)
{
    state(self, a);
    state(self, b);
    step(self, arc, ES_ARC_DELTA, delta_formula(self, arc, a.element, b.element));
    step(self, arc, ES_ARC_RADIUS,
         ELEMENTS[a.element == ES_ARC_DELTA ? b.element : a.element].radius);
    for (EsArcElement element = ES_ARC_LENGTH; element < ES_ARC_ELEMENTS; element++) {
        if (es_arc_has_pi(arc) || (element != ES_ARC_TANGENT && element != ES_ARC_EXTERNAL))
            step(self, arc, element, ELEMENTS[element].formula);
    }
    if (!es_arc_has_pi(arc))
        es_note(self, _("From 180° on, a curve has no PI, tangent or external."));
    if (a.element != ES_ARC_DELTA)
        es_check(self, es_text(self, _("The given %s, from R and Δ"), ELEMENTS[b.element].symbol),
                 ES_QUANTITY_LENGTH, ELEMENTS[b.element].formula, b.value, ES_COGO_TOLERANCE);
}

static void
mark_length(EsWorksheet *self, EsView *view, EsVec from, EsVec to, const char *symbol,
            gboolean labelled)
{
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, from, to,
                                        labelled ? es_label(self, symbol) : NULL),
                    symbol);
}

void
es_arc_draw(EsWorksheet *self, EsArc arc, double turn)
{
    gboolean placed = es_given_has(self, "start");
    double azimuth = placed ? es_value(self, "Az") : 90 - turn * arc.delta / 2;
    EsCall call = es_call_arc(azimuth + turn * arc.delta / 2, es_value(self, "C"), arc.radius,
                              turn * arc.delta);
    EsVec start = es_given_point(self, "start");
    EsVec end = es_vec_add(start, es_call_run(&call));
    EsVec middle = es_vec_lerp(start, end, 0.5);
    EsVec outward = es_azimuth_to_vec(call.azimuth - turn * 90);
    EsVec crown = es_vec_step(middle, outward, es_value(self, "M"));
    g_autoptr(GArray) path = es_path_new();
    EsView *view = es_view(self, NULL);

    view->ground = placed;
    view->exaggerated = !placed && arc.delta < LEAST_DELTA_WITH_CENTER;
    es_call_append_to_path(&call, start, path);
    es_mark_set_key(es_view_add_path(view, ES_ROLE_SHADED, path, NULL), "segment");
    es_mark_set_key(es_view_add_path(view, ES_ROLE_CENTERLINE, path, es_label(self, "L")), "L");
    mark_length(self, view, start, end, "C", TRUE);
    mark_length(self, view, middle, crown, "M", TRUE);
    if (arc.delta <= MOST_DELTA_WITH_PI) {
        EsVec vertex = es_vec_step(crown, outward, es_value(self, "E"));

        mark_length(self, view, start, vertex, "T", TRUE);
        mark_length(self, view, vertex, end, "T", FALSE);
        mark_length(self, view, crown, vertex, "E", TRUE);
        es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, vertex, "PI"), "vertex");
    }
    if (arc.delta >= LEAST_DELTA_WITH_CENTER) {
        EsVec center = es_vec_step(crown, outward, -arc.radius);

        mark_length(self, view, center, start, "R", TRUE);
        mark_length(self, view, center, end, "R", FALSE);
        es_mark_set_key(es_view_add_angle(view, center, turn > 0 ? end : start,
                                          turn > 0 ? start : end, es_label(self, "Δ")),
                        "delta");
        es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, center, "RP"), "center");
    }
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, end, "PT"), "end");
    if (placed)
        es_cogo_mark_given(self, view, "start");
    else
        es_view_add_point(view, ES_ROLE_GIVEN, start, "PC");
}
