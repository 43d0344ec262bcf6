/* Pictures in memory, for the renderer's tests. */
#pragma once

#include "render/es-palette.h"

typedef cairo_t EsTestPicture;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsTestPicture, cairo_destroy)

static inline cairo_t *
es_test_picture_new(int width, int height)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(surface);

    cairo_surface_destroy(surface);
    return cr;
}

/* 0xRRGGBB. */
static inline guint32
es_test_picture_get_pixel(cairo_t *cr, int x, int y)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    const guint32 *pixels;

    cairo_surface_flush(surface);
    pixels = (const guint32 *) (gpointer) cairo_image_surface_get_data(surface);
    return pixels[y * cairo_image_surface_get_stride(surface) / 4 + x] & 0xffffff;
}

/* From 0 for white to 1 for black. */
static inline double
es_test_picture_get_darkness(cairo_t *cr, int x, int y)
{
    return 1 - (es_test_picture_get_pixel(cr, x, y) >> 8 & 0xff) / 255.0;
}
