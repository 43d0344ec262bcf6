/* The baseline: a chain cut into chords that stay within 0.001 ft of it, and handed to GEOS. */
#pragma once

#include "geometry/es-chain.h"

typedef struct EsChords EsChords;

const char *es_chords_get_version(void);

EsChords *es_chords_new(const EsChain *chain);
void es_chords_free(EsChords *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsChords, es_chords_free)

/* The foot on the nearest chord, which an STRtree finds. */
EsFoot es_chords_project(const EsChords *self, EsVec point);
/* How many times GEOSIntersection finds the segment to cross the chords. */
int es_chords_count_crossings(const EsChords *self, EsVec from, EsVec to);
