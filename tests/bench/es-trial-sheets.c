/* A keystroke on each sheet's worked example, with the large job open. */
#include "es-race.h"
#include "es-trials.h"
#include "widgets/es-entry-row.h"
#include "widgets/es-window-private.h"

#define KEYSTROKES 40
#define DIGITS "0123456789"

typedef struct {
    EsEntryRow *row;
    const char *text;
    guint unsolved;
} Typist;

/* The first row that has a digit in it. */
static GtkWidget *
find_number(GtkWidget *widget)
{
    GtkWidget *found = NULL;

    if (!gtk_widget_get_mapped(widget))
        return NULL;
    if (ES_IS_ENTRY_ROW(widget) && strpbrk(es_entry_row_get_text(ES_ENTRY_ROW(widget)), DIGITS))
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_number(child);
    return found;
}

static void
type_cb(EsStage *stage, guint frame, gpointer data)
{
    Typist *typist = data;
    EsOpenSheet *sheet = ES_WINDOW(stage->window)->sheet;
    g_autoptr(EsWorksheet) before = es_worksheet_ref(es_open_sheet_get_worksheet(sheet));
    g_autofree char *text = g_strdup(typist->text);
    char *digit = text + strlen(text) - 1;

    while (!g_ascii_isdigit(*digit))
        digit--;
    if (frame % 2 == 0)
        *digit += *digit == '9' ? -1 : 1;
    es_entry_row_set_text(typist->row, text);
    g_signal_emit_by_name(typist->row, "edited");
    typist->unsolved +=
        es_open_sheet_is_stale(sheet) || es_open_sheet_get_worksheet(sheet) == before;
}

void
es_trial_sheets(EsStage *stage)
{
    guint unsolved = 0;

    es_meter_print_heading("A keystroke on each sheet's worked example, 95th percentile");
    es_stage_open(stage);
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        EsTime times[KEYSTROKES];

        gtk_widget_activate_action(GTK_WIDGET(stage->window), "win.open-sheet", "s", (*sheet)->id);
        es_stage_finish_tasks(stage);

        GtkWidget *row = find_number(GTK_WIDGET(stage->window));

        if (!row) {
            g_print("  %-46s has no entry with a number\n", (*sheet)->id);
            continue;
        }

        g_autofree char *text = g_strdup(es_entry_row_get_text(ES_ENTRY_ROW(row)));
        Typist typist = { ES_ENTRY_ROW(row), text };

        gtk_widget_grab_focus(row);
        es_stage_finish_tasks(stage);
        for (guint frame = 0; frame < KEYSTROKES; frame++)
            times[frame] = es_stage_time_frame(stage, type_cb, frame, &typist);
        es_meter_print_time((*sheet)->id, es_meter_rank(times, KEYSTROKES, 95),
                            ES_STAGE_FRAME_TARGET);
        unsolved += typist.unsolved;
    }
    es_race_check("Keystrokes that gave no new results", unsolved, 0);
}
