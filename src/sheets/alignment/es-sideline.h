/* An alignment's offset as a surveyor runs it: at an angle point between two tangents, its two
 * lines are produced or cut back to meet. The kernel ends each square to the angle point. */
#pragma once

#include "sheets/alignment/es-stretch.h"

typedef struct {
    const EsAlignment *alignment;
    double offset;
    EsChain *produced; /* the lines that are added outside angle points; NULL for none */
    GArray *distances; /* of double: for each of those, its angle point's distance */
} EsSideline;

void es_sideline_init(EsSideline *self, const EsAlignment *alignment, double offset);
void es_sideline_clear(EsSideline *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsSideline, es_sideline_clear)

/* Turns `distance`, along the alignment's chain or along `produced`, into one along the alignment.
 * FALSE for a place that has been cut off. Where the two lines meet is on the one behind. */
gboolean es_sideline_place(const EsSideline *self, gboolean on_produced, double *distance);

/* Whether the joint `index` is an angle point between two tangents. */
gboolean es_sideline_meets_at(const EsAlignment *alignment, guint index);

/* The path beside a stretch, to draw. */
GArray *es_sideline_new_path(const EsStretch *stretch, double offset);
/* Draws that with the offset as its label; nothing for 0. */
void es_sideline_draw(const EsStretch *stretch, EsWorksheet *sheet, EsView *view, double offset);
