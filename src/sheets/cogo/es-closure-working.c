#include "sheets/cogo/es-closure-working.h"

static void
work_misclosure(EsWorksheet *self, const EsClosure *closure, gboolean loop)
{
    const char *latitudes = _("the sum of the latitudes");
    const char *departures = _("the sum of the departures");

    if (!loop) {
        es_step_known(self, NULL, "ΣN", _("Total latitude"), ES_QUANTITY_LENGTH, latitudes,
                      closure->error.y + es_value(self, "N_Pn − N_P0"));
        es_step_known(self, NULL, "ΣE", _("Total departure"), ES_QUANTITY_LENGTH, departures,
                      closure->error.x + es_value(self, "E_Pn − E_P0"));
    }
    es_step_known(self, "error_N", "eN", _("Error in latitude"), ES_QUANTITY_LENGTH,
                  loop ? latitudes : "N_P0 + ΣN − N_Pn", closure->error.y);
    es_step_known(self, "error_E", "eE", _("Error in departure"), ES_QUANTITY_LENGTH,
                  loop ? departures : "E_P0 + ΣE − E_Pn", closure->error.x);
    es_step(self, "misclosure", "e", _("Misclosure"), ES_QUANTITY_LENGTH, "√(eN² + eE²)");
    es_step_known(self, "perimeter", "P", loop ? _("Perimeter") : _("Length"), ES_QUANTITY_LENGTH,
                  _("the sum of the lengths, along any curves"), closure->perimeter);
    if (isinf(closure->precision))
        return;
    es_step(self, "error_azimuth", "Aze", _("Direction of the error"), ES_QUANTITY_DIRECTION,
            "atan2(eE; eN)");
    es_step(self, "precision", "n", _("Precision, 1 in"), ES_QUANTITY_COUNT, "P / e");
}

void
es_calls_work_misclosure(EsWorksheet *self, const EsClosure *closure, gboolean loop)
{
    EsStyle usual = self->style;

    /* The precision divides by the misclosure, so that must be printed to two figures at least. */
    while (isfinite(closure->precision) &&
           closure->misclosure < 10 * es_quantity_resolution(ES_QUANTITY_LENGTH, &self->style))
        self->style.decimals++;
    work_misclosure(self, closure, loop);
    self->style = usual;
}

double
es_calls_tabulate_double_areas(EsWorksheet *self, const GArray *calls)
{
    EsTable *table = es_table(self, NULL, NULL);
    double departure = 0;
    double sum = 0;

    es_note_method(self,
                   _("A call’s DMD is the last call’s DMD and departure, plus its own departure."));
    es_column(table, NULL, _("Call"), ES_QUANTITY_COUNT);
    es_column(table, NULL, _("DMD"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Latitude"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Double area"), ES_QUANTITY_AREA);
    for (guint i = 0; i < calls->len; i++) {
        EsVec run = es_call_run(&g_array_index(calls, EsCall, i));
        double dmd = 2 * departure + run.x;

        es_cell(self, table, i + 1);
        es_cell(self, table, dmd);
        es_cell(self, table, run.y);
        es_cell(self, table, dmd * run.y);
        departure += run.x;
        sum += dmd * run.y;
    }
    return sum;
}

double
es_step_acres(EsWorksheet *self)
{
    if (self->style.unit == ES_UNIT_METRE)
        return es_step(self, "hectares", "ha", _("Hectares"), ES_QUANTITY_LAND_AREA, "A / 10000");
    return es_step(self, "acres", "ac", _("Acres"), ES_QUANTITY_LAND_AREA, "A / 43560");
}

void
es_calls_draw_misclosure(EsWorksheet *self, EsView *view, EsVec end, const EsClosure *closure,
                         const char *label)
{
    EsVec reached = es_vec_add(end, closure->error);
    EsVec corner = es_vec(end.x, reached.y);
    double size = closure->misclosure;

    if (size < es_quantity_resolution(ES_QUANTITY_LENGTH, &self->style))
        return;
    if (closure->precision > 50) {
        view = es_inset(self, _("Misclosure"), es_vec_lerp(end, reached, 0.5), 0.7 * size);
        view->ground = TRUE;
        es_view_add_point(view, ES_ROLE_GIVEN, end, label);
    }
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, end, corner, NULL), "error_N");
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_CONSTRUCTION, corner, reached, NULL),
                    "error_E");
    es_mark_set_key(es_view_add_segment(view, ES_ROLE_FAULT, end, reached, es_label(self, "e")),
                    "misclosure");
    es_view_add_point(view, ES_ROLE_FAULT, reached, _("As called"));
}
