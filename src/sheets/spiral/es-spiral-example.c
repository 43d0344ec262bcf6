#include "sheets/spiral/es-spiral-example.h"

#include "geometry/es-degrees.h"
#include "sheets/es-worksheet-private.h"
#include "sheets/spiral/es-spiral-source.h"

static void
replace(const EsWorksheet *sheet, EsCalculation *calculation, const char *key, EsQuantity quantity,
        double value)
{
    if (es_calculation_get(calculation, key))
        es_set_value(sheet, calculation, key, quantity, value);
}

void
es_spiral_example_prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    const char *name = es_calculation_get(calculation, "spiral");
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autoptr(EsWorksheet) sheet =
        es_worksheet_new(es_sheet_lookup(calculation->sheet), calculation, job, &style);
    EsSpiralSource source;

    if (!name || !es_spiral_source_find(sheet, name, &source, NULL))
        return;

    double along = 0.6 * source.shape.length;
    double width = MIN(style.unit == ES_UNIT_METRE ? 15 : 50, source.radius / 4);
    double turn =
        es_degrees(source.shape.length * (source.shape.curvature + 1 / source.radius) / 2);

    replace(sheet, calculation, "delta", ES_QUANTITY_ANGLE, ceil(MIN(3 * turn, 90 + turn)));
    /* The curve's own deflection stands, unless it has no room for two such spirals. */
    if (source.delta >= (es_sheet_lookup_field(sheet->sheet, "Ls") ? 2 * turn - 1e-7 : 0))
        es_calculation_set(calculation, "delta", NULL);
    replace(sheet, calculation, "POS", ES_QUANTITY_STATION,
            source.origin + (source.exit ? -along : along));
    replace(sheet, calculation, "W", ES_QUANTITY_LENGTH, width);
    replace(sheet, calculation, "Xt", ES_QUANTITY_LENGTH, along);
    replace(sheet, calculation, "X", ES_QUANTITY_LENGTH, along);
    replace(sheet, calculation, "Y", ES_QUANTITY_LENGTH, width);
}
