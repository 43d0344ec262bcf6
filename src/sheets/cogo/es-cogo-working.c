#include "sheets/cogo/es-cogo-working.h"

EsVec
es_cogo_point(EsWorksheet *self, const char *point)
{
    return es_vec(es_value(self, es_text(self, "E_%s", point)),
                  es_value(self, es_text(self, "N_%s", point)));
}

void
es_cogo_note_azimuths(EsWorksheet *self)
{
    if (!self->style.azimuths)
        es_note_method(self,
                       _("In the formulas a bearing stands as its azimuth, clockwise from north."));
}

void
es_cogo_differences(EsWorksheet *self, gboolean keyed, const char *from, const char *to)
{
    es_step(self, keyed ? "dN" : NULL, "ΔN", _("Latitude"), ES_QUANTITY_LENGTH,
            es_text(self, "N_%s − N_%s", to, from));
    es_step(self, keyed ? "dE" : NULL, "ΔE", _("Departure"), ES_QUANTITY_LENGTH,
            es_text(self, "E_%s − E_%s", to, from));
}

static const char *
northing_formula(EsWorksheet *self, const char *from, const char *distance, const char *azimuth)
{
    return es_text(self, "N_%s + %s × cos(%s)", from, distance, azimuth);
}

static const char *
easting_formula(EsWorksheet *self, const char *from, const char *distance, const char *azimuth)
{
    return es_text(self, "E_%s + %s × sin(%s)", from, distance, azimuth);
}

EsVec
es_cogo_forward(EsWorksheet *self, gboolean keyed, const char *point, const char *from,
                const char *distance, const char *azimuth)
{
    es_step(self, keyed ? "N" : NULL, es_text(self, "N_%s", point),
            es_text(self, _("Northing of %s"), point), ES_QUANTITY_LENGTH,
            northing_formula(self, from, distance, azimuth));
    es_step(self, keyed ? "E" : NULL, es_text(self, "E_%s", point),
            es_text(self, _("Easting of %s"), point), ES_QUANTITY_LENGTH,
            easting_formula(self, from, distance, azimuth));
    return es_cogo_point(self, point);
}

void
es_cogo_check_forward(EsWorksheet *self, const char *point, EsVec at, const char *from,
                      const char *distance, const char *azimuth)
{
    es_check(self, es_text(self, _("Northing of %s, from %s"), point, from), ES_QUANTITY_LENGTH,
             northing_formula(self, from, distance, azimuth), at.y, ES_COGO_TOLERANCE);
    es_check(self, es_text(self, _("Easting of %s, from %s"), point, from), ES_QUANTITY_LENGTH,
             easting_formula(self, from, distance, azimuth), at.x, ES_COGO_TOLERANCE);
}

EsView *
es_cogo_plan(EsWorksheet *self)
{
    EsView *view = es_view(self, NULL);

    view->ground = TRUE;
    return view;
}

void
es_cogo_mark_given(EsWorksheet *self, EsView *view, const char *key)
{
    const EsGiven *given = es_worksheet_lookup_given(self, key);
    const char *symbol = given->field->symbol;
    const char *label = given->name ? es_text(self, "%s (%s)", symbol, given->name) : symbol;
    EsMark *mark = es_view_add_point(view, ES_ROLE_GIVEN, given->point, label);

    es_mark_set_handle(es_mark_set_key(mark, key), key);
}

const char *
es_cogo_show_point(EsWorksheet *self, EsVec at)
{
    return es_text(self, self->style.decimal_comma ? _("N %s; E %s") : _("N %s, E %s"),
                   es_shown(self, ES_QUANTITY_LENGTH, at.y),
                   es_shown(self, ES_QUANTITY_LENGTH, at.x));
}
