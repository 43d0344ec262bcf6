/* easement-cli info FILE */

#include "cli/es-inputs.h"
#include "cli/es-reply.h"
#include "model/es-ids.h"
#include "notation/es-format.h"

#include <stdio.h>

static const EsFault *
find_fault(const GArray *faults)
{
    return faults->len > 0 ? &g_array_index(faults, EsFault, 0) : NULL;
}

static void
set_place(JsonObject *parent, const char *key, EsVec place)
{
    JsonObject *object = json_object_new();

    json_object_set_double_member(object, "N", place.y);
    json_object_set_double_member(object, "E", place.x);
    json_object_set_object_member(parent, key, object);
}

static void
add_stationing(JsonObject *object, const GArray *regions)
{
    JsonArray *equations = es_reply_add_list(object, "equations");

    json_object_set_double_member(object, "station", g_array_index(regions, EsRegion, 0).first);
    for (guint i = 1; i < regions->len; i++) {
        JsonObject *equation = json_object_new();

        json_object_set_double_member(equation, "back",
                                      g_array_index(regions, EsRegion, i - 1).last);
        json_object_set_double_member(equation, "ahead", g_array_index(regions, EsRegion, i).first);
        json_array_add_object_element(equations, equation);
    }
}

static void
add_alignment(JsonArray *list, const EsAlignment *alignment)
{
    JsonObject *object = es_reply_add_object(list, "name", es_alignment_get_name(alignment));
    const EsFault *fault = find_fault(es_alignment_get_faults(alignment));
    const EsChain *chain = es_alignment_get_chain(alignment);
    JsonArray *elements;

    if (fault) {
        json_object_set_string_member(object, "fault", fault->message);
        return;
    }
    json_object_set_double_member(object, "length", es_chain_get_length(chain));
    set_place(object, "start", es_chain_point(chain, 0, 0));
    set_place(object, "end", es_chain_point(chain, es_chain_get_length(chain), 0));
    add_stationing(object, es_alignment_get_regions(alignment));
    elements = es_reply_add_list(object, "elements");
    for (guint i = 0; i < es_chain_get_count(chain); i++) {
        const EsElement *element = es_chain_get_element(chain, i);
        const EsElementSpec *spec = es_element_get_spec(element);
        JsonObject *entry = es_reply_add_object(elements, "kind", es_element_kind_ids[spec->kind]);

        json_object_set_double_member(entry, "length", spec->length);
        set_place(entry, "end", es_element_point(element, spec->length, 0));
    }
}

static void
add_parcel(JsonArray *list, const EsParcel *parcel)
{
    JsonObject *object = es_reply_add_object(list, "name", es_parcel_get_name(parcel));
    const EsFault *fault = find_fault(es_parcel_get_faults(parcel));

    if (fault) {
        json_object_set_string_member(object, "fault", fault->message);
        return;
    }
    json_object_set_double_member(object, "area", es_parcel_get_area(parcel));
    json_object_set_double_member(object, "perimeter", es_parcel_get_perimeter(parcel));
}

static void
print_json(const EsImport *import)
{
    const EsJob *job = import->job;
    g_autoptr(JsonObject) object = json_object_new();
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    JsonArray *list;

    json_object_set_string_member(object, "unit", es_unit_id(es_job_get_unit(job)));
    json_object_set_int_member(object, "points", es_job_count(job, ES_ITEM_POINT));
    if (import->columns)
        json_object_set_string_member(object, "columns", import->columns);
    es_reply_add_texts(object, "warnings", import->report->warnings);
    es_reply_add_texts(object, "notes", import->report->notes);
    list = es_reply_add_list(object, "alignments");
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++)
        add_alignment(list, es_job_get_alignment(job, i));
    list = es_reply_add_list(object, "parcels");
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++)
        add_parcel(list, es_job_get_parcel(job, i));
    list = es_reply_add_list(object, "calculations");
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const EsCalculation *calculation = es_job_get_calculation(job, i);

        json_object_set_string_member(es_reply_add_object(list, "name", calculation->name), "sheet",
                                      calculation->sheet);
    }
    es_command_print_json(root);
}

