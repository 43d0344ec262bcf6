/* From a point along a direction for a distance, and then on, call after call. */

#include "sheets/cogo/es-call-tables.h"
#include "sheets/cogo/es-call-text.h"
#include "sheets/cogo/es-cogo-working.h"

static const EsField FROM = {
    .key = "from",
    .symbol = "P0",
    .label = N_("From point"),
    .kind = ES_FIELD_POINT,
    .example = "5000, 5000",
};
static const EsField DIRECTION = {
    .key = "direction",
    .symbol = "Az",
    .label = N_("Direction"),
    .hint = N_("A bearing, an azimuth, or a quadrant code as Q1 62-15-00"),
    .kind = ES_FIELD_DIRECTION,
    .example = "N62-15-00E",
};
static const EsField DISTANCE = {
    .key = "distance",
    .symbol = "d",
    .label = N_("Distance"),
    .kind = ES_FIELD_LENGTH,
    .range = ES_RANGE_NOT_NEGATIVE,
    .example = "250",
};
static const EsField CALLS = {
    .key = "calls",
    .label = N_("Further calls"),
    .hint = ES_CALLS_HINT,
    .kind = ES_FIELD_LINES,
    .optional = TRUE,
    .example = "right R=150 delta=60\nahead 120\nS20-30-00W 180.25",
};

static EsVec
work_first_call(EsWorksheet *self)
{
    es_section(self, NULL, _("First call"));
    es_cogo_note_azimuths(self);

    EsVec end = es_cogo_forward(self, TRUE, "P1", "P0", "d", "Az");
    double distance = es_value(self, "d");

    es_offer_point(self, _("End of call 1"), end);
    es_check(self, _("Distance, by inverse"), ES_QUANTITY_LENGTH,
             "√((N_P1 − N_P0)² + (E_P1 − E_P0)²)", distance, ES_COGO_TOLERANCE);
    /* The coordinates of a shorter line do not hold its direction to a hundredth of a second. */
    if (distance >= 1)
        es_check(self, _("Direction, by inverse"), ES_QUANTITY_DIRECTION,
                 "atan2(E_P1 − E_P0; N_P1 − N_P0)", es_value(self, "Az"), 0.01 / 3600);
    return end;
}

static EsVec
work_further_calls(EsWorksheet *self, const GArray *calls, EsVec start)
{
    EsVec run = es_closure_compute(calls, es_vec(0, 0)).error;

    es_section(self, NULL, _("Call after call"));
    es_note_method(
        self, _("Latitude = distance × cos(azimuth), and departure = distance × sin(azimuth)."));
    es_calls_tabulate(self, "calls", calls, start);
    es_calls_offer_ends(self, "calls", calls, start, 1, calls->len);
    es_calls_check_end(self, calls, start, es_vec_add(start, run));

    es_section(self, "closing", _("From the last point back to the first"));
    es_define(self, "N_Pn", ES_QUANTITY_LENGTH, start.y + run.y);
    es_define(self, "E_Pn", ES_QUANTITY_LENGTH, start.x + run.x);
    es_note(self, _("Pn is the end of the last call."));
    es_cogo_differences(self, FALSE, "Pn", "P0");
    if (es_step(self, "distance", "dc", _("Closing distance"), ES_QUANTITY_LENGTH, "√(ΔN² + ΔE²)") >
        ES_COGO_TOLERANCE)
        es_step(self, "azimuth", "Azc", _("Closing direction"), ES_QUANTITY_DIRECTION,
                "atan2(ΔE; ΔN)");
    return es_vec_add(start, run);
}

static void
fill(EsWorksheet *self)
{
    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(EsCall));
    EsCall first = es_call_line(es_value(self, "Az"), es_value(self, "d"));
    EsVec start = es_given_point(self, "from");

    g_array_append_val(calls, first);
    if (!es_calls_read(self, "calls", calls))
        return;

    EsVec end = work_first_call(self);
    EsView *view = es_cogo_plan(self);

    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, end, NULL), "N");
    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, end, NULL), "E");
    if (calls->len > 1) {
        end = work_further_calls(self, calls, start);
        es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, end, start, NULL),
                        "closing");
    }
    es_answer(self, calls->len > 1 ? _("The calls end at %s") : _("The call ends at %s"),
              es_cogo_show_point(self, end));
    es_calls_draw(self, view, "calls", calls, start, calls->len);
    es_cogo_mark_given(self, view, "from");
}

const EsSheet es_forward_sheet = {
    .id = "forward",
    .title = N_("Forward"),
    .summary = N_("New points by direction and distance, call after call"),
    .keywords = N_("locate;polar;sideshot;open traverse;deed;calls;bearing and distance"),
    .group = ES_COGO_GROUP,
    .fields = (const EsField *const[]){ &FROM, &DIRECTION, &DISTANCE, &CALLS, NULL },
    .fill = fill,
};
