/* Spirals that are already in the job: in an alignment, or on a saved sheet. */
#pragma once

#include "sheets/es-worksheet.h"

/* A spiral in its own frame: from its flatter end, along +x, bending toward +y. */
typedef struct {
    EsElementKind kind;
    double length;    /* 0 for none */
    double curvature; /* at the flatter end; 0 unless it lies between two radii */
} EsSpiralShape;

typedef struct {
    EsSpiralShape shape;
    double radius; /* at the sharper end */
    EsTurn turn;   /* looking up-station */
    gboolean exit; /* its flatter end is ahead, so its frame looks down-station */
    double origin; /* the flatter end's station */

    /* Of the spiral, arc and spiral that it is part of; delta is NAN where there is no such. */
    double delta;
    EsSpiralShape partner;

    gboolean on_ground;
    EsVec start;    /* of its frame */
    double azimuth; /* of its frame's x */
    /* Stations along it or its curve are not plain sums: an equation, or chord stationing. */
    gboolean restationed;
} EsSpiralSource;

/* `name` is as for ES_FIELD_SPIRAL. Notes what it uses in `worksheet`, whose job it looks in. */
gboolean es_spiral_source_find(EsWorksheet *worksheet, const char *name, EsSpiralSource *source,
                               GError **error);

/* Every name that a spiral field could be given in `job`; the calculation `except` is left out. */
GStrv es_spiral_source_list(const EsJob *job, const char *except);
/* Such a name, with its stations where it is in an alignment. The caller frees it. */
char *es_spiral_source_describe(const EsJob *job, const char *name, const EsStyle *style);
