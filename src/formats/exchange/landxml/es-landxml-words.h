/* The words that the reader and the writer must agree on. */
#pragma once

#include "geometry/es-element.h"

/* A Feature of an alignment with one of these codes holds what LandXML has no element for: a
 * Property for each named offset, and the mere fact of stationing by chords. */
#define ES_LANDXML_OFFSETS "EasementOffsets"
#define ES_LANDXML_CHORD_STATIONING "EasementChordStationing"

/* The spiType of a transition. */
const char *es_landxml_spiral_type(EsElementKind kind);
gboolean es_landxml_spiral_kind(const char *type, EsElementKind *kind);
