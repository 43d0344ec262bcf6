/* What the parts of the plan's renderer share while they draw one frame. */
#pragma once

#include "render/es-painter.h"
#include "render/plan/es-plan.h"

/* Labels are placed in this order, so the later ones give way. */
typedef enum {
    ES_RANK_FAULT,
    ES_RANK_FOCUS,
    ES_RANK_NAME,
    ES_RANK_KEY_POINT,
    ES_RANK_RESULT,
    ES_RANK_STATION,
    ES_RANK_POINT,
    ES_RANK_DETAIL,
    ES_RANK_COUNT,
} EsRank;

/* The em of all labels but names and faults, in device units. */
#define ES_PLAN_SMALL_TEXT 10.5

typedef struct {
    EsPainter painter;
    const EsPalette *palette;
    gboolean on_paper;
    double scale; /* device units to the job's unit */
    EsBox window; /* the world in view, with a margin for symbols */
    EsStyle style;
    EsPlanFocus focus;

    /* These last from frame to frame, to save allocating. */
    GArray *labels[ES_RANK_COUNT];
    GStringChunk *texts;
    GArray *places;  /* of EsVec, for any part's own use */
    GArray *indices; /* of guint, likewise */
} EsPlanFrame;

void es_plan_frame_init(EsPlanFrame *self);
void es_plan_frame_clear(EsPlanFrame *self);

/* Keeps a copy of `label` until all is drawn. Its `at` and `side` are in the world. */
void es_plan_frame_label(EsPlanFrame *self, EsRank rank, EsLabel label);
void es_plan_frame_place_labels(EsPlanFrame *self);

gboolean es_plan_frame_has_focus(const EsPlanFrame *self, EsItemKind kind, const char *name);
/* The pen of construction lines, but unbroken and finer. */
EsPen es_plan_frame_get_hairline(const EsPlanFrame *self);
/* Draws `places` and empties it. */
void es_plan_frame_flush_symbols(EsPlanFrame *self, EsSymbol symbol, double radius, EsColor color);
/* Of EsFault. */
void es_plan_frame_draw_faults(EsPlanFrame *self, const GArray *faults);

/* The distances along `chain` between which its element `index` may be in view. */
void es_plan_find_stretch(const EsPlanFrame *frame, const EsChain *chain, guint index, double *from,
                          double *to);
double es_plan_find_widest_offset(const EsAlignment *alignment);

void es_plan_draw_points(EsPlanFrame *frame, const EsPointSet *points);
void es_plan_draw_selected_points(EsPlanFrame *frame, const EsPointSet *points);
void es_plan_draw_alignment(EsPlanFrame *frame, const EsAlignment *alignment);
/* `seen` holds the indices of the alignment's elements that are in view, in order. */
void es_plan_draw_stations(EsPlanFrame *frame, const EsAlignment *alignment, const GArray *seen);
void es_plan_draw_key_points(EsPlanFrame *frame, const EsAlignment *alignment);
void es_plan_draw_tangents(EsPlanFrame *frame, const EsAlignment *alignment);
void es_plan_draw_handles(EsPlanFrame *frame, const EsAlignment *alignment);
void es_plan_draw_parcel(EsPlanFrame *frame, const EsParcel *parcel);
/* A calculation's lines go beneath the job's own, and its points above. */
void es_plan_draw_workings(EsPlanFrame *frame, const EsWorksheet *worksheet);
void es_plan_draw_results(EsPlanFrame *frame, const EsWorksheet *worksheet,
                          const EsPointSet *points);
