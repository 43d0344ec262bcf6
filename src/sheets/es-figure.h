/* A sheet's figure: exact geometry with roles and labels, in one or more views.
 *
 * It holds no colour, size or label position; those are the renderer's.
 */
#pragma once

#include "geometry/es-span.h"

typedef enum {
    ES_ROLE_CENTERLINE,
    ES_ROLE_SPIRAL, /* a centerline's spiral, told apart from its tangents and arcs */
    ES_ROLE_OFFSET,
    ES_ROLE_CONSTRUCTION,
    ES_ROLE_GIVEN, /* a line or point that the user gave */
    ES_ROLE_ANSWER,
    ES_ROLE_FAULT,
    ES_ROLE_SHADED,     /* a filled path */
    ES_ROLE_SHADED_OUT, /* a filled path whose area is taken away */
} EsRole;

typedef enum {
    ES_MARK_PATH,      /* path; the label stands beside its middle */
    ES_MARK_LINE,      /* endless, through a and b */
    ES_MARK_RAY,       /* an arrow from a to b */
    ES_MARK_POINT,     /* a */
    ES_MARK_DIMENSION, /* from a to b */
    ES_MARK_ANGLE,     /* at a, counter-clockwise from the ray toward b to the ray toward c */
} EsMarkShape;

typedef struct {
    EsMarkShape shape;
    EsRole role;
    char *label; /* may be NULL, or have several lines */
    /* The result that lights it, or NULL. "inside" is lit by "inside.X" and "inside/2" too. */
    char *key;
    /* For a point that can be dragged, its name for es_sheet_drag(); else NULL. */
    char *handle;
    GArray *path;
    EsVec a;
    EsVec b;
    EsVec c;
    /* How many rows a dimension stands off: positive to the left of a → b in the view's own
     * coordinates, negative to the right, 0 on the line itself. */
    int tier;
} EsMark;

typedef enum {
    ES_VIEW_MAIN,  /* views of this kind share the room evenly */
    ES_VIEW_INSET, /* small, magnified and at true scale; the main views ring its center */
} EsViewKind;

typedef struct {
    EsViewKind kind;
    char *title;
    char *tag;            /* an inset's letter */
    gboolean ground;      /* x and y are easting and northing, so it has a north arrow */
    gboolean mirrored;    /* y runs down the page, as for a right turn in the spiral's frame */
    gboolean exaggerated; /* y is stretched to fill the room, unless true scale is asked for */
    EsBox extent;         /* what to show; when empty, every mark but the endless lines */
    GPtrArray *marks;     /* of EsMark, drawn in order */
} EsView;

EsView *es_view_new(EsViewKind kind, const char *title);
void es_view_free(EsView *self);

/* What a fitted view shows. */
EsBox es_view_get_extent(const EsView *self);

/* Each copies what it is given, and returns the mark, which the view owns. */
EsMark *es_view_add_path(EsView *self, EsRole role, const GArray *path, const char *label);
EsMark *es_view_add_span(EsView *self, EsRole role, EsSpan span, const char *label);
EsMark *es_view_add_segment(EsView *self, EsRole role, EsVec from, EsVec to, const char *label);
EsMark *es_view_add_circle(EsView *self, EsRole role, EsVec center, double radius);
EsMark *es_view_add_line(EsView *self, EsRole role, EsVec a, EsVec b, const char *label);
EsMark *es_view_add_ray(EsView *self, EsRole role, EsVec from, EsVec to, const char *label);
EsMark *es_view_add_point(EsView *self, EsRole role, EsVec at, const char *label);
EsMark *es_view_add_dimension(EsView *self, EsVec from, EsVec to, int tier, const char *label);
EsMark *es_view_add_angle(EsView *self, EsVec at, EsVec from, EsVec to, const char *label);

/* Each returns the mark. */
EsMark *es_mark_set_key(EsMark *self, const char *key);
EsMark *es_mark_set_handle(EsMark *self, const char *handle);

/* Whether pointing at the result `key` lights this mark. */
gboolean es_mark_is_lit_by(const EsMark *self, const char *key);
