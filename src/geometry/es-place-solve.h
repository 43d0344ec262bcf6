/* The place on an element at which some measure of a place is zero. */
#pragma once

#include "geometry/es-element-private.h"

/* The measure, and its slope by s. */
typedef EsSlope (*EsPlaceFunc)(const EsPlace *place, gconstpointer data);

typedef struct {
    const EsElement *element;
    EsPlaceFunc func;
    gconstpointer data;
    EsPlace *last;
} EsPlaceSearch;

ES_INLINE EsSlope
es_place_search_cb(double s, gconstpointer data)
{
    const EsPlaceSearch *search = data;

    *search->last = es_element_place(search->element, s);
    return search->func(search->last, search->data);
}

/* The measure must differ in sign at `from` and `to`. */
ES_INLINE EsPlace
es_place_solve(const EsElement *element, EsPlaceFunc func, gconstpointer data, const EsPlace *from,
               const EsPlace *to, gboolean *capped)
{
    EsPlace last = *from;
    EsPlaceSearch search = { element, func, data, &last };
    double s = es_solve(es_place_search_cb, &search, from->s, func(from, data), to->s,
                        func(to, data).value, capped);
    double step = s - last.s;

    /* The solver's last step is so short that its square is lost in rounding. */
    return (EsPlace){
        .s = s,
        .curvature = last.curvature,
        .point = es_vec_step(last.point, last.tangent, step),
        .tangent = es_vec_step(last.tangent, es_vec_right(last.tangent), -last.curvature * step),
    };
}
