/* Eight-point Gauss–Legendre quadrature, which is exact for polynomials of degree 15. */
#pragma once

#include <glib.h>

typedef double (*EsIntegrand)(double x, gconstpointer data);

static inline double
es_integrate(EsIntegrand func, gconstpointer data, double from, double to)
{
    /* Abramowitz and Stegun, table 25.4. */
    static const double nodes[] = { 0.18343464249564980494, 0.52553240991632898582,
                                    0.79666647741362673959, 0.96028985649753623168 };
    static const double weights[] = { 0.36268378337836198297, 0.31370664587788728734,
                                      0.22238103445337447054, 0.10122853629037625915 };
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double sum = 0;

    for (guint i = 0; i < G_N_ELEMENTS(nodes); i++)
        sum += weights[i] *
               (func(middle - half * nodes[i], data) + func(middle + half * nodes[i], data));
    return sum * half;
}
