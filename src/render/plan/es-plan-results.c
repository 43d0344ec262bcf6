/* What saved calculations found on the ground, with the lines and rays that they found it by. */
#include "render/plan/es-plan-frame.h"

/* A calculation with more points than this, as a stakeout has, names them only where there is room
 * and without its own name. */
#define FEW_RESULTS 4
#define MAX_NAMED 200
/* In device units: how far a line is drawn past the last thing on it, and how near "on it" is. */
#define OVERSHOOT 18
#define ON_LINE 0.5

/* Spares solving reports and descriptions, which may be long, at every move of a drag. */
static gboolean
takes_a_place(const EsSheet *sheet)
{
    for (const EsField *const *field = sheet->fields; *field != NULL; field++)
        if ((*field)->kind == ES_FIELD_POINT ||
            ((*field)->kind == ES_FIELD_STATION && (*field)->on != NULL))
            return TRUE;
    return FALSE;
}

static const EsView *
find_ground_view(const EsWorksheet *worksheet)
{
    for (guint i = 0; i < worksheet->views->len; i++) {
        const EsView *view = worksheet->views->pdata[i];

        if (view->ground && view->kind == ES_VIEW_MAIN)
            return view;
    }
    return NULL;
}

GPtrArray *
es_plan_list_worksheets(const EsJob *job, EsLinks *links)
{
    GPtrArray *worksheets = g_ptr_array_new_with_free_func((GDestroyNotify) es_worksheet_unref);

    for (guint i = 0; i < es_job_count(job, ES_ITEM_CALCULATION); i++) {
        const EsCalculation *calculation = es_job_get_calculation(job, i);
        const EsSheet *sheet = es_sheet_lookup(calculation->sheet);
        g_autoptr(EsWorksheet) worksheet = NULL;

        if (sheet != NULL && takes_a_place(sheet))
            worksheet = es_links_solve(links, job, calculation->name);
        if (worksheet != NULL && !worksheet->refused && find_ground_view(worksheet) != NULL)
            g_ptr_array_add(worksheets, g_steal_pointer(&worksheet));
    }
    return worksheets;
}

gboolean
es_plan_shows_result(const EsWorksheet *worksheet, const EsResultPoint *result)
{
    const EsResultPoint *first = &g_array_index(worksheet->points, EsResultPoint, 0);

    return result == first || !es_result_point_is_picked(first);
}

static gboolean
is_circle(const GArray *path)
{
    const EsSpan *span = (const EsSpan *) path->data;

    return path->len == 1 && es_element_get_spec(span->element)->kind == ES_ELEMENT_ARC &&
           fabs((span->to - span->from) * es_element_curvature(span->element, 0)) > 1.99 * G_PI;
}

/* As with a compass, only a short arc is struck through each point that the circle fixes. */
static void
trace_circle(EsPlanFrame *frame, const EsSpan *circle, const EsWorksheet *worksheet)
{
    const EsElementSpec *spec = es_element_get_spec(circle->element);
    double radius = 1 / fabs(spec->curvature_start);
    EsVec center = es_element_point(circle->element, 0, -1 / spec->curvature_start);
    double half = MIN(2 * OVERSHOOT / frame->scale / radius, G_PI / 6);

    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);
        EsVec out = es_vec_sub(result->at, center);

        if (es_plan_shows_result(worksheet, result) &&
            fabs(es_vec_length(out) - radius) * frame->scale < ON_LINE) {
            g_autoptr(EsElement) arc =
                es_element_new_arc(center, radius, es_vec_heading(out) - half, 2 * half);
            EsSpan span = es_span_whole(arc, 0);

            es_painter_trace_span(&frame->painter, &span);
        }
    }
}

/* Endless lines would rule the whole plan, so each runs from its point to its crossings. */
static void
trace_line(EsPlanFrame *frame, const EsMark *line, const EsWorksheet *worksheet)
{
    EsVec direction = es_vec_from_heading(es_vec_heading(es_vec_sub(line->b, line->a)));
    double overshoot = OVERSHOOT / frame->scale;
    double first = 0;
    double last = 0;

    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);
        EsVec to = es_vec_sub(result->at, line->a);

        if (es_plan_shows_result(worksheet, result) &&
            fabs(es_vec_cross(direction, to)) * frame->scale < ON_LINE) {
            first = MIN(first, es_vec_dot(direction, to));
            last = MAX(last, es_vec_dot(direction, to));
        }
    }
    es_painter_trace_segment(&frame->painter, es_vec_step(line->a, direction, first - overshoot),
                             es_vec_step(line->a, direction, last + overshoot));
}

