/* The unit tangent is interpolated at Chebyshev's nodes, and integrated term by term. The series
 * is taken two terms further than it is kept; it falls off so fast that those two are its error. */
#include "geometry/es-piece.h"

#define KEPT ES_PIECE_DEGREE
#define NODES (KEPT + 2)

/* cos((k + ½) π / 12); the other six are their negatives. */
static const double nodes[NODES / 2] = {
    0.99144486137381041114, 0.92387953251128675613, 0.79335334029123516458,
    0.60876142900872063942, 0.38268343236508977173, 0.13052619222005159155,
};

/* The coefficients of the Chebyshev polynomials, by rising power. */
static const double chebyshev[KEPT][KEPT] = {
    { 1 },
    { 0, 1 },
    { -1, 0, 2 },
    { 0, -3, 0, 4 },
    { 1, 0, -8, 0, 8 },
    { 0, 5, 0, -20, 0, 16 },
    { -1, 0, 18, 0, -48, 0, 32 },
    { 0, -7, 0, 56, 0, -112, 0, 64 },
    { 1, 0, -32, 0, 160, 0, -256, 0, 128 },
    { 0, 9, 0, -120, 0, 432, 0, -576, 0, 256 },
};

/* The tangent after a turn, less the tangent before it: small, and so with small roundings. */
static EsPair
swing(double turn)
{
    EsVec half = es_vec_from_heading(turn / 2);

    return (EsPair){ -2 * half.y * half.y, 2 * half.x * half.y };
}

static EsPair
rotate(EsPair a, EsVec by)
{
    return (EsPair){ a[0] * by.x - a[1] * by.y, a[0] * by.y + a[1] * by.x };
}

/* The series of the tangent, in the frame of the heading after `turn`. */
static void
expand_tangent(const EsLaw *law, double middle, double half, double turn, EsPair series[NODES])
{
    for (int j = 0; j < NODES; j++)
        series[j] = (EsPair){ 0, 0 };

    for (int k = 0; k < NODES / 2; k++) {
        double t = nodes[k];
        EsPair ahead = swing(es_law_turn(law, middle + half * t) - turn);
        EsPair behind = swing(es_law_turn(law, middle - half * t) - turn);
        EsPair even = (ahead + behind) * (2.0 / NODES);
        EsPair odd = (ahead - behind) * (2.0 / NODES);
        double even_weight = 1;
        double odd_weight = t;

        for (int j = 0; j < NODES; j += 2) {
            series[j] += even * even_weight;
            series[j + 1] += odd * odd_weight;
            even_weight = 2 * t * odd_weight - even_weight;
            odd_weight = 2 * t * even_weight - odd_weight;
        }
    }
    series[0] = series[0] / 2 + (EsPair){ 1, 0 };
}

double
es_piece_fit(EsPiece *self, const EsLaw *law, EsVec direction, double from, double to, EsVec start)
{
    double half = (to - from) / 2;
    double turn = es_law_turn(law, from + half);
    EsPair frame = rotate((EsPair){ direction.x, direction.y }, es_vec_from_heading(turn));
    EsPair series[NODES];
    double error = 0;

    expand_tangent(law, from + half, half, turn, series);
    for (int power = 0; power < KEPT; power++) {
        EsPair sum = { 0, 0 };

        for (int j = power; j < KEPT; j += 2)
            sum += series[j] * chebyshev[j][power];
        self->terms[power + 1] = rotate(sum * (half / (power + 1)), es_vec(frame[0], frame[1]));
    }
    self->terms[0] = (EsPair){ 0, 0 };
    self->terms[0] = (EsPair){ start.x, start.y } - es_piece_point(self, -1);

    for (int j = KEPT; j < NODES; j++)
        error += es_vec_length(es_vec(series[j][0], series[j][1]));
    return error;
}
