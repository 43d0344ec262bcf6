/* A traverse from typed calls: its misclosure, its compass-rule adjustment and its area. */

#include "sheets/cogo/es-call-tables.h"
#include "sheets/cogo/es-call-text.h"
#include "sheets/cogo/es-closure-working.h"
#include "sheets/cogo/es-cogo-working.h"

/* The customary floor for a boundary survey: one part in this many. */
#define LEAST_PRECISION 5000

static const EsField FROM = {
    .key = "from",
    .symbol = "P0",
    .label = N_("Point of beginning"),
    .kind = ES_FIELD_POINT,
    .example = "500, 2000",
    .fallback = "0,0",
};
static const EsField CALLS = {
    .key = "calls",
    .label = N_("Calls"),
    .hint = ES_CALLS_HINT,
    .kind = ES_FIELD_LINES,
    .example = "S68-05-35W 472.68\nN19-46-00W 216.13\nN45-55-20E 276.52\nS54-59-15E 382.24",
};
static const EsField TO = {
    .key = "to",
    .symbol = "Pn",
    .label = N_("Closing point"),
    .hint = N_("Leave it empty for a loop"),
    .kind = ES_FIELD_POINT,
    .optional = TRUE,
};

typedef struct {
    EsVec start;
    EsVec end; /* where the calls should end */
    gboolean loop;
    const GArray *calls;
    const GArray *adjusted;
    EsClosure closure;
} Traverse;

static void
work_misclosure(EsWorksheet *self, const Traverse *traverse)
{
    const EsClosure *closure = &traverse->closure;

    es_section(self, NULL, _("Misclosure"));
    es_calls_work_misclosure(self, closure, traverse->loop);
    if (isinf(closure->precision)) {
        es_answer(self, _("The calls close exactly"));
        return;
    }

    const char *precision = es_shown(self, ES_QUANTITY_COUNT, closure->precision);

    es_answer(self, _("Miscloses by %s, or 1:%s"),
              es_shown_with_unit(self, ES_QUANTITY_LENGTH, closure->misclosure), precision);
    if (closure->precision < LEAST_PRECISION)
        es_warn(self,
                _("A precision of 1:%s is worse than 1:%d. Look for a blunder before using the "
                  "adjustment: a wrong distance lies along the error, %s."),
                precision, LEAST_PRECISION,
                es_shown(self, ES_QUANTITY_DIRECTION, es_value(self, "Aze")));
}

static void
work_adjustment(EsWorksheet *self, const Traverse *traverse)
{
    const GArray *adjusted = traverse->adjusted;

    es_section(self, NULL, _("Compass-rule adjustment"));
    es_note(self, _("Each latitude gains kN × distance, and each departure kE × distance. The "
                    "direction and distance are then found by inverse."));
    if (traverse->closure.distance != traverse->closure.perimeter)
        es_note(self, _("A curve keeps its central angle, and its radius follows its chord."));
    es_step_known(self, NULL, "Σd", _("Distance run"), ES_QUANTITY_LENGTH,
                  _("the sum of the lines and chords"), traverse->closure.distance);
    es_step(self, NULL, "kN", _("Correction to latitude, per unit"), ES_QUANTITY_NUMBER,
            "−eN / Σd");
    es_step(self, NULL, "kE", _("Correction to departure, per unit"), ES_QUANTITY_NUMBER,
            "−eE / Σd");
    es_calls_tabulate(self, "adjusted", adjusted, traverse->start);
    es_calls_offer_ends(self, "adjusted", adjusted, traverse->start, 0, adjusted->len - 1);
    es_calls_check_end(self, adjusted, traverse->start, traverse->end);
}

static EsParcel *
enclose(const EsWorksheet *self, const GArray *path)
{
    EsParcelDesign *design = es_parcel_design_new("");

    for (guint i = 0; i < path->len; i++) {
        const EsElementSpec *spec = es_element_get_spec(g_array_index(path, EsSpan, i).element);
        EsSide side = { .corner.at = spec->start, .kind = ES_SIDE_ELEMENT, .element = *spec };

        g_array_append_val(design->sides, side);
    }
    return es_parcel_new(design, self->job);
}

