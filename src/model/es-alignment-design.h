/* An alignment as the user or a file gave it. Plain data: copy one, change it, and build from it.
 */
#pragma once

#include "geometry/es-element.h"

/* An alignment with more than these has a fault. */
#define ES_MAX_LEGS 100000 /* or PIs */
#define ES_MAX_EQUATIONS 1000

typedef enum {
    ES_TURN_RIGHT,
    ES_TURN_LEFT,
} EsTurn;

/* The first and last of these are the alignment's ends, whose radius and spirals are ignored.
 * Messages call them Start, PI 1, PI 2 and so on, and End. */
typedef struct {
    char *point; /* the job's point that it follows, or NULL */
    EsVec at;
    double radius; /* 0 for an angle point */
    double spiral_in;
    double spiral_out;
} EsPi;

typedef struct {
    EsElementKind kind;
    double length;
    double radius_start; /* INFINITY for straight; negative where it bends against `turn` */
    double radius_end;
    EsTurn turn;
    /* An anchored leg has its own start and azimuth; any other goes on from the one before.
     * The first is always anchored. A leg of length 0 makes no element. */
    gboolean anchored;
    EsVec start;
    double azimuth;
} EsLeg;

/* From `internal` on, stations count from `ahead`. An internal station is the one that the place
 * would have with no equations. */
typedef struct {
    double internal;
    double ahead;
} EsEquation;

typedef struct {
    char *name;
    double offset;
} EsNamedOffset;

/* The arrays free their members' strings. It is by PIs unless it has legs. */
typedef struct {
    char *name;
    char *description; /* may be NULL */
    GArray *pis;       /* of EsPi */
    GArray *legs;      /* of EsLeg */
    double start_station;
    gboolean chord_stationing; /* arcs count as 100 Δ / Dc, not by their true length */
    GArray *equations;         /* of EsEquation */
    GArray *offsets;           /* of EsNamedOffset */
} EsAlignmentDesign;

EsAlignmentDesign *es_alignment_design_new(const char *name);
EsAlignmentDesign *es_alignment_design_copy(const EsAlignmentDesign *self);
void es_alignment_design_free(EsAlignmentDesign *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsAlignmentDesign, es_alignment_design_free)

/* Whether a PI follows the job's point of this name. */
gboolean es_alignment_design_follows(const EsAlignmentDesign *self, const char *point);
