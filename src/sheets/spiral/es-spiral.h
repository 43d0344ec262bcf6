/* The spiral that a sheet is about, by the sheet's method.
 *
 * Its frame has x along the tangent from its flatter end, and y toward the inside of the curve.
 * `l` is a length along it from that end, and `w` an offset toward the inside.
 */
#pragma once

#include "sheets/es-worksheet-fill.h"
#include "sheets/spiral/es-spiral-fields.h"
#include "sheets/spiral/es-spiral-source.h"

/* What a check on a spiral sheet may misclose by. */
#define ES_SPIRAL_TOLERANCE 1e-5

typedef struct {
    EsWorksheet *worksheet;
    EsSpiralSource is;  /* all that is known of it, whether typed or taken from elsewhere */
    gboolean taken;     /* from elsewhere */
    const char *number; /* after each of its symbols: "", or "1" and "2" for a pair */
    EsElement *element; /* the true curve in its frame; NULL for a length of 0 */
    gboolean adot;
    gboolean plain; /* a clothoid that starts straight, for which there are formulas */
    double rate;    /* a, in degrees of curve per 100 ft */
} EsSpiral;

void es_spiral_clear(EsSpiral *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsSpiral, es_spiral_clear)

/* Each of these three adds steps, and returns FALSE when it has refused a field. */

/* Reads es-spiral-fields.h's fields into a section of R, D, Ls, A and a, and defines TS or ST. */
gboolean es_spiral_read(EsSpiral *self, EsWorksheet *worksheet);
/* The first half of that: the source, and a section of R and D. */
gboolean es_spiral_read_curvature(EsSpiral *self, EsWorksheet *worksheet);
/* The second half, in the current section, from the fields Ls and A with `number` after them. */
gboolean es_spiral_read_length(EsSpiral *self, const char *number);

/* Refuses a W that reaches the center of the curve. */
gboolean es_spiral_allows_width(const EsSpiral *self);

typedef struct {
    EsVec at;
    double turn; /* radians */
} EsSpiralPoint;

EsSpiralPoint es_spiral_at(const EsSpiral *self, double l, double w);
/* From the start of the offset curve to `l`; the element is borrowed. */
EsSpan es_spiral_span(const EsSpiral *self, double l, double w);
double es_spiral_station_at(const EsSpiral *self, double l);
/* Whether it bends to the right as seen from its frame's origin. */
gboolean es_spiral_bends_right(const EsSpiral *self);

/* "TS" and "SC", or for an exit spiral "ST" and "CS". One between two radii has "CS" and "SC". */
const char *es_spiral_origin_name(const EsSpiral *self);
const char *es_spiral_end_name(const EsSpiral *self);

/* `text` with the spiral's number in place of each #; scratch text. */
const char *es_spiral_numbered(const EsSpiral *self, const char *text);
