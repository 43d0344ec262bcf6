/* A LandXML file is skimmed, and then scanned. The units may come last and a place may refer to a
 * point that comes later, so what is kept is made into a job only afterwards. */
#include "formats/exchange/es-limits.h"
#include "formats/exchange/landxml/es-landxml-figures.h"
#include "formats/exchange/landxml/es-landxml-parts.h"
#include "formats/exchange/landxml/es-landxml.h"
#include "formats/exchange/landxml/es-xml-scan.h"

#include <glib/gi18n.h>

#define SKIM_SHARE 0.1
#define SCAN_SHARE 0.8
#define POINTS_BETWEEN_REPORTS 4096

typedef struct {
    const char *name;      /* may be NULL */
    const char *reference; /* the point whose place it has, or NULL */
    const char *description;
    double numbers[3];
    guint line;
} RawPoint;

typedef struct {
    EsImport *import;
    GError *error;
    EsXmlNode *units;
    GArray *points; /* of RawPoint */
    GStringChunk *strings;
    GPtrArray *alignments; /* of EsXmlNode */
    GPtrArray *parcels;
    guint figure_count;
    guint element_count;
    guint point_count;
    guint unread_counts[ES_LANDXML_UNREAD_KINDS];
} Reader;

static void
refuse_count(Reader *self, guint limit, const char *things)
{
    g_set_error(&self->error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                _("“%s” is too large: a file can have at most %u %s."), self->import->name, limit,
                things);
}

static void
count_cb(const char *name, const char *parent, EsXmlChoice choice, gpointer data)
{
    Reader *self = data;

    if (choice == ES_XML_SKIP || choice == ES_XML_LEAP) {
        int kind = es_landxml_find_unread(name);

        if (kind >= 0)
            self->unread_counts[kind]++;
    } else if (choice == ES_XML_BORROW) {
        if (++self->point_count > ES_MAX_FILE_POINTS)
            refuse_count(self, ES_MAX_FILE_POINTS, _("points"));
    } else if (g_str_equal(parent, "CoordGeom") || g_str_equal(parent, "AlignPIs")) {
        if (++self->element_count > ES_MAX_LANDXML_ELEMENTS)
            refuse_count(self, ES_MAX_LANDXML_ELEMENTS, _("elements"));
    } else if (g_str_equal(name, "Alignment") || g_str_equal(name, "Parcel")) {
        if (++self->figure_count > ES_MAX_LANDXML_FIGURES)
            refuse_count(self, ES_MAX_LANDXML_FIGURES, _("alignments and parcels"));
    }
}

static const char *
keep_text(Reader *self, const EsXmlNode *node, const char *attribute)
{
    g_autofree char *text = es_source_text(self->import->report, node, attribute);

    return text ? g_string_chunk_insert(self->strings, text) : NULL;
}

static void
take_point(Reader *self, const EsXmlNode *node)
{
    RawPoint point = { .numbers = { NAN, NAN, NAN }, .line = node->line };

    point.name = keep_text(self, node, "name");
    point.reference = node->text ? NULL : keep_text(self, node, "pntRef");
    /* A group lists its members so. */
    if (point.reference && (!point.name || g_str_equal(point.name, point.reference)))
        return;
    point.description = keep_text(self, node, "desc");
    if (!point.description)
        point.description = keep_text(self, node, "code");
    if (es_source_read_numbers(node->text, point.numbers, 3) < 2)
        point.numbers[0] = NAN;
    g_array_append_val(self->points, point);
}

/* Some programs name the project by their drawing's whole path, such as C:\Jobs\Elm.dwg. */
static const char *
cut_folder(const char *name)
{
    return g_regex_match_simple("^([A-Z]:|\\\\)\\\\", name, G_REGEX_CASELESS, 0)
               ? strrchr(name, '\\') + 1
               : name;
}

static void
take_cb(EsXmlNode **node, gpointer data)
{
    Reader *self = data;

    if (es_xml_node_is(*node, "CgPoint")) {
        take_point(self, *node);
    } else if (es_xml_node_is(*node, "Alignment")) {
        g_ptr_array_add(self->alignments, g_steal_pointer(node));
    } else if (es_xml_node_is(*node, "Parcel")) {
        g_ptr_array_add(self->parcels, g_steal_pointer(node));
    } else if (es_xml_node_is(*node, "Project")) {
        g_autofree char *name = es_source_text(self->import->report, *node, "name");

        if (name)
            es_job_set_title(self->import->job, ES_TITLE_PROJECT, cut_folder(name));
    } else if (!self->units) {
        self->units = g_steal_pointer(node);
    }
}

