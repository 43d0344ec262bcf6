#include "render/plan/es-plan-page.h"

#include "notation/es-format.h"
#include "render/plan/es-plan.h"

#include <glib/gi18n.h>

/* In device units: the strip that states the scale, and the room around the job for labels. */
#define CAPTION_HEIGHT 34
#define MARGIN 56

typedef struct {
    EsJob *job;
    GPtrArray *worksheets;
    EsStyle style;
} Page;

static void
page_free(gpointer data)
{
    Page *page = data;

    es_job_unref(page->job);
    g_clear_pointer(&page->worksheets, g_ptr_array_unref);
    g_free(page);
}

double
es_plan_scale_choose(double least, EsUnit unit)
{
    static const double in_feet[] = { 1, 2, 3, 4, 5, 6, 10 };
    static const double in_metres[] = { 1, 2, 2.5, 5, 10 };
    gboolean metric = unit == ES_UNIT_METRE;
    double inches = metric ? 1 : 12;
    double wanted = MAX(least / inches, metric ? 10 : 1);
    double decade = pow(10, floor(log10(wanted)));
    const double *step = metric ? in_metres : in_feet;

    while (*step < 10 && *step * decade < wanted)
        step++;
    return *step * decade * inches;
}

char *
es_plan_scale_describe(double ratio, const EsStyle *style)
{
    gboolean metric = style->unit == ES_UNIT_METRE;
    g_autofree char *number = es_format_number(metric ? ratio : ratio / 12, 0, style);

    return metric ? g_strdup_printf(_("Scale 1:%s"), number)
                  : g_strdup_printf(_("Scale: 1 inch = %s ft"), number);
}

static EsPlan *
new_plan(const Page *page)
{
    EsPlan *plan = es_plan_new();

    es_plan_set_job(plan, page->job, page->worksheets, &page->style);
    return plan;
}

static void
draw_caption(cairo_t *cr, EsVec size, double ratio, const EsStyle *style)
{
    g_autoptr(EsTypesetter) typesetter = es_typesetter_new();
    g_autofree char *scale = es_plan_scale_describe(ratio, style);
    g_autofree char *unit =
        g_strdup_printf(_("In %s. To scale when printed at 100%%."), es_unit_name(style->unit));
    EsText *left = es_typesetter_set(typesetter, scale, (EsFont){ 15, ES_TEXT_BOLD });
    EsText *right = es_typesetter_set(typesetter, unit, (EsFont){ ES_LABEL_SIZE });
    EsColor ink = es_palette_get(ES_THEME_PAPER)->text;
    double baseline = size.y - 11;

    es_pen_apply((EsPen){ ink, 0.7, ES_DASH_SOLID }, cr);
    cairo_move_to(cr, 0, size.y - CAPTION_HEIGHT);
    cairo_rel_line_to(cr, size.x, 0);
    cairo_stroke(cr);
    es_text_draw(left, cr, es_vec(12, baseline - es_text_get_baseline(left)), ink);
    es_text_draw(
        right, cr,
        es_vec(size.x - 12 - es_text_get_size(right).x, baseline - es_text_get_baseline(right)),
        ink);
}

static void
draw_cb(cairo_t *cr, EsVec size, gpointer data)
{
    const Page *page = data;
    g_autoptr(EsPlan) plan = new_plan(page);
    EsCamera camera = es_camera(es_rectangle(0, 0, size.x, size.y - CAPTION_HEIGHT));
    /* Either foot is twelve of its own inches, and the two differ by nothing that paper shows. */
    double full_size = ES_PAPER_INCH * (page->style.unit == ES_UNIT_METRE ? 1 / 0.0254 : 12);

    es_camera_fit(&camera, es_plan_get_extent(plan), MARGIN);
    double ratio = es_plan_scale_choose(full_size / camera.scale, page->style.unit);
    camera.scale = full_size / ratio;

    es_plan_draw(plan, cr, &camera, ES_THEME_PAPER, NULL);
    draw_caption(cr, size, ratio, &page->style);
}

void
es_plan_page_add(EsBook *book, const EsJob *job, EsLinks *links, const EsStyle *style)
{
    Page *page = g_new(Page, 1);

    *page = (Page){ es_job_ref(job), links != NULL ? es_plan_list_worksheets(job, links) : NULL,
                    *style };
    page->style.unit = es_job_get_unit(job);

    g_autoptr(EsPlan) plan = new_plan(page);
    if (es_box_is_empty(es_plan_get_extent(plan)))
        page_free(page);
    else
        es_book_add_page(book, _("Plan"), draw_cb, page, page_free);
}
