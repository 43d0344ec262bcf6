#include "sheets/cogo/es-call-tables.h"

#include "geometry/es-degrees.h"
#include "sheets/cogo/es-cogo-working.h"

/* Of a line or arc: its tangent at the start, and its curvature, which is positive to the left. */
static EsElementSpec
describe_element(const EsCall *call, EsVec start)
{
    double curvature = call->radius > 0 ? -copysign(1 / call->radius, call->delta) : 0;

    return (EsElementSpec){
        .kind = call->radius > 0 ? ES_ELEMENT_ARC : ES_ELEMENT_LINE,
        .start = start,
        .heading = es_azimuth_to_heading(call->azimuth - call->delta / 2),
        .length = call->length,
        .curvature_start = curvature,
        .curvature_end = curvature,
    };
}

void
es_call_append_to_path(const EsCall *self, EsVec start, GArray *path)
{
    EsElementSpec spec = describe_element(self, start);

    if (es_element_spec_is_valid(&spec)) {
        g_autoptr(EsElement) element = es_element_new(&spec);

        es_path_append(path, es_span_whole(element, 0));
    }
}

void
es_calls_check_end(EsWorksheet *self, const GArray *calls, EsVec start, EsVec end)
{
    g_autoptr(GArray) path = es_path_new();
    const char *route = _("each line and arc laid out from its tangent");
    EsVec traced = start;

    for (guint i = 0; i < calls->len; i++)
        es_call_append_to_path(&g_array_index(calls, EsCall, i), es_vec(0, 0), path);
    for (guint i = 0; i < path->len; i++)
        traced = es_vec_add(traced, es_span_end(&g_array_index(path, EsSpan, i)));
    es_check_known(self, _("Northing of the last point"), ES_QUANTITY_LENGTH, route, traced.y,
                   end.y, ES_COGO_TOLERANCE);
    es_check_known(self, _("Easting of the last point"), ES_QUANTITY_LENGTH, route, traced.x, end.x,
                   ES_COGO_TOLERANCE);
}

static EsTable *
start_curve_table(EsWorksheet *self)
{
    EsTable *table = es_table(self, NULL, _("Curves"));

    es_note_method(self,
                   _("A curve is run along its chord, 2 × R × sin(Δ / 2), which leaves its tangent "
                     "by Δ / 2."));
    es_column(table, NULL, _("Call"), ES_QUANTITY_COUNT);
    es_column(table, NULL, _("Turn"), ES_QUANTITY_TEXT);
    es_column(table, NULL, _("Tangent in"), ES_QUANTITY_DIRECTION);
    es_column(table, NULL, _("Radius"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, "Δ", ES_QUANTITY_ANGLE);
    es_column(table, NULL, _("Arc length"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Segment"), ES_QUANTITY_AREA);
    return table;
}

static void
tabulate_curves(EsWorksheet *self, const GArray *calls)
{
    EsTable *table = NULL;

    for (guint i = 0; i < calls->len; i++) {
        const EsCall *call = &g_array_index(calls, EsCall, i);

        if (call->radius == 0)
            continue;
        if (!table)
            table = start_curve_table(self);
        es_cell(self, table, i + 1);
        es_cell_text(table, call->delta < 0 ? _("Left") : _("Right"), NAN);
        es_cell(self, table, es_azimuth_normalize(call->azimuth - call->delta / 2));
        es_cell(self, table, call->radius);
        es_cell(self, table, fabs(call->delta));
        es_cell(self, table, call->length);
        es_cell(self, table, fabs(call->segment));
    }
}

void
es_calls_tabulate(EsWorksheet *self, const char *key, const GArray *calls, EsVec start)
{
    EsTable *table = es_table(self, key, NULL);
    EsVec at = start;

    es_column(table, NULL, _("Call"), ES_QUANTITY_COUNT);
    es_column(table, "azimuth", _("Direction"), ES_QUANTITY_DIRECTION);
    es_column(table, "distance", _("Distance"), ES_QUANTITY_LENGTH);
    es_column(table, "dN", _("Latitude"), ES_QUANTITY_LENGTH);
    es_column(table, "dE", _("Departure"), ES_QUANTITY_LENGTH);
    es_column(table, "N", _("End northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("End easting"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < calls->len; i++) {
        const EsCall *call = &g_array_index(calls, EsCall, i);
        EsVec run = es_call_run(call);

        at = es_vec_add(at, run);

        const double row[] = { i + 1, call->azimuth, call->distance, run.y, run.x, at.y, at.x };

        es_cells(self, table, row);
    }
    tabulate_curves(self, calls);
}

void
es_calls_offer_ends(EsWorksheet *self, const char *key, const GArray *calls, EsVec start,
                    guint first, guint last)
{
    EsVec at = start;

    for (guint i = 0; i < last; i++) {
        at = es_vec_add(at, es_call_run(&g_array_index(calls, EsCall, i)));
        if (i >= first)
            es_offer_point_as(self, es_key_among(self, es_text(self, "%s.%u", key, i), calls->len),
                              es_text(self, _("End of call %u"), i + 1), at);
    }
}

static const char *
label_call(EsWorksheet *self, const EsCall *call)
{
    if (call->radius > 0)
        return es_text(self, "R %s\nL %s", es_shown(self, ES_QUANTITY_LENGTH, call->radius),
                       es_shown(self, ES_QUANTITY_LENGTH, call->length));
    return es_text(self, "%s\n%s", es_shown(self, ES_QUANTITY_DIRECTION, call->azimuth),
                   es_shown(self, ES_QUANTITY_LENGTH, call->distance));
}

void
es_calls_draw(EsWorksheet *self, EsView *view, const char *key, const GArray *calls, EsVec start,
              guint numbered)
{
    EsVec at = start;

    for (guint i = 0; i < calls->len; i++) {
        const EsCall *call = &g_array_index(calls, EsCall, i);
        const char *row = es_text(self, "%s.%u", key, i);
        g_autoptr(GArray) path = es_path_new();

        es_call_append_to_path(call, at, path);
        es_mark_set_key(es_view_add_path(view, ES_ROLE_ANSWER, path, label_call(self, call)), row);
        at = es_vec_add(at, es_call_run(call));
        if (i < numbered)
            es_mark_set_key(
                es_view_add_point(view, ES_ROLE_ANSWER, at, es_text(self, "P%u", i + 1)), row);
    }
}
