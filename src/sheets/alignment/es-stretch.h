/* A stretch of an alignment between two distances: its stations, its joints and its drawing. */
#pragma once

#include "sheets/alignment/es-shown.h"
#include "sheets/cogo/es-cogo-working.h"

#define ES_ALIGNMENT_GROUP N_("Alignments")
#define ES_STAKEOUT_GROUP N_("Stakeout")
#define ES_OFFSET_HINT                                                                             \
    N_("Right is positive, looking up-station; or an offset that the alignment names")

extern const EsField es_field_alignment;
extern const EsField es_field_alignment_offset; /* OS in formulas */
extern const EsField es_field_stretch_from;
extern const EsField es_field_stretch_to;

typedef struct {
    const EsAlignment *alignment;
    double from;
    double to;
} EsStretch;

EsStretch es_stretch_whole(const EsAlignment *alignment);
/* `from` to `to` and `margin` more on each side, as far as the alignment goes. */
EsStretch es_stretch_around(const EsAlignment *alignment, double from, double to, double margin);
/* Between two station fields; one that is left empty stands for the alignment's end. FALSE when it
 * has refused `to` for lying behind `from`. */
gboolean es_stretch_read(EsStretch *self, EsWorksheet *sheet, const char *from, const char *to);
/* The spans of its centerline. */
GArray *es_stretch_new_path(const EsStretch *self);

/* The offsets between which no curve of the stretch folds over; either may be infinite. */
void es_stretch_get_offset_range(const EsStretch *self, double *left, double *right);
/* Refuses the offset field `key` if it is outside that range. */
gboolean es_stretch_allows_offset(const EsStretch *self, EsWorksheet *sheet, const char *key);

/* The station at a distance as it is shown, with its region where that is needed; scratch text. */
const char *es_station_text(EsWorksheet *sheet, const EsAlignment *alignment, double distance);
/* The same, joined with an offset. */
const char *es_station_offset_text(EsWorksheet *sheet, const EsAlignment *alignment,
                                   double distance, double offset);
void es_station_cell(EsWorksheet *sheet, EsTable *table, const EsAlignment *alignment,
                     double distance);
/* Sets a station field to the place at `distance`, as one would type it. */
void es_station_set(EsCalculation *calculation, const char *key, const EsAlignment *alignment,
                    double distance, EsUnit unit);
/* For a drag function: sets the station field `key`, and the offset field `offset_key` unless that
 * is NULL, to where `to` is on the sheet's alignment. */
void es_station_drag(const EsWorksheet *sheet, EsCalculation *calculation, const char *key,
                     const char *offset_key, EsVec to);

/* The joint at which the element `index` starts; the element after the last starts at the POE. */
typedef struct {
    const char *code;
    double distance;
    EsVec gap;   /* from the end of the element behind to the start of this one */
    double kink; /* radians, positive to the right */
} EsJoint;

/* A smaller kink is a file's rounding, and not an angle point. */
#define ES_LEAST_ANGLE_POINT 1e-4

EsJoint es_joint_at(const EsAlignment *alignment, guint index);
/* Where the lines at `offset` on both sides of the joint meet when they are produced. */
EsVec es_joint_get_corner(const EsAlignment *alignment, guint index, double offset);

/* "Tangent", "Arc", "Spiral", "Bloss transition" and so on. */
const char *es_element_kind_label(EsElementKind kind);
/* The chord from `from` to `to`, by Simpson's rule on the element's direction in `count` (even)
 * steps. It shares nothing with the way that the kernel or the series find a point. */
EsVec es_element_sum_chord(const EsElement *element, double from, double to, int count);
/* Steps enough for that to be right to a ten-millionth of the unit. */
int es_element_count_steps(const EsElement *element);

/* The centerline with its key points and station ticks. */
void es_stretch_draw(const EsStretch *self, EsWorksheet *sheet, EsView *view);
/* The greatest of 1, 2 or 5 times a power of ten that is no more than `length`. */
double es_round_length(double length);
