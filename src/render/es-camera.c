#include "render/es-camera.h"

#include "geometry/es-round.h"

#include <float.h>

/* From the whole range of coordinates in a few pixels, to a millionth of the unit in a few. */
#define MIN_SCALE 1e-8
#define MAX_SCALE 1e7
#define MAX_STRETCH 1e6
/* A sliver stretched to stand taller than this share of its width no longer looks like one. */
#define MAX_STRETCHED_ASPECT 0.62
/* What is shown around a lone point, in the job's unit. */
#define DEFAULT_SPAN 100.0

EsCamera
es_camera(EsBox frame)
{
    return (EsCamera){ .frame = frame, .scale = 1, .stretch = 1 };
}

static EsVec
shift_to_world(const EsCamera *self, EsVec shift)
{
    double down = self->scale * (self->mirrored ? self->stretch : -self->stretch);

    return es_vec(shift.x / self->scale, shift.y / down);
}

EsVec
es_camera_to_world(const EsCamera *self, EsVec device)
{
    EsVec shift = es_vec_sub(device, es_rectangle_middle(self->frame));

    return es_vec_add(self->center, shift_to_world(self, shift));
}

EsBox
es_camera_get_window(const EsCamera *self, double margin)
{
    EsBox frame = es_box_grow(self->frame, margin);
    EsBox window = es_box_add(ES_BOX_EMPTY, es_camera_to_world(self, frame.min));

    return es_box_add(window, es_camera_to_world(self, frame.max));
}

static EsVec
get_room(const EsCamera *self, double margin)
{
    EsVec size = es_rectangle_size(self->frame);

    return es_vec(fmax(fmax(size.x - 2 * margin, size.x / 4), 1),
                  fmax(fmax(size.y - 2 * margin, size.y / 4), 1));
}

void
es_camera_fit(EsCamera *self, EsBox extent, double margin)
{
    EsVec room = get_room(self, margin);
    EsVec size = es_rectangle_size(extent);
    double need;

    if (es_box_is_empty(extent) || !isfinite(size.x + size.y)) {
        extent = es_rectangle(0, 0, 0, 0);
        size = es_vec(0, 0);
    }
    need = fmax(size.x / room.x, size.y * self->stretch / room.y);
    if (need <= 0)
        need = DEFAULT_SPAN / fmin(room.x, room.y);
    self->center = es_rectangle_middle(extent);
    self->scale = CLAMP(1 / need, MIN_SCALE, MAX_SCALE);
}

void
es_camera_fit_stretched(EsCamera *self, EsBox extent, double margin)
{
    EsVec room = get_room(self, margin);
    EsVec size = es_rectangle_size(extent);
    double most = fmin(room.y / room.x, MAX_STRETCHED_ASPECT) * size.x / size.y;

    self->stretch = 1;
    if (size.x > 0 && size.y > 0 && most >= 2)
        self->stretch = floor(es_round_down_finely(fmin(most, MAX_STRETCH)));
    es_camera_fit(self, extent, margin);
}

void
es_camera_reframe(EsCamera *self, EsBox frame)
{
    self->center = es_camera_to_world(self, es_rectangle_middle(frame));
    self->frame = frame;
}

void
es_camera_pan(EsCamera *self, EsVec shift)
{
    self->center = es_vec_sub(self->center, shift_to_world(self, shift));
}

void
es_camera_zoom(EsCamera *self, EsVec about, double factor)
{
    EsVec fixed = es_camera_to_world(self, about);
    /* A pixel stays a hundred steps of a double wide, so that lines do not turn to stairs. */
    double finest = 1 / (100 * DBL_EPSILON * fmax(es_vec_length(fixed), 1));
    double most = fmax(fmin(finest, MAX_SCALE), self->scale);

    self->scale = fmax(fmin(self->scale * factor, most), MIN_SCALE);
    es_camera_pan(self, es_vec_sub(about, es_camera_to_device(self, fixed)));
}
