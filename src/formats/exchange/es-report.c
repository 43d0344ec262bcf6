#include "formats/exchange/es-report.h"

#include <glib/gi18n.h>

EsReport *
es_report_new(void)
{
    EsReport *self = g_new0(EsReport, 1);

    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->warnings = g_ptr_array_new_with_free_func(g_free);
    return self;
}

void
es_report_free(EsReport *self)
{
    g_ptr_array_unref(self->notes);
    g_ptr_array_unref(self->warnings);
    g_free(self);
}

void
es_report_note(EsReport *self, const char *format, ...)
{
    va_list arguments;

    if (!self || self->notes->len >= ES_REPORT_LIMIT)
        return;
    va_start(arguments, format);
    g_ptr_array_add(self->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static void
count_the_rest(EsReport *self)
{
    guint rest = self->warning_count - ES_REPORT_LIMIT;

    g_ptr_array_set_size(self->warnings, ES_REPORT_LIMIT);
    g_ptr_array_add(self->warnings, g_strdup_printf(ngettext("There is %u more warning.",
                                                             "There are %u more warnings.", rest),
                                                    rest));
}

void
es_report_warn(EsReport *self, const char *format, ...)
{
    va_list arguments;

    if (!self)
        return;
    if (++self->warning_count > ES_REPORT_LIMIT) {
        count_the_rest(self);
        return;
    }
    va_start(arguments, format);
    g_ptr_array_add(self->warnings, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

char *
es_report_count_kind(EsItemKind kind, guint count)
{
    switch (kind) {
    case ES_ITEM_POINT:
        return g_strdup_printf(ngettext("%u point", "%u points", count), count);
    case ES_ITEM_ALIGNMENT:
        return g_strdup_printf(ngettext("%u alignment", "%u alignments", count), count);
    case ES_ITEM_PARCEL:
        return g_strdup_printf(ngettext("%u parcel", "%u parcels", count), count);
    default:
        return g_strdup_printf(ngettext("%u calculation", "%u calculations", count), count);
    }
}

char *
es_report_count_items(const EsJob *job)
{
    GString *text = g_string_new(NULL);

    for (EsItemKind kind = ES_ITEM_POINT; kind <= ES_ITEM_CALCULATION; kind++) {
        g_autofree char *part = es_report_count_kind(kind, es_job_count(job, kind));

        if (es_job_count(job, kind) > 0)
            g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", part);
    }
    if (text->len == 0)
        g_string_append(text, _("nothing"));
    return g_string_free(text, FALSE);
}
