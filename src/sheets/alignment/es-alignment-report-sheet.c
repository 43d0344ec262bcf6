/* An alignment's report: its key points, tangents, equations, offsets and curves. */

#include "geometry/es-degrees.h"
#include "sheets/alignment/es-curve-data.h"
#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-sideline.h"
#include "sheets/alignment/es-spot.h"
#include "sheets/alignment/es-stakes.h"

/* More would crowd the figure. */
#define MOST_DRAWN_PIS 12
/* A wider gap between two elements shows in a plan's coordinates. */
#define LEAST_GAP 0.01

static void
show_key_points(EsWorksheet *sheet, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    g_autoptr(GArray) points = es_stakes_of_key_points(sheet, alignment);
    EsTable *table = es_table(sheet, "points", _("Key points"));

    es_column(table, "code", _("Point"), ES_QUANTITY_TEXT);
    es_column(table, "station", _("Station"), ES_QUANTITY_STATION);
    es_column(table, "N", _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, "E", _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, "azimuth", _("Direction ahead"), ES_QUANTITY_DIRECTION);
    for (guint i = 0; i < points->len; i++) {
        const EsStakePoint *point = &g_array_index(points, EsStakePoint, i);

        es_cell_text(table, point->name, NAN);
        es_station_cell(sheet, table, alignment, point->distance);
        es_cells(
            sheet, table,
            (const double[]){ point->at.y, point->at.x,
                              es_azimuth_from_heading(es_chain_heading(chain, point->distance)) });
        es_offer_point_as(sheet, point->id, es_stake_describe(point, sheet, alignment), point->at);
    }
}

static void
show_tangents(EsWorksheet *sheet, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsTable *table = NULL;

    es_list(sheet, "tangents");
    for (guint i = 0; i < es_chain_get_count(chain); i++) {
        const EsElementSpec *spec = es_element_get_spec(es_chain_get_element(chain, i));

        if (spec->kind != ES_ELEMENT_LINE)
            continue;
        if (!table) {
            table = es_table(sheet, "tangents", _("Tangents"));
            es_column(table, "from", _("From"), ES_QUANTITY_STATION);
            es_column(table, "to", _("To"), ES_QUANTITY_STATION);
            es_column(table, "azimuth", _("Direction"), ES_QUANTITY_DIRECTION);
            es_column(table, "length", _("Length"), ES_QUANTITY_LENGTH);
        }
        es_station_cell(sheet, table, alignment, es_chain_get_start(chain, i));
        es_station_cell(sheet, table, alignment, es_chain_get_start(chain, i + 1));
        es_cell(sheet, table, es_azimuth_from_heading(spec->heading));
        es_cell(sheet, table, spec->length);
    }
}

static void
show_equations(EsWorksheet *sheet, const GArray *regions)
{
    EsTable *table = es_table(sheet, "equations", _("Station equations"));

    es_column(table, "back", _("Back"), ES_QUANTITY_STATION);
    es_column(table, "ahead", _("Ahead"), ES_QUANTITY_STATION);
    es_column(table, "region", _("Starts region"), ES_QUANTITY_COUNT);
    es_column(table, "gap", _("Gap"), ES_QUANTITY_LENGTH);
    es_column(table, "overlap", _("Overlap"), ES_QUANTITY_LENGTH);
    for (guint i = 1; i < regions->len; i++) {
        double back = g_array_index(regions, EsRegion, i - 1).last;
        double ahead = g_array_index(regions, EsRegion, i).first;

        es_cells(sheet, table,
                 (const double[]){ back, ahead, i + 1, ahead >= back ? ahead - back : (double) NAN,
                                   ahead < back ? back - ahead : (double) NAN });
    }
}

static void
show_offsets(EsWorksheet *sheet, const GArray *offsets)
{
    EsTable *table = es_table(sheet, "offsets", _("Named offsets"));

    es_column(table, "name", _("Name"), ES_QUANTITY_TEXT);
    es_column(table, "offset", _("Offset"), ES_QUANTITY_OFFSET);
    for (guint i = 0; i < offsets->len; i++) {
        es_cell_text(table, g_array_index(offsets, EsNamedOffset, i).name, NAN);
        es_cell(sheet, table, g_array_index(offsets, EsNamedOffset, i).offset);
    }
}