static void
print_points(const EsImport *import, const EsStyle *style)
{
    EsBox box = es_point_set_get_bounds(es_job_get_points(import->job));
    g_autofree char *south = es_format_length(box.min.y, style);
    g_autofree char *north = es_format_length(box.max.y, style);
    g_autofree char *west = es_format_length(box.min.x, style);
    g_autofree char *east = es_format_length(box.max.x, style);

    printf(_("Points: northings from %s to %s, eastings from %s to %s\n"), south, north, west,
           east);
    if (import->columns)
        printf(_("Columns: %s\n"), import->columns);
}

static void
print_alignment(const EsAlignment *alignment, const EsStyle *style)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    double length = es_chain_get_length(chain);
    guint count = es_chain_get_count(chain);
    g_autofree char *first = es_format_station(es_alignment_label_at(alignment, 0), style);
    g_autofree char *last = es_format_station(es_alignment_label_at(alignment, length), style);
    g_autofree char *shown = es_format_length(length, style);

    printf(ngettext("Alignment “%s”: %s to %s, %s %s long, %u element\n",
                    "Alignment “%s”: %s to %s, %s %s long, %u elements\n", count),
           es_alignment_get_name(alignment), first, last, shown, es_unit_symbol(style->unit),
           count);
}

static void
print_parcel(const EsParcel *parcel, const EsStyle *style)
{
    g_autofree char *area = es_format_area(es_parcel_get_area(parcel), style);
    g_autofree char *perimeter = es_format_length(es_parcel_get_perimeter(parcel), style);

    printf(_("Parcel “%s”: %s %s, perimeter %s %s\n"), es_parcel_get_name(parcel), area,
           es_unit_area_symbol(style->unit), perimeter, es_unit_symbol(style->unit));
}

static void
print_text(const EsImport *import)
{
    const EsJob *job = import->job;
    EsStyle style = es_style_default(es_job_get_unit(job));
    g_autofree char *items = es_report_count_items(job);

    printf(import->states_unit ? _("%s: %s, in %s\n") : _("%s: %s, taken to be in %s\n"),
           import->name, items, es_unit_name(style.unit));
    if (es_job_count(job, ES_ITEM_POINT) > 0)
        print_points(import, &style);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        if (!find_fault(es_alignment_get_faults(es_job_get_alignment(job, i))))
            print_alignment(es_job_get_alignment(job, i), &style);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_PARCEL); i++) {
        if (!find_fault(es_parcel_get_faults(es_job_get_parcel(job, i))))
            print_parcel(es_job_get_parcel(job, i), &style);
    }
    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++)
        printf(_("Calculation “%s”: %s\n"), es_job_get_calculation(job, i)->name,
               es_job_get_calculation(job, i)->sheet);
    for (guint i = 0; i < import->report->notes->len; i++)
        puts(import->report->notes->pdata[i]);
}

static void
warn_of_fault(EsReport *report, const char *name, const GArray *faults)
{
    if (faults->len > 0)
        es_report_warn(report, _("“%s” has a fault. %s"), name, find_fault(faults)->message);
}

static void
warn_of_faults(EsImport *import)
{
    g_autoptr(EsReport) report = es_report_new();

    for (guint i = 0; i < es_job_count(import->job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(import->job, i);

        warn_of_fault(report, es_alignment_get_name(alignment), es_alignment_get_faults(alignment));
    }
    for (guint i = 0; i < es_job_count(import->job, ES_ITEM_PARCEL); i++) {
        const EsParcel *parcel = es_job_get_parcel(import->job, i);

        warn_of_fault(report, es_parcel_get_name(parcel), es_parcel_get_faults(parcel));
    }
    es_inputs_add_warnings(import, report);
}

EsExit
es_info_command(const EsOptions *options)
{
    if (options->count != 1)
        return es_command_fail(ES_EXIT_USAGE, _("Usage: info FILE"));

    g_autoptr(EsImport) import = es_inputs_load(options->arguments[0], options);

    if (!import)
        return ES_EXIT_REFUSED;
    warn_of_faults(import);
    if (options->json)
        print_json(import);
    else
        print_text(import);
    return ES_EXIT_ANSWERED;
}