static void
work_area(EsWorksheet *self, const Traverse *traverse, const EsParcel *parcel)
{
    EsClosure closed = es_closure_compute(traverse->adjusted, es_vec(0, 0));
    gboolean curved = closed.distance != closed.perimeter;

    es_section(self, NULL, _("Double meridian distances"));

    double sum = es_calls_tabulate_double_areas(self, traverse->adjusted);

    es_section(self, NULL, _("Area"));
    es_step_known(self, NULL, "S", _("Double area"), ES_QUANTITY_AREA,
                  _("the sum of DMD × latitude"), sum);
    if (curved)
        es_step_known(self, NULL, "Sc", _("Segments"), ES_QUANTITY_AREA,
                      _("those of left curves, less those of right curves"),
                      closed.chord_area - closed.area);

    double area = es_step(self, "area", "A", _("Area, adjusted"), ES_QUANTITY_AREA,
                          curved ? "abs(S / 2 + Sc)" : "abs(S / 2)");

    es_step_acres(self);
    es_step_known(self, "unadjusted_area", "Au", _("Area, as called"), ES_QUANTITY_AREA,
                  _("the same before adjustment, closed by a straight line"),
                  fabs(traverse->closure.area));
    es_check_known(self, _("Area, from the coordinates"), ES_QUANTITY_AREA,
                   _("the coordinate method over the adjusted corners"), es_parcel_get_area(parcel),
                   area, MAX(1e-3, ES_COGO_TOLERANCE * closed.perimeter / 100));
    es_answer(self, _("%s; area %s"), self->answer,
              es_shown_with_unit(self, ES_QUANTITY_AREA, area));
}

static void
work_loop(EsWorksheet *self, EsView *view, const Traverse *traverse)
{
    g_autoptr(GArray) path = es_path_new();
    EsVec at = traverse->start;

    for (guint i = 0; i < traverse->adjusted->len; i++) {
        const EsCall *call = &g_array_index(traverse->adjusted, EsCall, i);

        es_call_append_to_path(call, at, path);
        at = es_vec_add(at, es_call_run(call));
    }

    g_autoptr(EsParcel) parcel = enclose(self, path);
    const GArray *faults = es_parcel_get_faults(parcel);

    if (faults->len > 0) {
        const EsFault *fault = &g_array_index(faults, EsFault, 0);

        es_warn(self, _("The loop has no area. %s"), fault->message);
        es_view_add_point(view, ES_ROLE_FAULT, fault->from, NULL);
        return;
    }
    work_area(self, traverse, parcel);
}

static void
fill(EsWorksheet *self)
{
    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(EsCall));
    Traverse traverse = { .start = es_given_point(self, "from"), .calls = calls };

    traverse.end = es_given_has(self, "to") ? es_given_point(self, "to") : traverse.start;
    traverse.loop = es_vec_distance(traverse.start, traverse.end) == 0;
    if (!es_calls_read(self, "calls", calls))
        return;
    if (calls->len < (traverse.loop ? 2 : 1)) {
        es_refuse(
            self, "calls",
            _("A loop needs two calls or more, and a traverse to a closing point one or more."));
        return;
    }
    traverse.closure = es_closure_compute(calls, es_vec_sub(traverse.end, traverse.start));

    g_autoptr(GArray) adjusted = es_closure_adjust(calls, &traverse.closure);
    EsView *view = es_cogo_plan(self);

    traverse.adjusted = adjusted;
    es_section(self, NULL, _("The calls as given"));
    es_note_method(
        self, _("Latitude = distance × cos(azimuth), and departure = distance × sin(azimuth)."));
    es_calls_tabulate(self, "calls", calls, traverse.start);
    work_misclosure(self, &traverse);
    work_adjustment(self, &traverse);
    es_calls_draw(self, view, "calls", calls, traverse.start, calls->len - 1);
    if (traverse.loop)
        work_loop(self, view, &traverse);
    es_calls_draw_misclosure(self, view, traverse.end, &traverse.closure,
                             traverse.loop ? "P0" : "Pn");
    es_cogo_mark_given(self, view, "from");
    if (!traverse.loop)
        es_cogo_mark_given(self, view, "to");
}

const EsSheet es_traverse_sheet = {
    .id = "traverse",
    .title = N_("Traverse"),
    .summary = N_("Misclosure, compass-rule adjustment and area, from typed calls"),
    .keywords = N_("closure;loop;Bowditch;compass rule;deed check;latitudes and departures"),
    .group = ES_COGO_GROUP,
    .fields = (const EsField *const[]){ &FROM, &CALLS, &TO, NULL },
    .fill = fill,
};
