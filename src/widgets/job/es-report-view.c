#include "widgets/job/es-report-view.h"

#include <glib/gi18n.h>

static void
add_section(GtkBox *box, const char *title, const GPtrArray *sentences)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (sentences->len == 0)
        return;
    for (guint i = 0; i < sentences->len; i++)
        g_string_append_printf(text, "%s• %s", i > 0 ? "\n" : "", (char *) sentences->pdata[i]);

    GtkWidget *heading =
        g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "margin-top", 6, NULL);
    gtk_widget_add_css_class(heading, "heading");
    gtk_box_append(box, heading);
    GtkWidget *body = g_object_new(GTK_TYPE_LABEL, "label", text->str, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "selectable", TRUE, NULL);
    gtk_box_append(box, body);
}

GtkWidget *
es_report_view_new(const EsReport *report)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    g_autofree char *warnings = g_strdup_printf(
        ngettext("%u Warning", "%u Warnings", report->warning_count), report->warning_count);

    add_section(GTK_BOX(box), warnings, report->warnings);
    add_section(GTK_BOX(box), _("Notes"), report->notes);
    return box;
}
