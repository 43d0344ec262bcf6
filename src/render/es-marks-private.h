/* What es-marks.c and es-marks-measures.c share. */
#pragma once

#include "render/es-marks.h"

/* In the order in which they choose their places. */
typedef enum {
    RANK_DIMENSION,
    RANK_RING,
    RANK_ANSWER,
    RANK_POINT,
    RANK_ANGLE,
    RANK_MINOR_POINT,
    RANK_LINE,
    N_RANKS,
} Rank;

#define N_ANCHORS 9

typedef struct {
    EsLabel label;
    Rank rank;
    EsVec anchors[N_ANCHORS];
} Request;

struct EsMarks {
    EsPainter *painter;
    EsMarkOptions options;
    EsVec middle; /* of the view's extent, on the device */
    GArray *requests;
    gboolean dense;
    EsVec last_point; /* on the device */
    GArray *arcs;     /* of EsVec: the vertex of each angle so far */
};

gboolean es_marks_is_lit(const EsMarks *self, const EsMark *mark);
/* Asks for the mark's label at the device point `at`. Borrowed until the next request. */
Request *es_marks_request_label(EsMarks *self, const EsMark *mark, Rank rank, EsVec at);
/* The same beside what shows of a straight line on the device; a `side` of 0, 0 is the outer. */
void es_marks_request_along(EsMarks *self, const EsMark *mark, Rank rank, EsVec from, EsVec to,
                            EsVec side);

void es_marks_draw_dimension(EsMarks *self, const EsMark *mark);
void es_marks_draw_angle(EsMarks *self, const EsMark *mark);
