/* Places labels in a frame so that none overlaps another, off the lines where it can.
 *
 * For each frame: begin, say what to avoid (a painter does so as it draws), place the labels, most
 * important first, and draw. All is in device units.
 */
#pragma once

#include "render/es-text.h"

typedef struct {
    const char *text;
    EsTextFlags flags;
    double size; /* 0 for ES_LABEL_SIZE */
    EsColor color;
    EsVec at;          /* what it names; outside the frame, it is not shown */
    EsVec side;        /* the direction from there that suits it best, or 0, 0 */
    EsVec along;       /* it names as well anything from at − along to at + along, as on a line */
    gboolean aligned;  /* it is turned to read along that line, if it fits there */
    gboolean strict;   /* an aligned label that does not fit there is left out */
    gboolean centered; /* it stands on `at` itself if that is clear, as in an area */
    double radius;     /* of what it names, if that is larger than a point's symbol */
    /* Other places that it names as well, as on a curve, best first. */
    const EsVec *others;
    guint n_others;
    /* Left out if there is no room right beside `at`, which is quick to find: tens of thousands may
     * be offered in a frame. Any other label moves as far as it must, on a leader. */
    gboolean optional;
} EsLabel;

typedef struct {
    const char *text;
    EsBox box; /* before it is turned about its middle */
    double angle;
    EsVec anchor;
    gboolean leader;
} EsPlacedLabel;

typedef struct EsLabels EsLabels;

/* Keep it from frame to frame. `typesetter` must outlive it. */
EsLabels *es_labels_new(EsTypesetter *typesetter);
void es_labels_free(EsLabels *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsLabels, es_labels_free)

EsTypesetter *es_labels_get_typesetter(const EsLabels *self);

void es_labels_begin(EsLabels *self, EsBox frame);
/* Labels cover these only when they must. Say so before the first is placed. */
void es_labels_avoid_segment(EsLabels *self, EsVec from, EsVec to);
void es_labels_avoid_box(EsLabels *self, EsBox box);
/* No label ever covers this. */
void es_labels_reserve(EsLabels *self, EsBox box);
/* Reserves a point's symbol, and keeps other points' labels from seeming to name it. For the few
 * points of a figure, not the many of a plan. */
void es_labels_note_point(EsLabels *self, EsVec at, double radius);
/* Whether `box` is in the frame, and clear of what is reserved or placed. */
gboolean es_labels_is_free(const EsLabels *self, EsBox box);
/* Labels here are drawn on a blank patch. */
void es_labels_note_hatching(EsLabels *self, EsBox box);

/* FALSE if it is not shown. */
gboolean es_labels_place(EsLabels *self, const EsLabel *label);
void es_labels_draw(const EsLabels *self, cairo_t *cr, const EsPalette *palette);

guint es_labels_count(const EsLabels *self);
/* Borrowed until the next begin. */
const EsPlacedLabel *es_labels_get(const EsLabels *self, guint index);
