/* Books and figures as the bytes of a file, for the caller to write. Each gives NULL and a
 * G_IO_ERROR if cairo fails or the work is cancelled. None needs a display. */
#pragma once

#include "render/es-book.h"
#include "render/es-drawing.h"

/* Vector, with real text. `cancellable` and `progress` may be NULL. */
GBytes *es_export_pdf(EsBook *book, GCancellable *cancellable, EsBookProgressFunc progress,
                      gpointer data, GError **error);

typedef enum {
    ES_IMAGE_SVG,
    ES_IMAGE_PNG, /* two pixels to a device unit */
} EsImageFormat;

/* Whatever `draw` paints, in device units from 0, 0 to `size`. */
GBytes *es_export_image(EsImageFormat format, EsVec size, EsPageFunc draw, gpointer data,
                        GError **error);
/* The worksheet's figure with every view fitted, in the light theme. */
GBytes *es_export_figure(const EsWorksheet *worksheet, EsImageFormat format, gboolean true_scale,
                         GError **error);
