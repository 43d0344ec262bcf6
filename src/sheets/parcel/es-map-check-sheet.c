/* A map check, as a county reviewer makes it: the calls as printed, and nothing else. */
#include "sheets/cogo/es-call-tables.h"
#include "sheets/cogo/es-closure-working.h"
#include "sheets/parcel/es-deed-calls.h"

/* What reviewers commonly ask of a map: one part in this many. */
#define LEAST_PRECISION 10000

static EsTable *
start_spiral_table(EsWorksheet *self)
{
    EsTable *table = es_table(self, NULL, _("Spirals, and curves parallel with them"));

    es_note(self, _("A spiral, or a curve parallel with one, is run along its own chord. A "
                    "clothoid’s segment is computed from its printed length, radii and offset."));
    es_column(table, NULL, _("Call"), ES_QUANTITY_COUNT);
    es_column(table, NULL, _("Turn"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Radius in"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Radius out"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Spiral length"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Offset"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Own length"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Segment"), ES_QUANTITY_AREA);
    return table;
}

static void
tabulate_spirals(EsWorksheet *self, const EsDeed *deed, const GArray *calls)
{
    EsTable *table = NULL;

    for (guint i = 0; i < calls->len; i++) {
        const EsCourse *course = &g_array_index(deed->courses, EsCourse, i);
        const double lengths[] = { course->radius_in, course->radius_out,
                                   fabs(course->span.to - course->span.from) };

        if (course->kind != ES_COURSE_SPIRAL && course->kind != ES_COURSE_PARALLEL)
            continue;
        if (!table)
            table = start_spiral_table(self);
        es_cell(self, table, i + 1);
        es_cell_text(table, course->delta < 0 ? _("Left") : _("Right"), NAN);
        for (guint j = 0; j < G_N_ELEMENTS(lengths); j++)
            es_cell_text(
                table,
                isinf(lengths[j]) ? "∞" : es_deed_show(deed, self, ES_QUANTITY_LENGTH, lengths[j]),
                NAN);
        es_cell_text(table, es_deed_show(deed, self, ES_QUANTITY_OFFSET, course->span.offset), NAN);
        es_cell_text(table, es_deed_show(deed, self, ES_QUANTITY_LENGTH, course->length), NAN);
        es_cell(self, table, fabs(g_array_index(calls, EsCall, i).segment));
    }
}

/* Returns the area from the printed calls. */
static double
work_area(EsWorksheet *self, const EsDeed *deed, const GArray *calls, const EsClosure *closure)
{
    g_autoptr(GArray) closed = g_array_copy((GArray *) calls);
    gboolean is_curved = closure->area != closure->chord_area;
    double sum;
    double area;

    es_section(self, NULL, _("Double meridian distances"));
    if (isfinite(closure->precision)) {
        EsCall closing = es_call_line(es_value(self, "Aze") + 180, closure->misclosure);

        g_array_append_val(closed, closing);
        es_note(self, _("Nothing is adjusted. Call %u is the straight line that closes the gap."),
                closed->len);
    }
    sum = es_calls_tabulate_double_areas(self, closed);

    es_section(self, NULL, _("The two areas"));
    es_step_known(self, NULL, "S", _("Double area"), ES_QUANTITY_AREA,
                  _("the sum of DMD × latitude"), sum);
    if (is_curved)
        es_step_known(self, NULL, "Sc", _("Segments"), ES_QUANTITY_AREA,
                      _("those of left curves, less those of right curves"),
                      closure->chord_area - closure->area);

    area = es_step(self, "area", "A", _("Area from the printed calls"), ES_QUANTITY_AREA,
                   is_curved ? "abs(S / 2 + Sc)" : "abs(S / 2)");
    es_step_known(self, "exact_area", "Ax", _("Exact area, from the parcel’s coordinates"),
                  ES_QUANTITY_AREA, NULL, es_parcel_get_area(deed->parcel));
    es_step(self, "difference", "dA", _("Difference, which comes of rounding"), ES_QUANTITY_AREA,
            "A − Ax");
    es_check_known(self, _("Area from the printed calls"), ES_QUANTITY_AREA,
                   _("the coordinate method over the ends of the calls"), fabs(closure->area), area,
                   MAX(1e-3, 1e-9 * area));
    return area;
}

static void
conclude(EsWorksheet *self, const EsDeed *deed, const EsClosure *closure, double area)
{
    const char *precision = es_shown(self, ES_QUANTITY_COUNT, closure->precision);
    const char *printed = es_shown_with_unit(self, ES_QUANTITY_AREA, area);
    const char *exact =
        es_shown_with_unit(self, ES_QUANTITY_AREA, es_parcel_get_area(deed->parcel));

    if (isinf(closure->precision))
        es_answer(self, _("Closes exactly; %s from the printed calls, %s exact"), printed, exact);
    else
        es_answer(self, _("Miscloses by %s, or 1:%s; %s from the printed calls, %s exact"),
                  es_shown_with_unit(self, ES_QUANTITY_LENGTH, closure->misclosure), precision,
                  printed, exact);
    if (closure->precision < LEAST_PRECISION)
        es_warn(self,
                _("A precision of 1:%s is worse than the 1:%d that reviewers commonly ask. It "
                  "comes of rounding alone: print more decimals."),
                precision, LEAST_PRECISION);
}

static void
fill(EsWorksheet *self)
{
    g_auto(EsDeed) deed = { NULL };
    g_autoptr(GArray) calls = NULL;
    EsClosure closure;
    EsVec start;

    if (!es_deed_read(&deed, self))
        return;
    calls = es_deed_list_calls(&deed);
    closure = es_closure_compute(calls, es_vec(0, 0));
    start = g_array_index(deed.courses, EsCourse, 0).from.at;

    es_section(self, NULL, _("The calls as printed"));
    es_note(self,
            _("They start at northing %s, easting %s. Distances are rounded to %s, and directions "
              "to %s."),
            es_shown(self, ES_QUANTITY_LENGTH, start.y),
            es_shown(self, ES_QUANTITY_LENGTH, start.x),
            es_deed_show(&deed, self, ES_QUANTITY_LENGTH,
                         es_quantity_resolution(ES_QUANTITY_LENGTH, &deed.style)),
            es_deed_show(&deed, self, ES_QUANTITY_ANGLE,
                         es_quantity_resolution(ES_QUANTITY_ANGLE, &deed.style)));
    es_calls_tabulate(self, "calls", calls, start);
    tabulate_spirals(self, &deed, calls);
    es_section(self, NULL, _("Misclosure"));
    es_calls_work_misclosure(self, &closure, TRUE);
    es_deed_check_closure(&deed, self, calls);
    conclude(self, &deed, &closure, work_area(self, &deed, calls, &closure));
    es_calls_draw_misclosure(self, es_deed_draw(&deed, self, "calls"), start, &closure, _("POB"));
}

const EsSheet es_map_check_sheet = {
    .id = "map-check",
    .title = N_("Map check"),
    .summary = N_("Closure and area from a parcel’s calls as they are printed"),
    .keywords = N_("closure report;lot closure;misclosure;precision;plat check;county review"),
    .group = ES_PARCEL_GROUP,
    .fields = (const EsField *const[]){ &es_parcel_field, &es_deed_begin_field,
                                        &es_deed_order_field, &es_deed_decimals_field, NULL },
    .fill = fill,
    .prepare = es_parcel_prepare,
};
