/* A piece: one polynomial that gives the points of a short stretch of an element. */
#pragma once

#include "geometry/es-law.h"
#include "geometry/es-machine.h"

#define ES_PIECE_DEGREE 10

/* The point, from the element's start, is the sum of terms[k] t^k, for t from -1 to 1. */
typedef struct {
    EsPair terms[ES_PIECE_DEGREE + 1];
} EsPiece;

/* Fits the stretch from s = `from` to `to` of an element that sets out along the unit vector
 * `direction` and has come to `start`. Returns the error of the piece's unit tangent. */
double es_piece_fit(EsPiece *self, const EsLaw *law, EsVec direction, double from, double to,
                    EsVec start);

/* Both use Estrin's scheme, whose products do not wait for each other as Horner's do. */

ES_INLINE EsPair
es_piece_point(const EsPiece *self, double t)
{
    const EsPair *c = self->terms;
    EsPair t1 = { t, t };
    EsPair t2 = t1 * t1;
    EsPair t4 = t2 * t2;
    EsPair low = (c[0] + c[1] * t1) + (c[2] + c[3] * t1) * t2;
    EsPair middle = (c[4] + c[5] * t1) + (c[6] + c[7] * t1) * t2;
    EsPair high = (c[8] + c[9] * t1) + c[10] * t2;

    return low + (middle + high * t4) * t4;
}

/* The derivative by t. */
ES_INLINE EsPair
es_piece_velocity(const EsPiece *self, double t)
{
    const EsPair *c = self->terms;
    EsPair t1 = { t, t };
    EsPair t2 = t1 * t1;
    EsPair t4 = t2 * t2;
    EsPair low = (c[1] + 2 * c[2] * t1) + (3 * c[3] + 4 * c[4] * t1) * t2;
    EsPair middle = (5 * c[5] + 6 * c[6] * t1) + (7 * c[7] + 8 * c[8] * t1) * t2;
    EsPair high = 9 * c[9] + 10 * c[10] * t1;

    return low + (middle + high * t4) * t4;
}
