/* The plan with its tool, its zoom buttons and its readout. */
#pragma once

#include "viewmodel/job/es-plan-view.h"

#include <gtk/gtk.h>

#define ES_TYPE_PLAN_PANEL (es_plan_panel_get_type())
G_DECLARE_FINAL_TYPE(EsPlanPanel, es_plan_panel, ES, PLAN_PANEL, GtkBox)

GtkWidget *es_plan_panel_new(EsPlanView *view);
/* Starts the tool that suits what is in focus, and gives the plan the keyboard. */
void es_plan_panel_start_tool(EsPlanPanel *self);
/* Keeps what has been clicked so far. */
void es_plan_panel_stop_tool(EsPlanPanel *self);
