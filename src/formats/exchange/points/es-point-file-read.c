#include "formats/exchange/es-decimal.h"
#include "formats/exchange/es-encoding.h"
#include "formats/exchange/es-limits.h"
#include "formats/exchange/points/es-point-file-end.h"
#include "formats/exchange/points/es-point-file.h"
#include "formats/exchange/points/es-point-row.h"

#include <glib/gi18n.h>

#define ROWS_BETWEEN_REPORTS 4096
/* A file with no point in this many rows is no point file. */
#define MOST_ROWS_BEFORE_A_POINT 1000

typedef struct {
    EsImport *import;
    const EsImportOptions *options;
    const EsPointLayout *layout;
    EsRows *rows;
    EsPointRow *row;
    EsPointSet *points;
    guint count;
    EsVec sum;         /* of the points so far */
    guint title_first; /* lines; 0 for none */
    guint title_last;
    gboolean told_of_extra;
} Reader;

static void
keep_for_preview(Reader *self)
{
    GStrv cells = g_new0(char *, self->rows->count + 1);

    for (guint i = 0; i < self->rows->count; i++)
        cells[i] = g_strdup(self->rows->cells[i]);
    g_ptr_array_add(self->import->rows, cells);
}

static char *
name_point(Reader *self, const char *given)
{
    char *name;

    if (!strchr(self->layout->columns, 'P'))
        return g_strdup_printf("%u", self->count);
    if (!*given) {
        name = es_point_set_free_name(self->points, "unnamed");
        es_report_warn(self->import->report, _("Line %u: the point has no name, and is now “%s”."),
                       self->rows->line, name);
        return name;
    }
    if (!es_point_set_lookup(self->points, given))
        return NULL;
    name = es_point_set_free_name(self->points, given);
    es_report_warn(self->import->report,
                   _("Line %u: there is already a point “%s”, so this one is now “%s”."),
                   self->rows->line, given, name);
    return name;
}

static void
tell_of_extra_columns(Reader *self)
{
    const char *columns = self->layout->columns;
    guint count = (guint) strlen(columns);
    guint to = columns[count - 1] == 'D' ? MAX(count, self->layout->header.count) : G_MAXUINT;

    for (guint i = 0; i < MIN(self->rows->count, to) && !self->told_of_extra; i++) {
        if ((i >= count || columns[i] == '-') && *self->rows->cells[i]) {
            es_report_note(self->import->report, _("Column %u was not read."), i + 1);
            self->told_of_extra = TRUE;
        }
    }
}

static void
add_point(Reader *self, EsPoint point)
{
    g_autofree char *name = NULL;

    self->count++;
    self->sum = es_vec_add(self->sum, point.at);
    name = name_point(self, point.name);
    point.name = name ? name : point.name;
    if (self->options->each_point)
        self->options->each_point(&point, self->options->each_point_data);
    else
        es_point_set_put(self->points, &point);
    tell_of_extra_columns(self);
}

static gboolean
has_digits(const char *text)
{
    return strpbrk(text, "0123456789") != NULL;
}

/* Before the first point, a row is a bad point if it is about as wide as one, with some number. */
static gboolean
is_title(const Reader *self)
{
    const EsRows *rows = self->rows;
    double number;

    if (self->count > 0 || rows->too_long)
        return FALSE;
    for (guint i = 0; i < rows->count && rows->count >= 3; i++) {
        EsDecimal kind = es_decimal_read(rows->cells[i], 0, &number);
        gboolean is_coordinate = i == self->row->northing || i == self->row->easting;

        if (rows->separator == ' ' || !self->layout->header_line ? es_decimal_has_fraction(kind)
                                                                 : kind != ES_DECIMAL_NONE)
            return FALSE;
        if (kind == ES_DECIMAL_WHOLE && (i == 0 || (rows->separator != ' ' && is_coordinate)))
            return FALSE;
    }
    return TRUE;
}

/* "Survey 12 2024" would pass for a point, where spaces part the cells. */
static gboolean
is_title_with_numbers(const Reader *self, const EsPoint *point)
{
    return self->count == 0 && self->rows->separator == ' ' && self->layout->fractions &&
           *point->name && !has_digits(point->name) && isnan(point->elevation) &&
           self->rows->count != self->layout->usual_count && point->at.x == floor(point->at.x) &&
           point->at.y == floor(point->at.y);
}

/* A spreadsheet's row of sums. */
static gboolean
is_total(const Reader *self, const EsPoint *point)
{
    return self->count >= 2 && es_vec_distance(self->sum, point->at) < 0.01 &&
           (g_ascii_strncasecmp(point->name, "total", 5) == 0 ||
            g_ascii_strncasecmp(point->name, "sum", 3) == 0);
}

/* A comment, or the header again where files were joined. */
static gboolean
is_no_data(const Reader *self)
{
    EsHeader header;

    if (es_rows_is_comment(self->rows))
        return TRUE;
    if (!self->layout->by_header || has_digits(es_rows_get(self->rows, self->row->northing)))
        return FALSE;
    es_header_read(&header, self->rows);
    return g_str_equal(header.columns, self->layout->columns);
}

static void
add_to_title(Reader *self)
{
    self->title_first = self->title_first ? self->title_first : self->rows->line;
    self->title_last = self->rows->last_line;
}

