/* A spot on an alignment, and its working on whichever kind of element it falls.
 *
 * It is worked in a frame at one end of the element, the origin: x runs along the tangent there,
 * whose azimuth is α, and y toward the inside of the curve (to the right, on a tangent). `l` is the
 * length from the origin. An exit spiral's origin is its ST, so that its frame looks down-station.
 * Each function that shows adds steps to the current section.
 */
#pragma once

#include "sheets/alignment/es-stretch.h"

/* What a check of a length or coordinate may misclose by. */
#define ES_SPOT_TOLERANCE 1e-5

typedef enum {
    ES_SPOT_TANGENT, /* a tangent produced beyond an end, too */
    ES_SPOT_ARC,
    ES_SPOT_SPIRAL,     /* a clothoid with a straight end */
    ES_SPOT_TRANSITION, /* any other */
} EsSpotKind;

typedef struct {
    EsWorksheet *sheet;
    const EsAlignment *alignment;
    double distance;
    guint index;
    EsElement *element;
    EsSpotKind kind;
    gboolean produced; /* beyond an end of the alignment, or past an angle point */
    gboolean backward; /* the frame looks down-station */
    gboolean left;     /* y is to the left of x */
    EsJoint origin;
    EsJoint end;
    double l;
} EsSpot;

EsSpot es_spot_at(EsWorksheet *sheet, const EsAlignment *alignment, double distance);
/* The same on the element `index`, where `distance` may be the joint with the next. */
EsSpot es_spot_on(EsWorksheet *sheet, const EsAlignment *alignment, guint index, double distance);

/* The spot of `at`, which is `offset` from the alignment at `distance`. At an angle point that may
 * be on the element behind, or on either one produced. */
EsSpot es_spot_beside(EsWorksheet *sheet, const EsAlignment *alignment, double distance,
                      double offset, EsVec at);
/* The unit tangent there. */
EsVec es_spot_get_ahead(const EsAlignment *alignment, double distance, double offset, EsVec at);

/* The element's own s at a length from the origin. */
double es_spot_get_s(const EsSpot *self, double l);

/* `pattern` with the origin's code for each @, and each ± and ∓ resolved: the upper sign holds
 * where y is to the right of x. Scratch text. */
const char *es_spot_formula(const EsSpot *self, const char *pattern);
/* es_step() with such a pattern. */
double es_spot_step(const EsSpot *self, const char *key, const char *symbol, const char *name,
                    EsQuantity quantity, const char *pattern);

/* Says which element it is, and states its origin, α and its curvature. This comes first. */
void es_spot_show_element(const EsSpot *self);
/* l from the symbol Sta, and Sta from l. */
void es_spot_show_length(const EsSpot *self);
void es_spot_show_station(const EsSpot *self, const char *key);
/* From l: the turn θ, and the chord c at the deflection δ. */
void es_spot_show_chord(const EsSpot *self);
/* After that: the centerline point C, and the direction Az ahead there, which has the key
 * "azimuth" if `keyed`. */
void es_spot_show_centerline(const EsSpot *self, gboolean keyed);
/* After that: the point Q at the symbol `offset`, whose keys are N and E if `keyed`. */
EsVec es_spot_show_offset_point(const EsSpot *self, const char *offset, gboolean keyed);

/* After es_spot_show_element(): the given point P in the frame, as xP and yP. */
void es_spot_show_in_frame(const EsSpot *self);
/* After es_spot_show_element(), on an arc: its radius point RP. */
void es_spot_show_radius_point(const EsSpot *self);

/* Checks `at`, the point at the symbol `offset`, by a route that does not start at the origin. */
void es_spot_check(const EsSpot *self, const char *offset, EsVec at);

/* Adds a view of the alignment around the spot, with the tie to `at`, which is `offset` away. */
EsView *es_spot_draw(const EsSpot *self, double offset, EsVec at);
