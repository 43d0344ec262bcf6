/* The plan's tools. Each makes one step of a gesture; es-plan-pointer.h commits or reverts it. */
#pragma once

#include "viewmodel/job/es-job-focus.h"
#include "viewmodel/job/es-snap.h"

/* What a click returns that adds nothing and ends the tool. */
#define ES_TOOL_FINISHED (ES_NO_PART - 1)

/* A tool that adds something to what is in focus at each click. Its texts are marked with N_(). */
typedef struct {
    const char *title;
    const char *hint;
    const char *undo_label;
    /* Changes `job`, a copy of the focus's, and returns the part that it added, or ES_NO_PART. */
    guint (*click)(EsJobFocus *focus, EsJob *job, const EsSnap *snap);
    /* Optional: the place from which the next click goes on, if there is one. */
    gboolean (*find_anchor)(EsJobFocus *focus, EsVec *anchor);
} EsTool;

extern const EsTool es_tool_point;
extern const EsTool es_tool_pi;
extern const EsTool es_tool_corner;

/* Something that can be dragged: a PI of the alignment in focus, or a point that is selected. */
typedef struct {
    guint pi;    /* or ES_NO_PART */
    guint point; /* the index of the point that moves, or ES_NO_PART */
    EsVec at;
} EsHandle;

gboolean es_handle_find(EsJobFocus *focus, EsVec at, double scale, EsHandle *handle);
/* Fits `query` to the drag: nothing may catch the handle that moves along with it. */
void es_handle_limit_snap(const EsHandle *self, EsSnapQuery *query);
/* Changes `job`, a copy of the job as it was before the drag. */
gboolean es_handle_move(const EsHandle *self, EsJobFocus *focus, EsJob *job, const EsSnap *to,
                        GError **error);

/* Turns the focus to what was clicked. With `extend`, a point joins or leaves the selected ones. */
void es_tool_select(EsJobFocus *focus, const EsSnap *snap, double scale, gboolean extend);
/* Selects the points in `box`. */
void es_tool_select_box(EsJobFocus *focus, EsBox box);
