/* The most that a file may hold. docs/formats.md states each of these. */
#pragma once

#include <glib.h>

#define ES_MAX_POINT_FILE_BYTES (150 * G_GUINT64_CONSTANT(1000000))
#define ES_MAX_FILE_POINTS 2000000 /* and lines, in a point file */
#define ES_MAX_TEXT_BYTES 4096     /* of one name or description */

#define ES_MAX_LANDXML_BYTES (2000 * G_GUINT64_CONSTANT(1000000))
#define ES_MAX_LANDXML_DEPTH 64
#define ES_MAX_LANDXML_TAGS 10000000                      /* outside surfaces and cross sections */
#define ES_MAX_LANDXML_ATTRIBUTES 256                     /* of one tag */
#define ES_MAX_LANDXML_TAG_BYTES 256000                   /* or a comment's */
#define ES_MAX_LANDXML_TEXT_BYTES 4000000                 /* of one element that is read */
#define ES_MAX_LANDXML_KEPT_BYTES (256 * (gsize) 1000000) /* of the parts that are read */
#define ES_MAX_LANDXML_ELEMENTS 200000                    /* lines, curves, spirals and PIs */
#define ES_MAX_LANDXML_FIGURES 20000                      /* alignments and parcels */