static void
add_point(const EsSource *source, EsPointSet *points, const RawPoint *raw)
{
    const EsPoint *model = raw->reference ? es_point_set_lookup(points, raw->reference) : NULL;
    g_autofree char *name = es_point_set_free_name(points, raw->name ? raw->name : "unnamed");
    EsPoint point = { name, es_vec_scale(es_vec(raw->numbers[1], raw->numbers[0]), source->scale),
                      raw->numbers[2] * source->height_scale, raw->description };

    if (model) {
        point.at = model->at;
        point.elevation = model->elevation;
    }
    if (!es_place_is_sane(point.at)) {
        es_report_warn(source->report,
                       _("Line %u: the point “%s” was left out, because it has no northing and "
                         "easting that can be used."),
                       raw->line, name);
        return;
    }
    if (fabs(point.elevation) > ES_MAX_LENGTH) {
        es_report_warn(source->report,
                       _("Line %u: the elevation of “%s” is too large, so the point has none."),
                       raw->line, name);
        point.elevation = NAN;
    }
    if (!raw->name)
        es_report_warn(source->report, _("Line %u: the point has no name, and is now “%s”."),
                       raw->line, name);
    else if (!g_str_equal(name, raw->name))
        es_report_warn(source->report,
                       _("Line %u: there is already a point “%s”, so this one is now “%s”."),
                       raw->line, raw->name, name);
    es_point_set_put(points, &point);
}

/* Tells of the `index`th thing that is made, counting points, then alignments, then parcels. */
static gboolean
advance(Reader *self, guint index, const EsProgress *progress)
{
    guint all = self->points->len + self->alignments->len + self->parcels->len;

    return !self->error &&
           es_progress_report(progress, SCAN_SHARE + (1 - SCAN_SHARE) * index / all, &self->error);
}

static void
make_job(Reader *self, EsSource *source, const EsProgress *progress)
{
    g_autoptr(EsPointSet) points = es_point_set_new();
    guint done = 0;

    for (; done < self->points->len; done++) {
        if (done % POINTS_BETWEEN_REPORTS == 0 && !advance(self, done, progress))
            return;
        add_point(source, points, &g_array_index(self->points, RawPoint, done));
    }
    es_job_set_points(source->job, points);
    for (guint i = 0; i < self->alignments->len && advance(self, done++, progress); i++)
        es_landxml_read_alignment(source, self->alignments->pdata[i]);
    for (guint i = 0; i < self->parcels->len && advance(self, done++, progress); i++)
        es_landxml_read_parcel(source, self->parcels->pdata[i]);
}

static void
tell_of_unread(const Reader *self)
{
    for (int i = 0; i < ES_LANDXML_UNREAD_KINDS; i++) {
        if (self->unread_counts[i] > 0)
            es_report_note(self->import->report,
                           _("Skipped, because a job has no place for them: %s (%u)."),
                           es_landxml_name_unread(i), self->unread_counts[i]);
    }
    if (self->points->len == 0 && self->figure_count == 0)
        es_report_warn(self->import->report, "%s",
                       _("The file has no points, alignments or parcels."));
}

static void
finish(Reader *self, const EsProgress *progress)
{
    EsImport *import = self->import;
    /* Each element counts for 1 and its turn; on average no real one turns through a radian. */
    EsSource source = { import->job, import->report, .effort = 2.0 * ES_MAX_LANDXML_ELEMENTS };

    if (!es_source_read_units(&source, self->units, &self->error)) {
        g_prefix_error(&self->error, _("“%s” cannot be read. "), import->name);
        return;
    }
    import->states_unit = self->units != NULL;
    if (!import->states_unit)
        es_report_warn(import->report, _("The file states no unit, and was taken to be in %s."),
                       es_unit_name(es_job_get_unit(import->job)));
    else if (source.scale != 1)
        es_report_note(import->report, _("Lengths were converted from the unit “%s” to %s."),
                       es_xml_node_get(self->units, "linearUnit"),
                       es_unit_name(es_job_get_unit(import->job)));
    make_job(self, &source, progress);
    tell_of_unread(self);
}

gboolean
es_landxml_read(EsImport *import, GInputStream *to_skim, GInputStream *to_scan, guint64 size,
                const EsProgress *progress, GError **error)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(RawPoint));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(65536);
    g_autoptr(GPtrArray) alignments =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_xml_node_free);
    g_autoptr(GPtrArray) parcels =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_xml_node_free);
    Reader self = { import, NULL, NULL, points, strings, alignments, parcels };
    EsXmlHandler handler = { import->name, "LandXML", es_landxml_choose, count_cb,
                             take_cb,      &self,     &self.error };
    g_auto(EsXmlOutline) outline = { 0 };

    if (es_xml_skim(to_skim, size, &handler, progress, SKIM_SHARE, &outline) &&
        es_xml_scan(to_scan, &outline, &handler, progress, SKIM_SHARE, SCAN_SHARE))
        finish(&self, progress);
    g_clear_pointer(&self.units, es_xml_node_free);
    if (!self.error)
        return TRUE;
    g_propagate_error(error, self.error);
    return FALSE;
}
