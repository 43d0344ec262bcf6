/* Seeded random elements and chains for the kernel's property tests. */
#pragma once

#include "geometry/es-chain.h"

/* State-plane coordinates at which a double steps by 1.9e-9. */
#define ES_TEST_FAR es_vec(2300000.125, 13700000.375)

/* `usual` rounds, or a hundred times as many under `-m thorough`. */
int es_test_rounds(int usual);
double es_test_between(GRand *rand, double low, double high);
/* Spread evenly over the orders of magnitude. */
double es_test_magnitude(GRand *rand, double low, double high);

/* Any kind, turning by up to `turn`: from or to a tangent, between two radii near or far apart, or
 * through an inflection. */
EsElementSpec es_test_random_spec(GRand *rand, EsVec start, double turn);
EsElement *es_test_random_element(GRand *rand, EsVec start, double turn);
/* Elements that meet with one heading, some of them of length 0. */
EsChain *es_test_random_chain(GRand *rand, EsVec start, guint count, double turn);
/* A chain of specs, each of which keeps its own start and heading. */
EsChain *es_test_chain_from_specs(const EsElementSpec *specs, guint count);

/* The highway spiral of the benchmark, R 2864.789 and Ls 200, heading east and turning left. */
EsElement *es_test_highway_spiral(EsVec start);
EsVec es_test_direction(EsVec from, EsVec to);

#define es_assert_near(a, b, tolerance) g_assert_cmpfloat(fabs((a) - (b)), <=, (tolerance))
#define es_assert_same_point(a, b, tolerance)                                                      \
    g_assert_cmpfloat(es_vec_distance((a), (b)), <=, (tolerance))