static void
read_row(Reader *self)
{
    EsPoint point;

    if (self->rows->line < self->layout->header_line) {
        add_to_title(self);
        return;
    }
    if (self->import->rows->len < ES_PREVIEW_ROWS)
        keep_for_preview(self);
    if (self->rows->line == self->layout->header_line)
        return;

    if (es_point_row_read(self->row, &point)) {
        if (is_title_with_numbers(self, &point))
            add_to_title(self);
        else if (is_total(self, &point))
            es_report_warn(self->import->report, _("Line %u was left out. %s"), self->rows->line,
                           _("It is the sum of the rows above."));
        else
            add_point(self, point);
    } else if (is_title(self)) {
        add_to_title(self);
    } else if (!is_no_data(self)) {
        es_point_row_warn(self->row);
    }
}

static void
tell_of_layout(const EsPointLayout *layout, EsImport *import)
{
    if (layout->by_header && layout->header.by_axes)
        es_report_warn(import->report, "%s",
                       _("X was read as the easting and Y as the northing. If they are the other "
                         "way round, give the order of the columns."));
    if (layout->guessed)
        es_report_warn(import->report, "%s",
                       _("The file has no names, so the points were numbered, and the northing was "
                         "taken to come first."));
    if (layout->doubtful_commas)
        es_report_warn(import->report, "%s",
                       _("Every comma was read as parting two columns. If some are decimal commas, "
                         "save the file with semicolons between the columns."));
    if (layout->mark == ',')
        es_report_note(import->report, "%s", _("The numbers have decimal commas."));
}

static void
tell_of_encoding(EsImport *import, GBytes *text)
{
    if (!g_str_equal(import->encoding, "Windows-1252"))
        return;
    if (es_encoding_is_unlike_western(text))
        es_report_warn(import->report, "%s",
                       _("The text was read as Windows-1252, but seems to be in another code page. "
                         "If names look wrong, save the file as UTF-8."));
    else
        es_report_note(import->report, "%s",
                       _("The text is not UTF-8, and was read as Windows-1252."));
}

static void
tell_of_title(const Reader *self)
{
    if (self->title_first == 0)
        return;
    if (self->title_first == self->title_last)
        es_report_note(self->import->report, _("Line %u was taken as a title."), self->title_first);
    else
        es_report_note(self->import->report, _("Lines %u to %u were taken as a title."),
                       self->title_first, self->title_last);
}

static gboolean
check_header(const EsPointLayout *layout, const EsImportOptions *options, const char *name,
             GError **error)
{
    if (options->columns || !layout->header_line || layout->by_header)
        return TRUE;
    g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_WRONG_KIND,
                layout->header.geographic
                    ? _("“%s”, line %u: the points are in latitude and longitude. Export them with "
                        "northings and eastings.")
                    : _("“%s”, line %u: the header does not name both a northing and an easting. "
                        "Give the order of the columns."),
                name, layout->header_line);
    return FALSE;
}

static gboolean
check_length(GBytes *text, const char *name, GError **error)
{
    if (es_encoding_count_line_breaks(text) <= ES_MAX_FILE_POINTS)
        return TRUE;
    g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_PAST_LIMIT,
                _("“%s” is too long: a point file can have at most %d lines."), name,
                ES_MAX_FILE_POINTS);
    return FALSE;
}

static gboolean
refuse_pointless(const Reader *self, GError **error)
{
    const GPtrArray *warnings = self->import->report->warnings;

    if (warnings->len > 0)
        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_WRONG_KIND,
                    _("“%s” has no points in the order %s. %s"), self->import->name,
                    self->layout->columns, (const char *) warnings->pdata[0]);
    else if (self->layout->header_line)
        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_EMPTY,
                    _("“%s” has a header, but no points."), self->import->name);
    else
        g_set_error(error, ES_FILE_ERROR, ES_FILE_ERROR_WRONG_KIND,
                    _("“%s” is not a job, LandXML or a point file: from line 1 on, no row has a "
                      "northing and an easting."),
                    self->import->name);
    return FALSE;
}

static gboolean
read_rows(Reader *self, gsize size, guint most, const EsProgress *progress, GError **error)
{
    for (guint i = 0; i < most && es_rows_next(self->rows); i++) {
        double left = (double) (self->rows->end - self->rows->next) / (double) size;

        if (i % ROWS_BETWEEN_REPORTS == 0 && !es_progress_report(progress, 1 - left, error))
            return FALSE;
        if (self->count == 0 && i == MOST_ROWS_BEFORE_A_POINT)
            break;
        read_row(self);
    }
    return TRUE;
}

gboolean
es_point_file_read(EsImport *import, GBytes *text, const EsImportOptions *options, gboolean preview,
                   const EsProgress *progress, GError **error)
{
    g_autoptr(EsPointSet) points = es_point_set_new();
    g_auto(EsRows) rows = { 0 };
    g_auto(EsPointRow) row = { 0 };
    EsPointLayout layout;
    Reader self = { import, options, &layout, &rows, &row, points };

    es_point_layout_detect(&layout, text, options);
    es_rows_init(&rows, text, layout.separator);
    es_point_row_init(&row, &layout, &rows, import->report);
    import->columns = g_strdup(layout.columns);
    import->has_header = layout.header_line > 0;

    if (!preview && (!check_length(text, import->name, error) ||
                     !check_header(&layout, options, import->name, error) ||
                     !es_point_file_check_end(text, &layout, import, error)))
        return FALSE;
    if (!read_rows(&self, g_bytes_get_size(text), preview ? ES_PREVIEW_ROWS : G_MAXUINT, progress,
                   error))
        return FALSE;
    if (self.count == 0 && !preview)
        return refuse_pointless(&self, error);

    tell_of_title(&self);
    tell_of_layout(&layout, import);
    tell_of_encoding(import, text);
    es_job_set_points(import->job, points);
    return TRUE;
}
