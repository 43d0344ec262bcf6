/* A book of printed pages, each with a border and a title block. The preview, the printer and the
 * PDF all draw it by es_book_draw_page().
 *
 * Add the parts, paginate, and draw. One thread at a time may use a book, but it need not be the
 * same one: paginate in a worker and draw in the main thread. Lengths are points, 72 to the inch.
 */
#pragma once

#include "render/es-camera.h"
#include "sheets/es-worksheet.h"

#include <cairo.h>
#include <gio/gio.h>

typedef enum {
    ES_PAPER_LETTER,
    ES_PAPER_A4,
} EsPaper;

/* "letter" or "a4". */
gboolean es_paper_from_id(const char *id, EsPaper *paper);
/* Upright. */
EsVec es_paper_get_size(EsPaper paper);

/* Draws in black, in device units from 0, 0 to `size`, the room inside the border and under the
 * title block; `cr` is clipped to it. It may be called in any thread. */
typedef void (*EsPageFunc)(cairo_t *cr, EsVec size, gpointer data);
/* Called in the working thread, with the share of the work that is done, from 0 to 1. */
typedef void (*EsBookProgressFunc)(double share, gpointer data);

typedef struct EsBook EsBook;

/* The title block is filled in from `job`, which is referenced. */
EsBook *es_book_new(const EsJob *job, EsPaper paper);
void es_book_unref(EsBook *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsBook, es_book_unref)

EsPaper es_book_get_paper(const EsBook *self);
const EsJob *es_book_get_job(const EsBook *self);
/* Opens the book with a list of its parts and their sheet numbers. */
void es_book_set_contents(EsBook *self, gboolean contents);
/* Draws figures with no exaggeration. */
void es_book_set_true_scale(EsBook *self, gboolean true_scale);

/* Starts on a new page, and is referenced. A refused worksheet prints as not solved, with what was
 * given and why it was refused, and no results. */
void es_book_add_worksheet(EsBook *self, const EsWorksheet *worksheet);
/* Starts on a new page, under its own title, and is taken. */
void es_book_add_table(EsBook *self, EsTable *table, const EsStyle *style);
/* One whole page. `destroy` may be NULL. */
void es_book_add_page(EsBook *self, const char *title, EsPageFunc draw, gpointer data,
                      GDestroyNotify destroy);

/* Fails only when cancelled. Does nothing if nothing has changed since it last ran. */
gboolean es_book_paginate(EsBook *self, GCancellable *cancellable, EsBookProgressFunc progress,
                          gpointer data, GError **error);
/* The contents, the worksheets and the drawn pages. */
guint es_book_count_parts(const EsBook *self);
/* These three paginate if that has not been done. A part's title is borrowed. */
const char *es_book_get_part(EsBook *self, guint index, guint *first_page);
guint es_book_count_pages(EsBook *self);
/* `page` counts from 0. The origin of `cr` is the paper's top left corner and its unit the point:
 * a GtkPrintOperation wants use-full-page and GTK_UNIT_POINTS. The paper itself is not painted. */
void es_book_draw_page(EsBook *self, guint page, cairo_t *cr);
