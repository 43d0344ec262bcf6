/* The benchmarks' highway: a tangent, a spiral, an arc and a spiral, over and over, winding
 * north-east from state-plane coordinates in feet. A longer one begins with a shorter one. */
#pragma once

#include "geometry/es-chain.h"

/* A point, and the distance and offset from which it was set out. */
typedef struct {
    EsVec at;
    double distance;
    double offset;
} EsHighwayShot;

EsChain *es_highway_new(guint element_count);
/* `count` points in random order within 300 ft of the highway. Free them with g_free(). */
EsHighwayShot *es_highway_survey(const EsChain *highway, gsize count);
