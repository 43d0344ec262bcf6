/* The choices of one export, and the writing of it.
 *
 * Signal "changed": a choice is another than before.
 */
#pragma once

#include "formats/exchange/es-export.h"
#include "render/plan/es-plan.h"
#include "viewmodel/es-task.h"

#define ES_TYPE_EXPORTER (es_exporter_get_type())
G_DECLARE_FINAL_TYPE(EsExporter, es_exporter, ES, EXPORTER, GObject)

/* Something that can be ticked for a selection. */
typedef struct {
    EsItemKind kind;
    char *name; /* NULL for points */
    char *title;
    gboolean all_points;
    gboolean ticked;
} EsExportItem;

/* References `job`. What `focus`, which may be NULL, has selected starts out ticked. */
EsExporter *es_exporter_new(const EsJob *job, const EsPlanFocus *focus);

/* Of EsExportItem; borrowed. */
const GArray *es_exporter_get_items(EsExporter *self);
void es_exporter_tick(EsExporter *self, guint index, gboolean ticked);
void es_exporter_set_whole_job(EsExporter *self, gboolean whole_job);

/* It starts as LandXML, or as a point file for a job of points alone. */
EsFormat es_exporter_get_format(EsExporter *self);
void es_exporter_set_format(EsExporter *self, EsFormat format);
void es_exporter_set_columns(EsExporter *self, const char *columns, gboolean header);
/* Why the order of columns is refused, or NULL; borrowed. */
const char *es_exporter_get_refusal(EsExporter *self);
/* Why the choices leave nothing to write, or NULL; static. */
const char *es_exporter_explain_lack(EsExporter *self);
/* Whether the choices are sound, and leave anything to write. */
gboolean es_exporter_is_ready(EsExporter *self);

void es_exporter_set_file(EsExporter *self, GFile *file);
/* An EsTaskFunc whose data is the exporter. Nothing may be set while it runs. */
gboolean es_exporter_write(EsTask *task, gpointer data, GError **error);
/* Of the last writing; borrowed. */
const EsReport *es_exporter_get_report(EsExporter *self);
