/* A parcel's sides as typed text, one a line: a corner, then how the side leaves it for the next.
 *
 *     12                              a point of the job, then a straight line
 *     5000.00,5200.00                 northing,easting
 *     14 arc 300 right                an arc of that radius; add `major` for more than 180°
 *     Main @ 2182+00 50 RT along      a station and offset, then parallel with that alignment
 *     15 along Main                   a point, then parallel with an alignment
 *     "Iron pin 2" arc 60 left major  a name in quotes may hold anything
 *
 * The words are the same in every language. Blank lines are passed over.
 */
#pragma once

#include "model/es-parcel.h"

/* Each line ends in a line break. Numbers have as many digits as it takes to read them back. */
char *es_parcel_text_write(const EsParcelDesign *design, EsTyping typing, EsUnit unit);

/* Replaces the sides of `design`. Refuses, leaving them, a line that cannot be read: the error
 * names it, and `line` (which may be NULL) receives its index from 0. A name that the job does not
 * have is read all the same, and makes a fault in the parcel. */
gboolean es_parcel_text_read(EsParcelDesign *design, const char *text, EsTyping typing,
                             const EsJob *job, guint *line, GError **error);
