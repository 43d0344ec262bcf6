#include "sheets/alignment/es-shown.h"

const char *
es_join_offset(EsWorksheet *sheet, const char *station, double offset)
{
    if (offset == 0)
        return station;
    return es_text(sheet, sheet->style.decimal_comma ? "%s; %s" : "%s, %s", station,
                   es_shown(sheet, ES_QUANTITY_OFFSET, offset));
}

void
es_circle_cell(EsWorksheet *sheet, EsTable *table, double reading)
{
    EsStyle style = sheet->style;

    style.azimuths = TRUE;

    g_autofree char *text = es_quantity_format(ES_QUANTITY_DIRECTION, reading, &style);

    es_cell_text(table, text, reading);
}

void
es_mark_answer(EsWorksheet *sheet, EsView *view, EsVec at)
{
    const char *label = es_text(sheet, _("N %s\nE %s"), es_shown(sheet, ES_QUANTITY_LENGTH, at.y),
                                es_shown(sheet, ES_QUANTITY_LENGTH, at.x));

    es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, at, NULL), "E");
    es_mark_set_handle(es_mark_set_key(es_view_add_point(view, ES_ROLE_ANSWER, at, label), "N"),
                       "answer");
}