void
es_plan_draw_workings(EsPlanFrame *frame, const EsWorksheet *worksheet)
{
    const EsView *view = find_ground_view(worksheet);
    EsPen pen = es_plan_frame_get_hairline(frame);

    for (guint i = 0; i < view->marks->len; i++) {
        const EsMark *mark = view->marks->pdata[i];
        /* A centerline that a result lights is the sheet's own curve, and a construction line that
         * one lights is its ray. */
        gboolean matters = mark->role == ES_ROLE_GIVEN || mark->role == ES_ROLE_ANSWER ||
                           (mark->role == ES_ROLE_CENTERLINE && mark->shape == ES_MARK_PATH &&
                            mark->key != NULL) ||
                           (mark->role == ES_ROLE_CONSTRUCTION && mark->key != NULL &&
                            worksheet->points->len > FEW_RESULTS);

        if (mark->shape == ES_MARK_RAY)
            es_painter_trace_segment(&frame->painter, mark->a, mark->b);
        else if (mark->shape == ES_MARK_LINE && matters)
            trace_line(frame, mark, worksheet);
        else if (mark->shape == ES_MARK_PATH && matters && is_circle(mark->path))
            trace_circle(frame, &g_array_index(mark->path, EsSpan, 0), worksheet);
        else if (mark->shape == ES_MARK_PATH && matters)
            es_painter_trace_path(&frame->painter, mark->path);
    }
    es_painter_stroke(&frame->painter, pen);
}

static void
label_result(EsPlanFrame *frame, const EsWorksheet *worksheet, const EsResultPoint *result)
{
    const char *title = es_worksheet_get_title(worksheet);
    guint count = worksheet->points->len;
    g_autofree char *both = g_strjoin(": ", title, result->label, NULL);
    const char *text = count == 1 || es_result_point_is_picked(result) ? title
                       : count <= FEW_RESULTS                          ? both
                                                                       : result->label;

    es_plan_frame_label(frame, count <= FEW_RESULTS ? ES_RANK_RESULT : ES_RANK_DETAIL,
                        (EsLabel){ .text = text,
                                   .flags = ES_TEXT_ITALIC,
                                   .color = frame->palette->roles[ES_ROLE_ANSWER],
                                   .at = result->at,
                                   .side = { 1, -1 },
                                   .optional = TRUE });
}

typedef struct {
    const char *source;
    GHashTable *keys;
} Stored;

static void
note_stored_cb(const EsPoint *point, gpointer data)
{
    const Stored *stored = data;

    if (g_str_equal(point->source, stored->source))
        g_hash_table_add(stored->keys, (gpointer) point->result);
}

void
es_plan_draw_results(EsPlanFrame *frame, const EsWorksheet *worksheet, const EsPointSet *points)
{
    g_autoptr(GHashTable) stored = g_hash_table_new(g_str_hash, g_str_equal);

    es_point_set_foreach_stored(points, note_stored_cb,
                                &(Stored){ worksheet->calculation->name, stored });
    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);

        if (!es_box_contains(frame->window, result->at) || !es_plan_shows_result(worksheet, result))
            continue;
        g_array_append_val(frame->places, result->at);
        /* One that is stored goes by its point's name. */
        if (frame->places->len <= MAX_NAMED && !g_hash_table_contains(stored, result->key))
            label_result(frame, worksheet, result);
    }
    if (worksheet->points->len <= FEW_RESULTS)
        es_plan_frame_flush_symbols(frame, ES_SYMBOL_TARGET, 3.8,
                                    frame->palette->roles[ES_ROLE_ANSWER]);
    else
        es_plan_frame_flush_symbols(frame, ES_SYMBOL_DOT, 3.2,
                                    frame->palette->roles[ES_ROLE_ANSWER]);
}
