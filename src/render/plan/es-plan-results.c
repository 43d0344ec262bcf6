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

/* Endless lines would rule the whole plan, so each runs from its point to its crossings. */
static void
trace_line(EsPlanFrame *frame, const EsMark *line, const GArray *results)
{
    EsVec direction = es_vec_from_heading(es_vec_heading(es_vec_sub(line->b, line->a)));
    double overshoot = OVERSHOOT / frame->scale;
    double first = 0;
    double last = 0;

    for (guint i = 0; i < results->len; i++) {
        EsVec to = es_vec_sub(g_array_index(results, EsResultPoint, i).at, line->a);

        if (fabs(es_vec_cross(direction, to)) * frame->scale < ON_LINE) {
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
        /* A construction line that a result lights is its ray. */
        gboolean matters = mark->role == ES_ROLE_GIVEN || mark->role == ES_ROLE_ANSWER ||
                           (mark->role == ES_ROLE_CONSTRUCTION && mark->key != NULL &&
                            worksheet->points->len > FEW_RESULTS);

        if (mark->shape == ES_MARK_RAY)
            es_painter_trace_segment(&frame->painter, mark->a, mark->b);
        else if (mark->shape == ES_MARK_LINE && matters)
            trace_line(frame, mark, worksheet->points);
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
    const char *text = count == 1 ? title : count <= FEW_RESULTS ? both : result->label;

    es_plan_frame_label(frame, count <= FEW_RESULTS ? ES_RANK_RESULT : ES_RANK_DETAIL,
                        (EsLabel){ .text = text,
                                   .flags = ES_TEXT_ITALIC,
                                   .color = frame->palette->roles[ES_ROLE_ANSWER],
                                   .at = result->at,
                                   .side = { 1, -1 },
                                   .optional = TRUE });
}

void
es_plan_draw_results(EsPlanFrame *frame, const EsWorksheet *worksheet)
{
    for (guint i = 0; i < worksheet->points->len; i++) {
        const EsResultPoint *result = &g_array_index(worksheet->points, EsResultPoint, i);

        if (!es_box_contains(frame->window, result->at))
            continue;
        g_array_append_val(frame->places, result->at);
        if (frame->places->len <= MAX_NAMED)
            label_result(frame, worksheet, result);
    }
    if (worksheet->points->len <= FEW_RESULTS)
        es_plan_frame_flush_symbols(frame, ES_SYMBOL_TARGET, 4.5,
                                    frame->palette->roles[ES_ROLE_ANSWER]);
    else
        es_plan_frame_flush_symbols(frame, ES_SYMBOL_DOT, 2, frame->palette->roles[ES_ROLE_ANSWER]);
}
