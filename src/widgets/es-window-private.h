/* What the window's files share. Each of them adds its own actions. */
#pragma once

#include "viewmodel/es-draft-keeper.h"
#include "viewmodel/es-file-stamp.h"
#include "viewmodel/es-open-sheet.h"
#include "widgets/es-sheet-page.h"
#include "widgets/es-sidebar.h"
#include "widgets/es-window.h"
#include "widgets/job/es-job-page.h"

struct _EsWindow {
    AdwApplicationWindow parent_instance;

    AdwWindowTitle *title;
    GtkWidget *recent_button;
    GtkWidget *undo_button;
    GtkWidget *redo_button;
    GtkMenuButton *unit_button;
    GtkWidget *menu_button;
    GMenuModel *unit_menu;
    GMenuModel *main_menu;
    GtkLabel *draft_warning;
    AdwToastOverlay *toasts;
    GtkPaned *paned;
    GtkStack *pages;

    EsPreferences *preferences;
    EsDocument *document;
    EsOpenSheet *sheet;
    EsDraftKeeper *drafts;
    EsFileStamp stamp; /* of the job's file; a task uses it only to save */

    EsSidebar *sidebar;
    EsSheetPage *sheet_page;
    EsJobPage *job_page; /* made when it is first shown */
    AdwToast *toast;     /* weak */
    gboolean closing;    /* its unsaved work has been dealt with */
};

void es_window_add_file_actions(EsWindow *self);
void es_window_add_job_actions(EsWindow *self);
/* Enables what can be done now. */
void es_window_update_job_actions(EsWindow *self);

/* Puts into the job what is being typed in a point's cell, which else waits for Enter. */
void es_window_finish_typing(EsWindow *self);
/* TRUE if the window must stay open for now. */
gboolean es_window_ask_before_closing(EsWindow *self);

EsJobPage *es_window_show_job_page(EsWindow *self);
gboolean es_window_shows_sheet(EsWindow *self);
void es_window_show_item(EsWindow *self, EsItemKind kind, const char *name);
/* Takes `toast`, in place of the one that is up. */
void es_window_show_toast(EsWindow *self, AdwToast *toast);
/* `text` is plain. */
AdwToast *es_toast_new(const char *text);
