/* A camera: from the world to a rectangle of the device, all in doubles.
 *
 * Device units are a screen's logical pixels, with y running down; paper scales them as a whole.
 */
#pragma once

#include "geometry/es-vec.h"

/* Points, 72 to the inch, to a device unit on paper. */
#define ES_PAPER_SCALE 0.625
/* An inch of paper, in device units. */
#define ES_PAPER_INCH (72 / ES_PAPER_SCALE)

typedef struct {
    EsBox frame;       /* on the device */
    EsVec center;      /* the world's point at the middle of the frame */
    double scale;      /* device units to one unit of x */
    double stretch;    /* how many times larger y is drawn than x; 1 is true scale */
    gboolean mirrored; /* the world's y runs down the device */
} EsCamera;

/* The middle of `frame` looks at the origin, one to one. */
EsCamera es_camera(EsBox frame);

static inline EsVec
es_camera_to_device(const EsCamera *self, EsVec world)
{
    double down = self->scale * (self->mirrored ? self->stretch : -self->stretch);

    return es_vec((self->frame.min.x + self->frame.max.x) / 2 +
                      (world.x - self->center.x) * self->scale,
                  (self->frame.min.y + self->frame.max.y) / 2 + (world.y - self->center.y) * down);
}

EsVec es_camera_to_world(const EsCamera *self, EsVec device);
/* The world that the frame shows, with `margin` device units more on each side. */
EsBox es_camera_get_window(const EsCamera *self, double margin);

/* Shows all of `extent`, `margin` device units inside the frame, and keeps the stretch. An extent
 * that is empty or a single point gets a sensible scale. */
void es_camera_fit(EsCamera *self, EsBox extent, double margin);
/* The same, with the largest round stretch that fits, and never less than 1. */
void es_camera_fit_stretched(EsCamera *self, EsBox extent, double margin);
/* Moves the frame's edges and leaves the picture where it is. */
void es_camera_reframe(EsCamera *self, EsBox frame);
/* Moves the picture by `shift` device units. */
void es_camera_pan(EsCamera *self, EsVec shift);
/* Magnifies by `factor`, within what doubles can show; what lies at the device point stays. */
void es_camera_zoom(EsCamera *self, EsVec about, double factor);

static inline EsBox
es_rectangle(double x, double y, double width, double height)
{
    return (EsBox){ { x, y }, { x + width, y + height } };
}

static inline EsVec
es_rectangle_size(EsBox box)
{
    return es_vec_sub(box.max, box.min);
}

static inline EsVec
es_rectangle_middle(EsBox box)
{
    return es_vec_lerp(box.min, box.max, 0.5);
}
