#include "formats/exchange/es-csv.h"
#include "formats/exchange/points/es-point-file.h"

#include <glib/gi18n.h>

static void
append_cell(GString *csv, const EsPoint *point, char column)
{
    switch (column) {
    case 'P':
        es_csv_append_text(csv, point->name);
        break;
    case 'N':
        es_csv_append_number(csv, point->at.y, ES_CSV_DECIMALS);
        break;
    case 'E':
        es_csv_append_number(csv, point->at.x, ES_CSV_DECIMALS);
        break;
    case 'Z':
        es_csv_append_number(csv, point->elevation, ES_CSV_DECIMALS);
        break;
    default:
        es_csv_append_text(csv, column == 'D' ? point->description : NULL);
    }
}

static const char *
columns_of(const EsSink *sink)
{
    return sink->options->columns ? sink->options->columns : ES_COLUMNS_DEFAULT;
}

typedef struct {
    gboolean elevations;
    gboolean descriptions;
} Seen;

static void
write_point_cb(EsSink *sink, const EsPoint *point, gpointer data)
{
    Seen *seen = data;

    for (const char *column = columns_of(sink); *column; column++)
        append_cell(sink->text, point, *column);
    es_csv_end_row(sink->text);
    seen->elevations |= !isnan(point->elevation);
    seen->descriptions |= point->description && *point->description;
}

void
es_point_file_write(EsSink *sink)
{
    const char *columns = columns_of(sink);
    Seen seen = { 0 };

    if (sink->options->header) {
        for (const char *column = columns; *column; column++)
            es_csv_append_text(sink->text, es_column_header(*column));
        es_csv_end_row(sink->text);
    }
    es_sink_each_point(sink, write_point_cb, &seen);

    if (!strchr(columns, 'P'))
        es_report_warn(sink->report, _("The order %s leaves out the points’ names."), columns);
    if (seen.elevations && !strchr(columns, 'Z'))
        es_report_warn(sink->report, _("The order %s leaves out the elevations."), columns);
    if (seen.descriptions && !strchr(columns, 'D'))
        es_report_warn(sink->report, _("The order %s leaves out the descriptions."), columns);
    es_sink_warn_of_kind(sink, ES_ITEM_ALIGNMENT);
    es_sink_warn_of_kind(sink, ES_ITEM_PARCEL);
}
