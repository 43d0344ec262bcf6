/* The plan as the window shows it: the job and its focus through a camera.
 *
 * The view keeps what was last fitted in sight, through edits and resizing, until the user pans,
 * zooms or works on the plan. Positions are device units from the top left corner.
 *
 * Signal "changed": it would draw another picture than before.
 */
#pragma once

#include "viewmodel/job/es-job-focus.h"

#define ES_TYPE_PLAN_VIEW (es_plan_view_get_type())
G_DECLARE_FINAL_TYPE(EsPlanView, es_plan_view, ES, PLAN_VIEW, GObject)

EsPlanView *es_plan_view_new(EsJobFocus *focus);

/* Each is borrowed until the next change. */
EsJobFocus *es_plan_view_get_focus(EsPlanView *self);
const EsCamera *es_plan_view_get_camera(EsPlanView *self);
/* Of EsWorksheet: the calculations that are drawn. */
const GPtrArray *es_plan_view_get_worksheets(EsPlanView *self);

/* Emits no "changed". */
void es_plan_view_set_size(EsPlanView *self, double width, double height);
void es_plan_view_pan(EsPlanView *self, EsVec shift);
void es_plan_view_zoom(EsPlanView *self, EsVec about, double factor);
/* About the middle. */
void es_plan_view_zoom_middle(EsPlanView *self, double factor);
void es_plan_view_fit_job(EsPlanView *self);
/* The alignment or parcel in focus, or the selected points; with none, the whole job. */
void es_plan_view_fit_focus(EsPlanView *self);
/* Pans to the selected PI, leg, corner or point, if it is out of sight. */
void es_plan_view_reveal(EsPlanView *self);
/* Stops following edits, so that nothing moves under the pointer. */
void es_plan_view_hold(EsPlanView *self);

void es_plan_view_draw(EsPlanView *self, cairo_t *cr, EsTheme theme);
