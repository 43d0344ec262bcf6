/* Every control, on every page and in every dialog, has a name for a screen reader, and Tab reaches
 * it. */

#include "es-test-window.h"
#include "viewmodel/es-data-files.h"
#include "widgets/es-canvas.h"
#include "widgets/es-print-preview.h"
#include "widgets/job/es-plan-canvas.h"

#define MOST_TABS 600

static gboolean
is_control(gpointer widget)
{
    return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_TEXT(widget) ||
           GTK_IS_TEXT_VIEW(widget) || GTK_IS_SWITCH(widget) || ES_IS_CANVAS(widget) ||
           ES_IS_PLAN_CANVAS(widget);
}

static gboolean
has_words(GtkWidget *widget)
{
    GtkLabel *label = es_test_find(widget, GTK_TYPE_LABEL, NULL);

    return label && *gtk_label_get_text(label);
}

static gboolean
is_named(GtkWidget *widget)
{
    /* An entry, or an entry row, speaks for the text in it. */
    GtkWidget *row =
        GTK_IS_TEXT(widget) ? gtk_widget_get_ancestor(widget, ADW_TYPE_ENTRY_ROW) : NULL;
    gpointer self = row ? row : GTK_IS_TEXT(widget) ? gtk_widget_get_parent(widget) : widget;

    return gtk_test_accessible_has_property(self, GTK_ACCESSIBLE_PROPERTY_LABEL) ||
           gtk_test_accessible_has_relation(self, GTK_ACCESSIBLE_RELATION_LABELLED_BY) ||
           (GTK_IS_BUTTON(widget) && has_words(widget));
}

/* GTK gives these keys of their own: Alt+F4, and the arrows among choices and in a spin button. */
static gboolean
needs_tab(GtkWidget *widget)
{
    return gtk_widget_is_sensitive(widget) &&
           !gtk_widget_get_ancestor(widget, GTK_TYPE_WINDOW_CONTROLS) &&
           !(GTK_IS_BUTTON(widget) && GTK_IS_SPIN_BUTTON(gtk_widget_get_parent(widget))) &&
           !(GTK_IS_CHECK_BUTTON(widget) && !gtk_check_button_get_active(GTK_CHECK_BUTTON(widget)));
}

static void
complain(const char *place, GtkWidget *widget, const char *fault)
{
    g_autoptr(GString) path = g_string_new(NULL);

    for (int i = 0; widget && i < 5; i++, widget = gtk_widget_get_parent(widget))
        g_string_append_printf(path, " < %s", G_OBJECT_TYPE_NAME(widget));
    g_printerr("%s: %s%s\n", place, fault, path->str);
    g_test_fail();
}

static guint
check_controls(const char *place, GtkWidget *widget, GHashTable *reached)
{
    guint count = is_control(widget) ? 1 : 0;

    if (!gtk_widget_get_mapped(widget))
        return 0;
    if (is_control(widget) && needs_tab(widget) && !g_hash_table_contains(reached, widget))
        complain(place, widget, "Tab does not reach");
    if ((is_control(widget) || GTK_IS_LIST_VIEW(gtk_widget_get_parent(widget))) &&
        !is_named(widget) && !gtk_widget_get_ancestor(widget, ADW_TYPE_COMBO_ROW) &&
        !GTK_IS_SPIN_BUTTON(gtk_widget_get_parent(widget)))
        complain(place, widget, "no name");
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        count += check_controls(place, child, reached);
    return count;
}

static void
check(const char *place, gpointer root)
{
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);

    es_test_wait_for_frame(root);
    es_test_picture(root, place);
    for (GtkDirectionType way = GTK_DIR_TAB_FORWARD; way <= GTK_DIR_TAB_BACKWARD; way++) {
        gtk_window_set_focus(root, NULL);
        for (int i = 0; i < MOST_TABS && gtk_widget_child_focus(root, way); i++)
            g_hash_table_add(reached, gtk_window_get_focus(root));
    }
    g_assert_cmpuint(check_controls(place, root, reached), >, 0);
}

