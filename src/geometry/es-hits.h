/* What every search for crossings shares: it cuts its curve into steps, over each of which the gap
 * to the other figure is monotone; takes at most one hit from each; and merges those that are one
 * crossing seen from two sides of a knot, a joint or a tangency. */
#pragma once

#include "geometry/es-bow.h"
#include "geometry/es-crossing.h"

/* A place on the curve, as seen from the other figure. */
typedef struct {
    double s;
    double other;
    EsVec at;
    double gap;  /* the signed distance between the two */
    double skew; /* the sine of the angle between them */
    double bend; /* the curve's curvature, and the other figure's in the same sense */
    double other_bend;
} EsProbe;

typedef struct {
    EsCrossing crossing;
    double from; /* the distances between which the two figures stay within the tolerance */
    double to;
    double rank; /* of hits that merge, the lowest is kept */
    gboolean together;
} EsHit;

/* Turns the s on a span into a distance. A bridge spans the gap at a joint, and all of it has the
 * joint's distance. */
typedef struct {
    double base;
    gboolean is_bridge;
} EsRuler;

typedef struct {
    EsHit *hits;
    guint count;
    guint room;
    double tolerance;
    EsRuler ruler;
    EsRuler other_ruler;
    gboolean capped;
    EsHit first_hits[8];
} EsHits;

/* `reach` is the largest coordinate of the two figures. */
void es_hits_init(EsHits *self, double reach);
/* Appends the crossings and frees the hits. The result is that of the functions of es-crossing.h.
 */
gboolean es_hits_finish(EsHits *self, GArray *crossings);

/* Whether the step between two probes has a hit at all. */
static inline gboolean
es_hits_in_step(const EsHits *self, double gap_from, double gap_to)
{
    return es_signs_differ(gap_from, gap_to) || fabs(gap_from) <= self->tolerance ||
           fabs(gap_to) <= self->tolerance;
}

/* Adds a step's hit. `root` is where the gap changes sign, or NULL if it does not. */
void es_hits_add_step(EsHits *self, const EsProbe *from, const EsProbe *to, const EsProbe *root);

/* The searches. Each span must run forwards. */
void es_hits_cross_line(EsHits *self, const EsSpan *span, EsVec point, EsVec direction);
void es_hits_cross_circle(EsHits *self, const EsSpan *span, EsVec center, double radius);
void es_hits_cross_span(EsHits *self, const EsSpan *span, const EsSpan *other);

static inline double
es_vec_reach(EsVec a)
{
    return MAX(fabs(a.x), fabs(a.y));
}
