/* Books, figures and tables on their way out. Each asks where, works off the main thread, and tells
 * how it went. What it is given is referenced or copied. */
#pragma once

#include "render/es-export.h"
#include "viewmodel/es-book-order.h"

#include <gtk/gtk.h>

void es_output_preview(GtkWidget *parent, EsBookOrder *order);
void es_output_print(GtkWidget *parent, EsBookOrder *order);
void es_output_save_pdf(GtkWidget *parent, EsBookOrder *order);

void es_output_save_figure(GtkWidget *parent, const EsWorksheet *worksheet, EsImageFormat format,
                           gboolean true_scale);
/* As CSV: notes for people, or else plain numbers for programs. */
void es_output_save_table(GtkWidget *parent, const EsWorksheet *worksheet, const EsTable *table,
                          const char *title, gboolean as_shown);
/* The points among its results, for the field or for CAD. */
void es_output_save_points(GtkWidget *parent, const EsWorksheet *worksheet);
