/* easement-cli station-offset FILE --alignment NAME POINTS
 *
 * The points are stationed a batch at a time as they are read, and never make a job.
 */

#include "cli/es-inputs.h"
#include "formats/exchange/es-csv.h"

#include <stdio.h>

#define BATCH 16384

typedef struct {
    const EsAlignment *alignment;
    gboolean started;
    guint count;
    GString *names; /* each ends in a zero byte */
    GString *csv;
    EsVec places[BATCH];
    EsFoot feet[BATCH];
} Batch;

/* The note is data for scripts, and so is the same in every language. */
static void
append_note(GString *csv, EsFootKind kind, guint region)
{
    const char *place = kind == ES_FOOT_BEFORE   ? "before the start, on the tangent produced"
                        : kind == ES_FOOT_BEYOND ? "beyond the end, on the tangent produced"
                        : kind == ES_FOOT_CORNER ? "outside an angle point, measured to it"
                                                 : NULL;
    g_autofree char *text = NULL;

    if (region > 0)
        text = place ? g_strdup_printf("region %u; %s", region, place)
                     : g_strdup_printf("region %u", region);
    es_csv_append_text(csv, text ? text : place);
}

static void
print_batch(Batch *self)
{
    const char *name = self->names->str;

    g_string_assign(self->csv, self->started ? "" : "name,northing,easting,station,offset,note\n");
    es_chain_project_many(es_alignment_get_chain(self->alignment), self->places, self->count,
                          self->feet);
    for (guint i = 0; i < self->count; i++, name += strlen(name) + 1) {
        EsStation station = es_alignment_label_at(self->alignment, self->feet[i].s);

        es_csv_append_text(self->csv, name);
        es_csv_append_number(self->csv, self->places[i].y, ES_CSV_DECIMALS);
        es_csv_append_number(self->csv, self->places[i].x, ES_CSV_DECIMALS);
        es_csv_append_number(self->csv, station.value, ES_CSV_DECIMALS);
        es_csv_append_number(self->csv, self->feet[i].offset, ES_CSV_DECIMALS);
        append_note(self->csv, self->feet[i].kind, station.region);
        es_csv_end_row(self->csv);
    }
    fwrite(self->csv->str, 1, self->csv->len, stdout);
    g_string_truncate(self->names, 0);
    self->started = TRUE;
    self->count = 0;
}

static void
add_point_cb(const EsPoint *point, gpointer data)
{
    Batch *self = data;

    g_string_append_len(self->names, point->name, (gssize) strlen(point->name) + 1);
    self->places[self->count++] = point->at;
    if (self->count == BATCH)
        print_batch(self);
}

static void
refuse_name(const EsImport *import, const char *name)
{
    g_autoptr(GString) names = g_string_new(NULL);
    g_autofree char *shown = g_utf8_make_valid(name, -1);

    for (guint i = 0; i < es_job_count(import->job, ES_ITEM_ALIGNMENT); i++)
        g_string_append_printf(names, "%s“%s”", i > 0 ? ", " : "",
                               es_job_get_name(import->job, ES_ITEM_ALIGNMENT, i));
    if (names->len == 0)
        es_command_fail(ES_EXIT_REFUSED, _("--alignment: “%s” has no alignments."), import->name);
    else
        es_command_fail(ES_EXIT_REFUSED, _("--alignment: “%s” has no alignment “%s”. It has %s."),
                        import->name, shown, names->str);
}

static const EsAlignment *
find_alignment(const EsImport *import, const char *name)
{
    g_autofree char *bare = g_strstrip(g_strdup(name));
    const EsAlignment *alignment = es_job_lookup_alignment(import->job, bare);
    const GArray *faults = alignment ? es_alignment_get_faults(alignment) : NULL;

    if (!alignment) {
        refuse_name(import, name);
    } else if (faults->len > 0) {
        es_command_fail(ES_EXIT_REFUSED, _("--alignment: “%s” has a fault. %s"), bare,
                        g_array_index(faults, EsFault, 0).message);
        return NULL;
    }
    return alignment;
}

static EsExit
station_points(Batch *batch, const char *path, const EsOptions *options, EsUnit unit)
{
    EsImportOptions how = es_inputs_get_options(options, unit);
    g_autoptr(EsImport) import = NULL;

    how.each_point = add_point_cb;
    how.each_point_data = batch;
    import = es_inputs_read(path, &how);
    if (!import || !es_inputs_convert(import, options, unit))
        return ES_EXIT_REFUSED;
    /* Those of a job or of LandXML. */
    for (guint i = 0; i < es_job_count(import->job, ES_ITEM_POINT); i++)
        add_point_cb(es_point_set_get(es_job_get_points(import->job), i), batch);
    print_batch(batch);
    return ES_EXIT_ANSWERED;
}

EsExit
es_station_offset_command(const EsOptions *options)
{
    if (options->count != 2 || !options->alignment)
        return es_command_fail(ES_EXIT_USAGE,
                               _("Usage: station-offset FILE --alignment NAME POINTS"));

    g_autoptr(EsImport) import = es_inputs_load(options->arguments[0], options);
    const EsAlignment *alignment = import ? find_alignment(import, options->alignment) : NULL;

    if (!alignment)
        return ES_EXIT_REFUSED;

    g_autofree Batch *batch = g_new0(Batch, 1);
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) csv = g_string_new(NULL);

    batch->alignment = alignment;
    batch->names = names;
    batch->csv = csv;
    return station_points(batch, options->arguments[1], options, es_job_get_unit(import->job));
}
