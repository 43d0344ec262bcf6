/* An alignment: a design, and all that follows from it. It never changes. */
#pragma once

#include "geometry/es-chain.h"
#include "model/es-alignment-design.h"
#include "model/es-fault.h"

typedef struct {
    const char *code; /* POB, PC, PT, TS, SC, CS, ST, SS, PCC, PRC, PI, POT, EQ or POE */
    double distance;
    EsVec at;
} EsKeyPoint;

/* An arc with the spirals on either side of it, or spirals with no arc. */
typedef struct {
    guint first; /* its elements in the chain */
    guint count;
    EsTurn turn;
    double delta; /* the whole turn, in degrees */
    double radius;
    double spiral_in;
    double spiral_out;
    gboolean has_pi; /* FALSE from 180° on */
    EsVec pi;
} EsCurve;

typedef struct EsAlignment EsAlignment;

/* Takes `design`. Any design makes an alignment; one that does not work has faults. */
EsAlignment *es_alignment_new(EsAlignmentDesign *design, EsUnit unit);
EsAlignment *es_alignment_ref(const EsAlignment *self);
void es_alignment_unref(EsAlignment *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsAlignment, es_alignment_unref)

const char *es_alignment_get_name(const EsAlignment *self);
const EsAlignmentDesign *es_alignment_get_design(const EsAlignment *self);
/* Of EsFault. With any, the chain is only a sketch to draw, and nothing may be computed on it. */
const GArray *es_alignment_get_faults(const EsAlignment *self);
/* NULL while there is nothing to draw, which is a fault too. */
EsChain *es_alignment_get_chain(const EsAlignment *self);
/* Of EsKeyPoint, and of EsCurve, in order. */
const GArray *es_alignment_get_key_points(const EsAlignment *self);
const GArray *es_alignment_get_curves(const EsAlignment *self);
/* The chain's elements that the leg, or the curve at the PI, of this index made; FALSE if none. */
gboolean es_alignment_find_part(const EsAlignment *self, guint index, guint *first, guint *count);
gboolean es_alignment_find_offset(const EsAlignment *self, const char *name, double *offset);

/* The stretch between two station equations. */
typedef struct {
    double from; /* distances along the chain */
    double to;
    double first; /* their stations */
    double last;
} EsRegion;

/* Of EsRegion; region n is at index n − 1. */
const GArray *es_alignment_get_regions(const EsAlignment *self);
/* The station at a distance along the chain, with its region; at an equation, the one ahead. */
EsStation es_alignment_station_at(const EsAlignment *self, double distance);
/* The same with region 0 where the station alone names the place, as it should be shown. */
EsStation es_alignment_label_at(const EsAlignment *self, double distance);
/* Refuses a station that is off the ends, in a gap, or ambiguous, and says what would do. */
gboolean es_alignment_distance_at(const EsAlignment *self, EsStation station, const EsStyle *style,
                                  double *distance, GError **error);

typedef struct {
    EsStation station; /* as es_alignment_label_at() gives it */
    double distance;
} EsStake;

/* Appends to `stakes` (of EsStake) each whole multiple of `every` between two distances, in order.
 * Appends nothing and returns FALSE if there would be more than `limit`. */
gboolean es_alignment_list_stations(const EsAlignment *self, double from, double to, double every,
                                    guint limit, GArray *stakes);
