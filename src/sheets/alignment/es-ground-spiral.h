/* One spiral on the ground, typed or taken from elsewhere: what its sheets share.
 *
 * P0 is the spiral's flatter end and α the direction from there into the curve. `s` is a length
 * from P0, so on an exit spiral it runs down-station; an offset OS is still to the right looking
 * up-station.
 */
#pragma once

#include "sheets/alignment/es-example.h"
#include "sheets/spiral/es-spiral-steps.h"

extern const EsField es_field_spiral_start;
extern const EsField es_field_spiral_azimuth;
extern const EsField es_field_spiral_offset;
extern const EsField es_field_spiral_along; /* s */

#define ES_GROUND_SPIRAL_FIELDS                                                                    \
    ES_ONE_SPIRAL_FIELDS, &es_field_spiral_start, &es_field_spiral_azimuth

/* es_spiral_read(), and then its place on the ground, as N_P0, E_P0 and α, and the offset toward
 * the inside, w. FALSE when it has refused a field. */
gboolean es_ground_spiral_read(EsSpiral *self, EsWorksheet *sheet);
/* Refuses an s that is past the spiral's end. */
gboolean es_ground_spiral_allows_length(const EsSpiral *self);

/* Between the spiral's frame and the ground. */
EsVec es_ground_spiral_place(const EsSpiral *self, EsVec in_frame);
EsVec es_ground_spiral_find(const EsSpiral *self, EsVec on_ground);
/* The true curve on the ground, from P0. */
EsElement *es_ground_spiral_new_element(const EsSpiral *self);

/* From s and w: the steps to the point Q, with the keys station, N, E and azimuth. */
EsVec es_ground_spiral_show_point(const EsSpiral *self);
/* The station at `s`, with the offset; scratch text. */
const char *es_ground_spiral_describe(const EsSpiral *self, double s);

/* Adds the view of the ground: the spiral over its tangent, and its offset. */
EsView *es_ground_spiral_draw(const EsSpiral *self);
/* The curve at the offset, near `s`, for an inset. */
void es_ground_spiral_draw_near(const EsSpiral *self, EsView *inset, double s);

/* For a `prepare`: starts `example`. If the spiral is taken from elsewhere, it fits the place, the
 * offset and s to that, and returns TRUE with `source` on the ground. */
gboolean es_ground_spiral_prepare(EsExample *example, EsJob *job, EsCalculation *calculation,
                                  const char *decided, EsSpiralSource *source);
/* The whole `prepare` of a sheet that needs no more than that. */
void es_ground_spiral_prepare_length(EsJob *job, EsCalculation *calculation, const char *decided);
