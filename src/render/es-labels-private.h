/* What es-labels.c and es-labels-search.c share. */
#pragma once

#include "render/es-camera.h"
#include "render/es-labels.h"
#include "render/es-occupancy.h"

#define PADDING 1.5 /* beside the text, whose line has room above and below already */

typedef struct {
    EsPlacedLabel label;
    EsText *text;
    EsColor color;
    gboolean masked; /* it covers ink, which is blanked behind it */
} Placed;

struct EsLabels {
    EsTypesetter *typesetter;
    EsOccupancy occupancy;
    EsBox hatched;
    GArray *points;
    GArray *placed;
    GStringChunk *strings;
};

static inline EsVec
nearest_in(EsBox box, EsVec point)
{
    return es_vec(CLAMP(point.x, box.min.x, box.max.x), CLAMP(point.y, box.min.y, box.max.y));
}

/* A turned label is held as a row of small level boxes that cover it. */
guint es_labels_count_pieces(const EsPlacedLabel *label);
EsBox es_labels_get_piece(const EsPlacedLabel *label, guint index);

/* Whether even the least that text of this em could measure has room, which spares laying it out.
 */
gboolean es_labels_may_have_room(EsLabels *self, const EsLabel *label, double size);
/* Sets where text of `size` stands, and whether it is masked. FALSE if it has no place. */
gboolean es_labels_search(EsLabels *self, const EsLabel *label, EsVec size, Placed *placed);
