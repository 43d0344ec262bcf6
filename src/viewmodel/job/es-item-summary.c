#include "viewmodel/job/es-item-summary.h"

#include "notation/es-format.h"
#include "sheets/parcel/es-parcel-working.h"

#include <glib/gi18n.h>

/* The spirals of a longer alignment would not fit a menu. */
#define MOST_ELEMENTS_LISTED 40

static char *
summarize_alignment(const EsAlignment *alignment, const EsStyle *style)
{
    double length = es_chain_get_length(es_alignment_get_chain(alignment));
    g_autofree char *first = es_format_station(es_alignment_label_at(alignment, 0), style);
    g_autofree char *last = es_format_station(es_alignment_label_at(alignment, length), style);
    g_autofree char *long_by = es_format_number(length, style->station_decimals, style);

    return g_strdup_printf(_("%s to %s, %s %s long"), first, last, long_by,
                           es_unit_symbol(style->unit));
}

char *
es_item_summarize(EsJobFocus *focus, gboolean *sound)
{
    const EsStyle *style = es_document_get_style(es_job_focus_get_document(focus));
    const EsAlignment *alignment = es_job_focus_get_alignment(focus);
    const EsParcel *parcel = es_job_focus_get_parcel(focus);

    *sound = FALSE;
    if (alignment == NULL && parcel == NULL)
        return g_strdup("");

    const GArray *faults =
        alignment != NULL ? es_alignment_get_faults(alignment) : es_parcel_get_faults(parcel);
    *sound = faults->len == 0;
    if (*sound)
        return alignment != NULL ? summarize_alignment(alignment, style)
                                 : es_area_describe(es_parcel_get_area(parcel), style);
    if (alignment != NULL ? es_alignment_get_chain(alignment) == NULL
                          : es_parcel_get_design(parcel)->sides->len < 3)
        return g_strdup(_("Not yet complete"));
    return g_strdup_printf(ngettext("%u fault to mend", "%u faults to mend", faults->len),
                           faults->len);
}

static void
clear_choice(gpointer data)
{
    EsSpiralChoice *choice = data;

    g_free(choice->source);
    g_free(choice->title);
}

static void
add_spirals(GArray *choices, const EsAlignment *alignment, guint first, guint count)
{
    guint number = 0;

    for (guint i = 0; i < first + count; i++) {
        const EsElementSpec *spec =
            es_element_get_spec(es_chain_get_element(es_alignment_get_chain(alignment), i));

        number += spec->kind > ES_ELEMENT_ARC;
        if (spec->kind > ES_ELEMENT_ARC && i >= first) {
            gboolean entering = fabs(spec->curvature_end) > fabs(spec->curvature_start);
            EsSpiralChoice choice = {
                g_strdup_printf("%s:%u", es_alignment_get_name(alignment), number),
                g_strdup_printf(entering ? _("Spiral %u (In)") : _("Spiral %u (Out)"), number),
            };

            g_array_append_val(choices, choice);
        }
    }
}

GArray *
es_item_list_spirals(EsJobFocus *focus)
{
    const EsAlignment *alignment = es_job_focus_get_alignment(focus);
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(EsSpiralChoice));
    guint part = es_job_focus_get(focus)->part;
    guint first = 0;
    guint count = 0;

    g_array_set_clear_func(choices, clear_choice);
    if (alignment == NULL || es_alignment_get_faults(alignment)->len > 0)
        return choices;
    if (part != ES_NO_PART && es_alignment_find_part(alignment, part, &first, &count))
        add_spirals(choices, alignment, first, count);
    count = es_chain_get_count(es_alignment_get_chain(alignment));
    if (choices->len == 0 && count <= MOST_ELEMENTS_LISTED)
        add_spirals(choices, alignment, 0, count);
    return choices;
}

GPtrArray *
es_item_list_spiral_sheets(void)
{
    GPtrArray *sheets = g_ptr_array_new();

    for (const EsSheet *const *sheet = es_sheet_list(); *sheet != NULL; sheet++)
        if (es_sheet_lookup_field(*sheet, "spiral") != NULL)
            g_ptr_array_add(sheets, (gpointer) *sheet);
    return sheets;
}