/* Runs the alignment as a traverse of short steps, stepping over a file's gaps. */
static void
check_end(EsWorksheet *sheet, const EsAlignment *alignment)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    guint count = es_chain_get_count(chain);
    const char *route = _("summing short steps along every element from the POB");
    EsVec start = es_chain_point(chain, 0, 0);
    EsVec end = es_chain_point(chain, es_chain_get_length(chain), 0);
    EsVec sum = { 0, 0 };

    for (guint i = 0; i < count; i++) {
        const EsElement *element = es_chain_get_element(chain, i);
        EsJoint joint = es_joint_at(alignment, i);

        sum = es_vec_add(es_vec_add(sum, joint.gap),
                         es_element_sum_chord(element, 0, es_element_get_spec(element)->length,
                                              es_element_count_steps(element)));
        if (es_vec_length(joint.gap) > LEAST_GAP)
            es_warn(sheet, _("The elements do not meet at %s, by %s."),
                    es_station_text(sheet, alignment, joint.distance),
                    es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, es_vec_length(joint.gap)));
    }
    es_check_known(sheet, _("Northing of the POE"), ES_QUANTITY_LENGTH, route, start.y + sum.y,
                   end.y, ES_SPOT_TOLERANCE * ceil(count / 100.0));
    es_check_known(sheet, _("Easting of the POE"), ES_QUANTITY_LENGTH, route, start.x + sum.x,
                   end.x, ES_SPOT_TOLERANCE * ceil(count / 100.0));
}

static void
draw(EsWorksheet *sheet, const EsStretch *whole)
{
    const EsChain *chain = es_alignment_get_chain(whole->alignment);
    const GArray *curves = es_alignment_get_curves(whole->alignment);
    const GArray *offsets = es_alignment_get_design(whole->alignment)->offsets;
    EsView *view = es_cogo_plan(sheet);

    for (guint i = 0; i < offsets->len; i++) {
        const EsNamedOffset *offset = &g_array_index(offsets, EsNamedOffset, i);
        g_autoptr(GArray) path = es_sideline_new_path(whole, offset->offset);

        es_view_add_path(view, ES_ROLE_OFFSET, path, offset->name);
    }
    es_stretch_draw(whole, sheet, view);
    for (guint i = 0; i < curves->len && curves->len <= MOST_DRAWN_PIS; i++) {
        const EsCurve *curve = &g_array_index(curves, EsCurve, i);

        if (!curve->has_pi || curve->delta > 135)
            continue;
        for (guint end = 0; end <= 1; end++)
            es_view_add_segment(
                view, ES_ROLE_CONSTRUCTION, curve->pi,
                es_chain_point(chain, es_chain_get_start(chain, curve->first + end * curve->count),
                               0),
                NULL);
        es_mark_set_key(es_view_add_point(view, ES_ROLE_CONSTRUCTION, curve->pi,
                                          es_text(sheet, _("Curve %u"), i + 1)),
                        es_text(sheet, "curves.%u", i));
    }
}

static void
fill(EsWorksheet *sheet)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    const EsAlignmentDesign *design = es_alignment_get_design(alignment);
    EsStretch whole = es_stretch_whole(alignment);
    guint curves = es_alignment_get_curves(alignment)->len;

    es_section(sheet, NULL, design->name);
    if (design->description && *design->description)
        es_note(sheet, "%s", design->description);
    if (design->chord_stationing)
        es_note(sheet, _("Arcs are stationed by the chord definition, and lengths are true."));
    es_step_known(sheet, "length", NULL, _("Length"), ES_QUANTITY_LENGTH, NULL, whole.to);
    show_key_points(sheet, alignment);
    show_tangents(sheet, alignment);
    es_list(sheet, "equations");
    if (es_alignment_get_regions(alignment)->len > 1)
        show_equations(sheet, es_alignment_get_regions(alignment));
    if (design->offsets->len > 0)
        show_offsets(sheet, design->offsets);
    es_list(sheet, "curves");
    for (guint i = 0; i < curves; i++)
        es_curve_data_show(sheet, alignment, i);
    check_end(sheet, alignment);
    es_answer(
        sheet,
        ngettext("%s from %s to %s, with %u curve", "%s from %s to %s, with %u curves", curves),
        es_shown_with_unit(sheet, ES_QUANTITY_LENGTH, whole.to),
        es_station_text(sheet, alignment, 0), es_station_text(sheet, alignment, whole.to), curves);
    draw(sheet, &whole);
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    EsExample example;

    es_example_start(&example, job, calculation, decided);
}

static const EsField *const FIELDS[] = { &es_field_alignment, NULL };

const EsSheet es_alignment_report_sheet = {
    .id = "alignment-report",
    .title = N_("Alignment report"),
    .summary = N_("Each curve’s data, and each key point’s station and coordinates"),
    .keywords = N_("curve table;curve data;geometry report;key points;"),
    .group = ES_ALIGNMENT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
};
