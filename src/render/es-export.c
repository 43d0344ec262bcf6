#include "render/es-export.h"

#include "config.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#define PAGINATING_SHARE 0.5 /* of the time that a PDF takes */
#define PNG_SCALE 2
#define FIGURE_WIDTH 900.0
#define MIN_FIGURE_HEIGHT 300.0
#define MAX_FIGURE_HEIGHT 1000.0

typedef struct {
    EsBookProgressFunc report;
    gpointer data;
} Progress;

static cairo_status_t
append_cb(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

/* Destroys `cr` and its surface, which writes the last of the file; `bytes` is taken. cairo keeps
 * its first error and draws nothing after it, so only asking finds one. */
static GBytes *
finish(cairo_t *cr, cairo_status_t status, GByteArray *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(cr);

    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_status(cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_destroy(cr);
    if (status == CAIRO_STATUS_SUCCESS)
        return g_byte_array_free_to_bytes(bytes);
    g_byte_array_unref(bytes);
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The drawing could not be made: %s."),
                cairo_status_to_string(status));
    return NULL;
}

/* Takes `surface`. */
static cairo_t *
start(cairo_surface_t *surface)
{
    cairo_t *cr = cairo_create(surface);

    cairo_surface_destroy(surface);
    return cr;
}

static void
paginating_cb(double share, gpointer data)
{
    const Progress *progress = data;

    if (progress->report != NULL)
        progress->report(share * PAGINATING_SHARE, progress->data);
}

static void
describe_pdf(cairo_surface_t *surface, EsBook *book)
{
    const char *project = es_job_get_title(es_book_get_job(book), ES_TITLE_PROJECT);
    guint n_parts = es_book_count_parts(book);
    guint page;
    const char *first = es_book_get_part(book, 0, &page);
    g_autofree char *title = g_utf8_make_valid(n_parts > 1 ? project : first, -1);

    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Easement " ES_VERSION);
    for (guint i = 0; i < n_parts && n_parts > 1; i++) {
        g_autofree char *name = g_utf8_make_valid(es_book_get_part(book, i, &page), -1);
        g_autofree char *link = g_strdup_printf("page=%u", page + 1);

        cairo_pdf_surface_add_outline(surface, CAIRO_PDF_OUTLINE_ROOT, name, link, 0);
    }
}

GBytes *
es_export_pdf(EsBook *book, GCancellable *cancellable, EsBookProgressFunc progress, gpointer data,
              GError **error)
{
    EsVec size = es_paper_get_size(es_book_get_paper(book));
    GByteArray *bytes;
    guint n_pages;
    cairo_t *cr;

    if (!es_book_paginate(book, cancellable, paginating_cb, &(Progress){ progress, data }, error))
        return NULL;
    n_pages = es_book_count_pages(book);
    if (n_pages == 0) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("There is nothing to print."));
        return NULL;
    }
    bytes = g_byte_array_new();
    cr = start(cairo_pdf_surface_create_for_stream(append_cb, bytes, size.x, size.y));
    for (guint page = 0; page < n_pages; page++) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error)) {
            g_bytes_unref(finish(cr, CAIRO_STATUS_SUCCESS, bytes, NULL));
            return NULL;
        }
        es_book_draw_page(book, page, cr);
        cairo_show_page(cr);
        if (progress != NULL)
            progress(PAGINATING_SHARE + (1 - PAGINATING_SHARE) * (page + 1) / n_pages, data);
    }
    describe_pdf(cairo_get_target(cr), book);
    return finish(cr, CAIRO_STATUS_SUCCESS, bytes, error);
}

GBytes *
es_export_image(EsImageFormat format, EsVec size, EsPageFunc draw, gpointer data, GError **error)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_status_t status = CAIRO_STATUS_SUCCESS;
    cairo_t *cr;

    if (format == ES_IMAGE_SVG) {
        cr = start(cairo_svg_surface_create_for_stream(append_cb, bytes, size.x, size.y));
        draw(cr, size, data);
    } else {
        cr = start(cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int) ceil(size.x * PNG_SCALE),
                                              (int) ceil(size.y * PNG_SCALE)));
        cairo_scale(cr, PNG_SCALE, PNG_SCALE);
        draw(cr, size, data);
        status = cairo_surface_write_to_png_stream(cairo_get_target(cr), append_cb, bytes);
    }
    return finish(cr, status, bytes, error);
}

static void
draw_figure_cb(cairo_t *cr, EsVec size, gpointer drawing)
{
    es_drawing_set_size(drawing, size.x, size.y);
    es_drawing_draw(drawing, cr);
}

GBytes *
es_export_figure(const EsWorksheet *worksheet, EsImageFormat format, gboolean true_scale,
                 GError **error)
{
    g_autoptr(EsDrawing) drawing = NULL;
    double height;

    if (worksheet->views->len == 0) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("This sheet has no figure."));
        return NULL;
    }
    drawing = es_drawing_new();
    es_drawing_set_true_scale(drawing, true_scale);
    es_drawing_set_worksheet(drawing, worksheet);
    height = ceil(es_drawing_suggest_height(drawing, FIGURE_WIDTH));
    return es_export_image(
        format, es_vec(FIGURE_WIDTH, CLAMP(height, MIN_FIGURE_HEIGHT, MAX_FIGURE_HEIGHT)),
        draw_figure_cb, drawing, error);
}
