/* A parcel's sides as typed text, one a line: a corner, then how the side leaves it for the next.
 *
 *     12                              a point of the job, then a straight line
 *     5000.00,5200.00                 northing,easting
 *     14 arc 300 right                an arc of that radius; add `major` for more than 180°
 *     Main @ 2182+00 50 RT along      a station and offset, then parallel with that alignment
 *     Main @ 2190+00 ROW              an offset that the alignment names, which the corner follows
 *     15 along Main                   a point, then parallel with an alignment
 *     "Iron pin 2" arc 60 left major  a name in quotes may hold anything
 *     16 element clothoid N56-24-09E 350 inf 954.93 right
 *                                     an element by its direction, length and radii, as files give
 *
 * The words are the same in every language. Blank lines are passed over.
 */
#pragma once

#include "model/es-parcel.h"

/* Each line ends in a line break. Lengths have up to six decimals. */
char *es_parcel_text_write(const EsParcelDesign *design, EsTyping typing, EsUnit unit);

/* Replaces the sides of `design`; one whose line is unchanged keeps its every digit. Refuses,
 * leaving them, a line that cannot be read: the error names it, and `line` (which may be NULL)
 * receives its index from 0. A name that the job does not have is read all the same, and makes a
 * fault in the parcel. */
gboolean es_parcel_text_read(EsParcelDesign *design, const char *text, EsTyping typing,
                             const EsJob *job, guint *line, GError **error);