static void
act(const char *detailed)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;

    g_assert_true(g_action_parse_detailed_name(detailed, &name, &target, NULL));
    g_assert_true(gtk_widget_activate_action_variant(GTK_WIDGET(window), name, target));
}

static void
test_sheets(void)
{
    open_window();
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.open-sheet", "s", (*sheet)->id);
        check((*sheet)->id, window);
    }
    close_window();
}

static void
open_example(const char *name)
{
    g_autoptr(GPtrArray) examples = es_data_list_examples();

    for (guint i = 0; i < examples->len; i++)
        if (strstr(g_file_peek_path(examples->pdata[i]), name))
            es_window_open(ES_WINDOW(window), examples->pdata[i]);
    es_test_wait_until(es_document_has_ground(get_document()));
}

static void
check_editor(const char *place)
{
    GtkStack *stack = gtk_stack_switcher_get_stack(find(GTK_TYPE_STACK_SWITCHER, NULL));
    g_autoptr(GtkSelectionModel) pages = gtk_stack_get_pages(stack);

    for (guint i = 0; i < g_list_model_get_n_items(G_LIST_MODEL(pages)); i++) {
        g_autoptr(GObject) page = g_list_model_get_item(G_LIST_MODEL(pages), i);
        g_autofree char *name = g_strdup_printf("%s-%u", place, i);

        if (!gtk_stack_page_get_visible(GTK_STACK_PAGE(page)))
            continue;
        gtk_selection_model_select_item(pages, i, TRUE);
        check(name, window);
    }
}

static void
test_job(void)
{
    const EsJob *job;

    open_window();
    act("win.open-plan");
    check("no-points", window);
    open_example("taking");
    gtk_toggle_button_set_active(find(GTK_TYPE_TOGGLE_BUTTON, "Add"), TRUE);
    check("points", window);
    job = es_document_get_job(get_document());
    for (EsItemKind kind = ES_ITEM_ALIGNMENT; kind <= ES_ITEM_PARCEL; kind++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.open-item", "(us)", kind,
                                   es_job_get_name(job, kind, 0));
        es_test_wait_for_frame(GTK_WIDGET(window));
        check_editor(kind == ES_ITEM_PARCEL ? "parcel" : "alignment");
    }
    close_window();
}

static void
check_dialog(const char *place)
{
    GtkWindow *dialog = es_test_wait_for_dialog(window);

    check(place, dialog);
    gtk_window_destroy(dialog);
}

static void
test_dialogs(void)
{
    static const char *const actions[] = { "app.preferences", "win.title-block", "win.export",
                                           "win.unit::m", "win.rename-item((uint32 1, 'Route'))" };
    g_autofree char *path = es_test_path("control.csv");
    g_autoptr(GFile) points = g_file_new_for_path(path);

    open_window();
    open_example("taking");
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++) {
        g_autofree char *place = g_strndup(actions[i] + 4, strcspn(actions[i] + 4, ":("));

        act(actions[i]);
        check_dialog(place);
    }
    act("win.preview");
    es_test_wait_until(es_test_find_dialog(window, ES_TYPE_PRINT_PREVIEW));
    check_dialog("preview");
    g_assert_true(g_file_set_contents(path, "1,4500,4100,101.2,CP rebar\n", -1, NULL));
    es_window_open(ES_WINDOW(window), points);
    check_dialog("import");
    close_window();
}

int
main(int argc, char **argv)
{
    int status;

    es_test_display_init(&argc, &argv);
    /* With none, GTK keeps no names. */
    g_setenv("GTK_A11Y", "test", TRUE);
    application = G_APPLICATION(es_application_new());
    g_assert_true(g_application_register(application, NULL, NULL));
    g_test_add_func("/access/sheets", test_sheets);
    g_test_add_func("/access/job", test_job);
    g_test_add_func("/access/dialogs", test_dialogs);
    status = es_test_display_run();
    g_object_unref(application);
    return status;
}
