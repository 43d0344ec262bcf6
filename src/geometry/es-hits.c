#include "geometry/es-hits.h"

#include <stdlib.h>
#include <string.h>

/* Figures that meet at less than this angle, 0.02″, are tangent. */
#define TOUCH_SKEW 1e-7
/* Figures run together if they stay within the tolerance for this far, and bend alike to this
 * share. Distance alone cannot tell: a spiral stays that near its tangent for a foot. */
#define TOGETHER_LENGTH 1e-4
#define TOGETHER_BEND 1e-8
/* Hits this many tolerances apart are one. */
#define SLACK 8

/* A tangency ranks by its skew, below all of these. */
enum {
    RANK_ROOT = 1,
    RANK_NEAR = 2,
    RANK_BRIDGE = 4,
};

void
es_hits_init(EsHits *self, double reach)
{
    self->hits = self->first_hits;
    self->count = 0;
    self->room = G_N_ELEMENTS(self->first_hits);
    self->tolerance = es_tolerance_at(es_vec(reach, 0));
    self->ruler = self->other_ruler = (EsRuler){ 0, FALSE };
    self->capped = FALSE;
}

static EsHit *
add_hit(EsHits *self)
{
    if (self->count == self->room) {
        EsHit *hits = g_new(EsHit, 2 * (gsize) self->room);

        memcpy(hits, self->hits, self->count * sizeof *hits);
        if (self->hits != self->first_hits)
            g_free(self->hits);
        self->hits = hits;
        self->room *= 2;
    }
    return &self->hits[self->count++];
}

static double
measure(EsRuler ruler, double s)
{
    return ruler.is_bridge ? ruler.base : ruler.base + s;
}

static double
rank_end(const EsHits *self, const EsProbe *end)
{
    if (!(fabs(end->gap) <= self->tolerance))
        return INFINITY;
    if (fabs(end->skew) <= TOUCH_SKEW)
        return fabs(end->skew);
    return RANK_NEAR + fabs(end->gap) / self->tolerance;
}

/* Looser than a hit, since the same joint may be just within the tolerance from its other side. */
static gboolean
is_near(const EsHits *self, const EsProbe *end)
{
    return fabs(end->gap) <= 2 * self->tolerance;
}

static gboolean
run_together(const EsProbe *from, const EsProbe *to)
{
    double limit = TOGETHER_BEND * MAX(fabs(from->bend), fabs(to->bend));

    return es_vec_distance(from->at, to->at) > TOGETHER_LENGTH &&
           fabs(from->bend - from->other_bend) <= limit && fabs(to->bend - to->other_bend) <= limit;
}

void
es_hits_add_step(EsHits *self, const EsProbe *from, const EsProbe *to, const EsProbe *root)
{
    double rank_from = rank_end(self, from);
    double rank_to = rank_end(self, to);
    double rank = MIN(rank_from, rank_to);
    const EsProbe *best = rank_from <= rank_to ? from : to;

    if (root != NULL && rank > RANK_ROOT) {
        best = root;
        rank = RANK_ROOT;
    }

    double near_from = measure(self->ruler, is_near(self, from) ? from->s : best->s);
    double near_to = measure(self->ruler, is_near(self, to) ? to->s : best->s);
    EsHit *hit = add_hit(self);

    *hit = (EsHit){
        .crossing = { best->at, measure(self->ruler, best->s),
                      measure(self->other_ruler, best->other), rank < RANK_ROOT },
        .from = MIN(near_from, near_to),
        .to = MAX(near_from, near_to),
        .rank = rank,
        .together = isfinite(rank_from) && isfinite(rank_to) && run_together(from, to),
    };

    /* Where elements overlap, a figure cuts both and the bridge that runs back between them. */
    if (self->ruler.is_bridge || self->other_ruler.is_bridge) {
        hit->from -= 2 * ES_MAX_BRIDGE;
        hit->to += 2 * ES_MAX_BRIDGE;
        hit->rank = RANK_BRIDGE;
        hit->crossing.touch = hit->together = FALSE;
    }
}

static int
compare_hits_cb(const void *a, const void *b)
{
    double from_a = ((const EsHit *) a)->from;
    double from_b = ((const EsHit *) b)->from;

    return (from_a > from_b) - (from_a < from_b);
}

static void
sort_hits(EsHits *self)
{
    for (guint i = 1; i < self->count; i++) {
        if (self->hits[i].from < self->hits[i - 1].from) {
            qsort(self->hits, self->count, sizeof(EsHit), compare_hits_cb);
            return;
        }
    }
}

static void
absorb(EsHit *hit, const EsHit *other)
{
    if (other->rank < hit->rank) {
        hit->crossing = other->crossing;
        hit->rank = other->rank;
    }
    hit->together |= other->together;
}

static void
merge_hits(EsHits *self)
{
    double slack = SLACK * self->tolerance;
    EsHit *last = self->hits;

    for (const EsHit *hit = last + 1; hit < self->hits + self->count; hit++) {
        if (hit->from <= last->to + slack) {
            absorb(last, hit);
            last->to = MAX(last->to, hit->to);
        } else {
            *++last = *hit;
        }
    }

    /* A closed curve ends where it starts. */
    if (last > self->hits && self->hits->from <= slack &&
        es_vec_distance(self->hits->crossing.at, last->crossing.at) <= slack) {
        self->hits->together |= last->together;
        last--;
    }
    self->count = (guint) (last - self->hits) + 1;
}

gboolean
es_hits_finish(EsHits *self, GArray *crossings)
{
    gboolean is_whole = !self->capped;

    if (self->count > 1) {
        sort_hits(self);
        merge_hits(self);
    }
    for (guint i = 0; i < self->count; i++) {
        if (self->hits[i].together)
            is_whole = FALSE;
        else
            g_array_append_val(crossings, self->hits[i].crossing);
    }
    if (self->hits != self->first_hits)
        g_free(self->hits);
    return is_whole;
}
