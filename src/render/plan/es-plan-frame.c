#include "render/plan/es-plan-frame.h"

/* More messages than this would hide the plan; the other faults are only marked. */
#define MAX_FAULT_LABELS 3
#define FAULT_LINE_LENGTH 44

void
es_plan_frame_init(EsPlanFrame *self)
{
    for (int rank = 0; rank < ES_RANK_COUNT; rank++)
        self->labels[rank] = g_array_new(FALSE, FALSE, sizeof(EsLabel));
    self->texts = g_string_chunk_new(4096);
    self->places = g_array_new(FALSE, FALSE, sizeof(EsVec));
    self->indices = g_array_new(FALSE, FALSE, sizeof(guint));
}

void
es_plan_frame_clear(EsPlanFrame *self)
{
    for (int rank = 0; rank < ES_RANK_COUNT; rank++)
        g_array_unref(self->labels[rank]);
    g_string_chunk_free(self->texts);
    g_array_unref(self->places);
    g_array_unref(self->indices);
}

void
es_plan_frame_label(EsPlanFrame *self, EsRank rank, EsLabel label)
{
    label.at = es_camera_to_device(&self->painter.camera, label.at);
    if (!es_box_contains(self->painter.camera.frame, label.at))
        return;

    label.text = g_string_chunk_insert(self->texts, label.text);
    label.side.y = -label.side.y;
    label.along = es_vec(label.along.x * self->scale, -label.along.y * self->scale);
    if (label.size == 0)
        label.size = ES_PLAN_SMALL_TEXT;
    g_array_append_val(self->labels[rank], label);
}

/* Where a name and its second line have no room, the name alone may. */
static void
place(EsPlanFrame *self, EsLabel label)
{
    const char *line_end = strchr(label.text, '\n');

    if (es_labels_place(self->painter.labels, &label) || line_end == NULL)
        return;
    label.text = g_string_chunk_insert_len(self->texts, label.text, line_end - label.text);
    es_labels_place(self->painter.labels, &label);
}

void
es_plan_frame_place_labels(EsPlanFrame *self)
{
    for (int rank = 0; rank < ES_RANK_COUNT; rank++) {
        GArray *labels = self->labels[rank];

        for (guint i = 0; i < labels->len; i++)
            place(self, g_array_index(labels, EsLabel, i));
        g_array_set_size(labels, 0);
    }
}

gboolean
es_plan_frame_has_focus(const EsPlanFrame *self, EsItemKind kind, const char *name)
{
    return self->focus.kind == kind && g_strcmp0(self->focus.name, name) == 0;
}

EsPen
es_plan_frame_get_hairline(const EsPlanFrame *self)
{
    return (EsPen){ self->palette->faint, 0.7 * self->palette->weight, ES_DASH_SOLID };
}

void
es_plan_frame_flush_symbols(EsPlanFrame *self, EsSymbol symbol, double radius, EsColor color)
{
    if (self->places->len > 0)
        es_painter_draw_symbols(&self->painter, (EsVec *) self->places->data, self->places->len,
                                symbol, radius, color);
    g_array_set_size(self->places, 0);
}

static char *
wrap(const char *message)
{
    char *text = g_strdup(message);
    const char *line = text;
    char *space = NULL;

    for (char *c = text; *c != '\0'; c++) {
        if (*c == ' ')
            space = c;
        if (space != NULL && c - line > FAULT_LINE_LENGTH) {
            *space = '\n';
            line = space + 1;
            space = NULL;
        }
    }
    return text;
}

void
es_plan_frame_draw_faults(EsPlanFrame *self, const GArray *faults)
{
    EsPen pen = es_palette_get_pen(self->palette, ES_ROLE_FAULT, FALSE);

    for (guint i = 0; i < faults->len; i++) {
        const EsFault *fault = &g_array_index(faults, EsFault, i);
        EsVec from = fault->from;
        EsVec to = fault->to;

        if (!es_clip_segment(self->window, &from, &to))
            continue;
        es_painter_trace_segment(&self->painter, from, to);
        g_array_append_val(self->places, fault->from);
        g_array_append_val(self->places, fault->to);
        if (self->labels[ES_RANK_FAULT]->len < MAX_FAULT_LABELS) {
            g_autofree char *text = wrap(fault->message);

            es_plan_frame_label(
                self, ES_RANK_FAULT,
                (EsLabel){ .text = text, .color = pen.color, .at = es_vec_lerp(from, to, 0.5) });
        }
    }
    if (self->places->len > 0)
        es_painter_stroke(&self->painter, (EsPen){ pen.color, 2 * pen.width, ES_DASH_SOLID });
    es_plan_frame_flush_symbols(self, ES_SYMBOL_CROSS, 6, pen.color);
}
