/* The parts of an alignment or a parcel, each kind declared once for es-part-list.h to edit: PIs,
 * legs, station equations, named offsets, sides. All texts in the tables are marked with N_(). */
#pragma once

#include "model/es-job.h"

/* One part, in its design. Only `read`, `choose`, `add` and `tidy` get a design that may change. */
typedef struct {
    const EsJob *job;
    const EsStyle *style;
    EsTyping typing;
    const EsAlignment *alignment; /* as it is in `job`; one of these two is NULL */
    const EsParcel *parcel;
    gpointer design;
    guint index;
    gpointer item; /* the member of the design's array; the design itself where there is no array */
} EsPart;

/* Typed, with `write` and `read`; or chosen, with `choices`, `get_choice` and `choose`. */
typedef struct {
    const char *key;
    const char *label;
    const char *placeholder;                 /* may be NULL */
    gboolean (*applies)(const EsPart *part); /* NULL for always */

    char *(*write)(const EsPart *part);
    /* `text` has no space at either end. */
    gboolean (*read)(EsPart *part, const char *text, GError **error);
    char *(*explain)(const EsPart *part); /* optional, and may give NULL: what the value means */

    const char *const *choices; /* ends in NULL */
    guint (*get_choice)(const EsPart *part);
    void (*choose)(EsPart *part, guint choice);
} EsPartField;

#define ES_MAX_ADDERS 3

/* What can be added, and what a list with nothing in it says. */
typedef struct {
    const char *adders[ES_MAX_ADDERS];
    const char *hint;
} EsPartOffer;

typedef struct {
    EsItemKind owner;
    const char *title;
    const char *undo_label;
    const EsPartField *fields; /* ends in { NULL } */

    /* A kind without `get_array` has one part, the design itself, and needs none of the rest. */
    GArray *(*get_array)(gpointer design);
    /* Its selected part is the focus's, it can be reordered, and faults name its indices. */
    gboolean on_plan;
    void (*describe)(const EsPart *part, char **title, char **detail);
    EsPartOffer (*offer)(const EsPart *part);
    /* Inserts at the part's index, which it may change. The part has no item. */
    void (*add)(EsPart *part, guint adder);
    /* Optional: mends the design after parts were added, moved or removed. */
    void (*tidy)(EsPart *part);
    /* Optional: carries the changed design over to what uses it in `job`, or refuses it. */
    gboolean (*follow)(const EsPart *part, EsJob *job, GError **error);
} EsPartKind;

extern const EsPartKind es_pi_parts;
extern const EsPartKind es_leg_parts;
extern const EsPartKind es_stationing_parts;
extern const EsPartKind es_equation_parts;
extern const EsPartKind es_offset_parts;
extern const EsPartKind es_side_parts;

/* Inserts a PI that may follow a point. The one before, if it thereby gets a turn and has no
 * radius, is given a round one that fits. */
void es_pis_insert(EsAlignmentDesign *design, guint index, EsVec at, const char *point);

/* What the kinds share. The caller frees each text. */

/* Sets the error, and returns FALSE. */
gboolean es_part_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* With no trailing zeros; empty for 0 and for infinity. */
char *es_part_write_size(const EsPart *part, double size);
/* A length over 0. */
gboolean es_part_read_size(const EsPart *part, const char *text, double *size, GError **error);
/* The same, or in feet a degree of curve: D 2-30, or Dc 2-30 for the chord definition. */
gboolean es_part_read_radius(const EsPart *part, const char *text, double *radius, GError **error);
/* The degree of curve, in feet; else NULL. */
char *es_part_explain_radius(const EsPart *part, double radius);
char *es_part_write_place(const EsPart *part, EsVec at);
/* The direction and the distance. */
char *es_part_write_course(const EsPart *part, EsVec step);
/* Coordinates, or a point's name, which `point` receives; it is NULL for coordinates. */
gboolean es_part_read_place(const EsPart *part, const char *text, EsVec *at, const char **point,
                            GError **error);
/* Somewhere for the first part to start until its place is typed. */
EsVec es_part_guess_origin(const EsPart *part);
/* The length that a new part starts with: 100 ft, or 50 m. */
double es_part_get_usual_length(const EsPart *part);

/* In the order of EsTurn. */
extern const char *const es_turn_choices[];
