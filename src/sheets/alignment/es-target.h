/* What an alignment is crossed with: a line, a circle or another alignment, from a sheet's fields.
 *
 * In formulas the line runs through P along β, and the circle has the center P and the radius r.
 */
#pragma once

#include "sheets/alignment/es-spot.h"

typedef enum {
    ES_TARGET_LINE,
    ES_TARGET_CIRCLE,
    ES_TARGET_ALIGNMENT,
} EsTargetKind;

typedef struct {
    EsTargetKind kind;
    EsVec point;
    EsVec direction;
    double radius;
    const EsAlignment *alignment;
    double offset;
} EsTarget;

/* From `point` and `direction`, `center` and `radius`, or `other` and `other_offset`. */
EsTarget es_target_read(const EsWorksheet *sheet);
/* As es_chain_cross_line(), but on sidelines: a crossing on a line that is produced outside an
 * angle point has that point's distance. `crossings` must be empty. */
gboolean es_target_cross(const EsTarget *self, const EsAlignment *alignment, double offset,
                         GArray *crossings);
/* How far `at` is to the right of the line or the alignment's offset, or outside the circle. */
double es_target_miss(const EsTarget *self, EsVec at);
/* The angle at a crossing with a curve that runs along the unit vector `ahead`: 0° to 90°. */
double es_target_get_angle(const EsTarget *self, const EsCrossing *crossing, EsVec ahead);

/* After es_spot_show_element(): the spot's l where its offset OS meets the target, in closed form
 * on a tangent or an arc, and else by trials. */
void es_target_show_length(const EsTarget *self, const EsSpot *spot, const EsCrossing *crossing);
/* With the point Q worked out: checks that it is on the target too. Another alignment's side of
 * the working gets a section of its own. `name` is the crossing's. */
void es_target_check(const EsTarget *self, EsWorksheet *sheet, const EsCrossing *crossing,
                     const char *name);

/* Draws the line or the circle. In a main view it has its handles: its point, and one named
 * "direction" or "radius", which for a line is `reach` from the point. */
void es_target_draw(const EsTarget *self, EsWorksheet *sheet, EsView *view, double reach);
/* A sheet's drag function for those two. */
void es_target_drag(const EsWorksheet *sheet, const char *handle, EsVec to,
                    EsCalculation *calculation);

/* "Crossing 1" or "Tangency 1", for the one at `index`; scratch text. */
const char *es_target_name_crossing(EsWorksheet *sheet, const EsCrossing *crossing, guint index);
/* Warns of a tangency, or of an angle so small that the crossing is poorly fixed. */
void es_target_warn_if_weak(const EsTarget *self, EsWorksheet *sheet, const EsCrossing *crossing,
                            const char *name, EsVec ahead);
/* Adds a ground inset on a crossing. */
EsView *es_target_add_inset(EsWorksheet *sheet, const char *name, EsVec at, double reach);
