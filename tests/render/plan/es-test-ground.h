/* Jobs for the tests of the plan and its editors. */
#pragma once

#include "es-test-jobs.h"

/* Alignment Main, due east from N 5000, E 4000 to PI 1 at N 5000, E 5500, and on to N 4100, E 6700,
 * with R 1000 and spirals of 200; it starts at 10+00 and has the offset ROW at 50 LT. Points 1 to 4
 * are the corners of Lot 1, 200 east by 150 north from N 5200, E 4200. All is moved by `shift`. */
EsJob *es_test_job_new(EsVec shift);

/* Alignment Highway, winding through 250 spiralled curves (1,001 elements) at state-plane
 * coordinates with a right of way on each side, and `points` within 300 ft of it. */
EsJob *es_test_highway_new(guint points);
