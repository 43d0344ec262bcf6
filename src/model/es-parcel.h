/* A parcel: corners, and the side that leaves each for the next. It never changes. */
#pragma once

#include "model/es-alignment.h"

/* One of: a point of the job; a station and offset on an alignment; or else `at`. */
typedef struct {
    char *point;
    char *alignment;
    EsStation station;
    double offset;
    EsVec at;
    char *named_offset; /* the alignment's offset that it follows in place of `offset`, or NULL */
} EsCorner;

typedef enum {
    ES_SIDE_LINE,
    ES_SIDE_ARC,     /* radius, turn, major */
    ES_SIDE_ALONG,   /* parallel with `alignment`; both corners must be at one offset from it */
    ES_SIDE_ELEMENT, /* `element`, as a file gave it; it must end at the next corner */
} EsSideKind;

typedef struct {
    EsCorner corner;
    EsSideKind kind;
    double radius;
    EsTurn turn;
    gboolean major;
    char *alignment;
    EsElementSpec element;
} EsSide;

typedef struct {
    char *name;
    char *description; /* may be NULL */
    GArray *sides;     /* of EsSide; frees their strings */
} EsParcelDesign;

EsParcelDesign *es_parcel_design_new(const char *name);
EsParcelDesign *es_parcel_design_copy(const EsParcelDesign *self);
void es_parcel_design_free(EsParcelDesign *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsParcelDesign, es_parcel_design_free)

/* Adds a copy of `side`, with its strings. */
void es_parcel_design_add_side(EsParcelDesign *self, const EsSide *side);
gboolean es_parcel_design_names_point(const EsParcelDesign *self, const char *point);
gboolean es_parcel_design_names_alignment(const EsParcelDesign *self, const char *alignment);

/* A parcel with more has a fault. */
#define ES_MAX_SIDES 20000

/* By how much a side may miss its corner, as figures rounded on a plan do: 0.01 ft or 3 mm. */
double es_parcel_tolerance(EsUnit unit);

typedef struct EsJob EsJob;
typedef struct EsParcel EsParcel;

/* Takes `design`, and finds its points and alignments in `job`, which it does not keep. A boundary
 * that does not close or that crosses itself makes a parcel with faults. */
EsParcel *es_parcel_new(EsParcelDesign *design, const EsJob *job);
EsParcel *es_parcel_ref(const EsParcel *self);
void es_parcel_unref(EsParcel *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsParcel, es_parcel_unref)

const char *es_parcel_get_name(const EsParcel *self);
const EsParcelDesign *es_parcel_get_design(const EsParcel *self);
/* Of EsFault. With any, the path is only a sketch to draw, and there is no area. */
const GArray *es_parcel_get_faults(const EsParcel *self);
/* The boundary, as in es-span.h. A side along an alignment has a span for each element. */
const GArray *es_parcel_get_path(const EsParcel *self);
/* The index of the side that a span of the path belongs to. */
guint es_parcel_get_side_of(const EsParcel *self, guint span);
/* Where a span starts: its side's corner, or a joint of the alignment that the side runs along. */
EsVec es_parcel_get_vertex(const EsParcel *self, guint span);
/* Where a side's corner is; FALSE if it names what the job does not have. */
gboolean es_parcel_get_corner(const EsParcel *self, guint side, EsVec *at);
gboolean es_parcel_is_clockwise(const EsParcel *self);
/* That of the polygon of the vertices, with each span's segment added or taken away. */
double es_parcel_get_area(const EsParcel *self);
double es_parcel_get_perimeter(const EsParcel *self);
