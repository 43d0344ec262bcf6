#include "viewmodel/es-outline.h"

#include "viewmodel/es-data-files.h"
#include "viewmodel/es-troubles.h"

#include <glib/gi18n.h>

#define MOST_RECENT_LISTED 3

struct _EsOutline {
    GObject parent_instance;

    EsDocument *document;
    EsPreferences *preferences;
    EsTroubles *troubles;
    GListStore *contents;
    GListStore *sheets;
    char *search;
};

G_DEFINE_FINAL_TYPE(EsOutline, es_outline, G_TYPE_OBJECT)

static void
add(GArray *lines, EsLineText line)
{
    g_array_append_val(lines, line);
}

/* Case, accents and hyphens make no difference: "sc5" finds SC-5. */
static char *
fold(const char *text)
{
    g_autofree char *plain = g_str_to_ascii(text, "C");
    GString *folded = g_string_new(NULL);

    /* Letters that have no Latin spelling come back as question marks. */
    if (strchr(plain, '?')) {
        g_free(plain);
        plain = g_utf8_casefold(text, -1);
    }
    for (const char *c = plain; *c; c++)
        if (*c != '-')
            g_string_append_c(folded, g_ascii_tolower(*c));
    return g_string_free(folded, FALSE);
}

static gboolean
matches(const char *search, const char *text)
{
    g_autofree char *folded = NULL;
    g_auto(GStrv) words = NULL;

    if (!*search)
        return TRUE;
    folded = fold(text);
    words = g_strsplit(search, " ", -1);
    for (char **word = words; *word; word++)
        if (!strstr(folded, *word))
            return FALSE;
    return TRUE;
}

static const char *
describe_item(const EsJob *job, EsItemKind kind, guint index)
{
    const EsSheet *sheet;

    if (kind != ES_ITEM_CALCULATION)
        return kind == ES_ITEM_PARCEL ? _("Parcel") : _("Alignment");
    sheet = es_sheet_lookup(es_job_get_calculation(job, index)->sheet);
    return sheet ? _(sheet->title) : es_job_get_calculation(job, index)->sheet;
}

static void
add_items(EsOutline *self, GArray *lines, const EsJob *job, EsItemKind kind)
{
    for (guint i = 0; i < es_job_count(job, kind); i++) {
        const char *name = es_job_get_name(job, kind, i);

        if (matches(self->search, name))
            add(lines,
                (EsLineText){ kind, name, .title = name, .detail = describe_item(job, kind, i),
                              .fault = es_troubles_get(self->troubles, kind, name) });
    }
}

static void
add_files(GArray *lines, GPtrArray *scratch, EsOutlineKind kind, const GPtrArray *files)
{
    gboolean recent = kind == ES_OUTLINE_RECENT;

    if (files->len > 0)
        add(lines, (EsLineText){ ES_OUTLINE_HEADING,
                                 .title = recent ? _("Recent Jobs") : _("Example Jobs") });
    for (guint i = 0; i < (recent ? MIN(files->len, MOST_RECENT_LISTED) : files->len); i++) {
        char *uri = g_file_get_uri(files->pdata[i]);
        char *name = recent ? es_file_stem(files->pdata[i]) : es_data_name_example(files->pdata[i]);
        char *place = recent ? g_file_get_parse_name(files->pdata[i]) : NULL;

        g_ptr_array_add(scratch, uri);
        g_ptr_array_add(scratch, name);
        g_ptr_array_add(scratch, place);
        add(lines, (EsLineText){ kind, uri, .title = name, .detail = place });
    }
}

static void
update_contents(EsOutline *self)
{
    const EsJob *job = es_document_get_job(self->document);
    guint points = es_job_count(job, ES_ITEM_POINT);
    g_autofree char *count = points ? g_strdup_printf("%u", points) : NULL;
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(EsLineText));
    g_autoptr(GPtrArray) scratch = g_ptr_array_new_with_free_func(g_free);

    add(lines, (EsLineText){ ES_ITEM_POINT, "", .title = _("Plan and Points"), .value = count });
    for (EsItemKind kind = ES_ITEM_ALIGNMENT; kind <= ES_ITEM_CALCULATION; kind++)
        add_items(self, lines, job, kind);
    if (es_document_is_blank(self->document) && !*self->search) {
        g_autoptr(GPtrArray) recent = es_preferences_list_recent(self->preferences);
        g_autoptr(GPtrArray) examples = es_data_list_examples();

        add_files(lines, scratch, ES_OUTLINE_RECENT, recent);
        add_files(lines, scratch, ES_OUTLINE_EXAMPLE, examples);
    }
    if (lines->len == 1 && !*self->search)
        add(lines, (EsLineText){ ES_OUTLINE_HINT,
                                 .title = _("Type in a sheet, and it is kept here. The + button "
                                            "adds alignments, parcels and files.") });
    es_lines_update(self->contents, lines);
}

typedef enum {
    MATCH_START,
    MATCH_TITLE,
    MATCH_NAME,
    MATCH_KEYWORDS,
    MATCH_SUMMARY,
    MATCH_NONE,
} Match;

static Match
match_sheet(const char *search, const EsSheet *sheet)
{
    g_autofree char *name =
        g_strjoin(" ", sheet->code ? sheet->code : "", sheet->id, _(sheet->title), NULL);
    g_autofree char *keywords =
        sheet->keywords ? g_strjoin(" ", name, _(sheet->keywords), sheet->keywords, NULL)
                        : g_strdup(name);
    g_autofree char *summary = g_strjoin(" ", keywords, _(sheet->summary), _(sheet->group), NULL);
    g_autofree char *title = fold(_(sheet->title));

    if (g_str_has_prefix(title, search))
        return MATCH_START;
    if (matches(search, _(sheet->title)))
        return MATCH_TITLE;
    if (matches(search, name))
        return MATCH_NAME;
    if (matches(search, keywords))
        return MATCH_KEYWORDS;
    return matches(search, summary) ? MATCH_SUMMARY : MATCH_NONE;
}

/* `found` has the Match of each sheet. */
static void
add_sheets(EsOutline *self, GArray *lines, const GArray *found, Match match)
{
    const char *group = NULL;

    for (const EsSheet *const *each = es_sheet_list(); *each; each++) {
        const EsSheet *sheet = *each;

        if (g_array_index(found, Match, each - es_sheet_list()) != match)
            continue;
        if (!*self->search && g_strcmp0(group, sheet->group) != 0)
            add(lines, (EsLineText){ ES_OUTLINE_HEADING, .title = _(sheet->group) });
        group = sheet->group;
        add(lines, (EsLineText){ ES_OUTLINE_SHEET, sheet->id, sheet->code, _(sheet->title),
                                 .detail = _(sheet->summary) });
    }
}

/* What users look for among the sheets, and is not one. */
static void
add_commands(EsOutline *self, GArray *lines, Match match)
{
    static const struct {
        const char *action;
        const char *title;
        const char *keywords;
    } commands[] = {
        { "win.add-alignment", N_("New Alignment"), N_("add lay out PIs centerline road route") },
        { "win.add-parcel", N_("New Parcel"), N_("add lot boundary") },
        { "win.import", N_("Import…"), N_("open read LandXML CSV point file") },
        { "win.export", N_("Export…"), N_("write LandXML DXF CAD CSV point file") },
        { "win.title-block", N_("Title Block"), N_("project date computed checked by") },
        { "win.print-job", N_("Print Job…"), N_("book PDF") },
        { "app.preferences", N_("Preferences"), N_("settings decimals angle format paper dark") },
    };

    for (gsize i = 0; *self->search && i < G_N_ELEMENTS(commands); i++) {
        const char *title = _(commands[i].title);
        g_autofree char *keywords = g_strjoin(" ", title, _(commands[i].keywords), NULL);

        if (match == (matches(self->search, title) ? MATCH_NAME : MATCH_KEYWORDS) &&
            matches(self->search, keywords))
            add(lines, (EsLineText){ ES_OUTLINE_COMMAND, commands[i].action, .title = title });
    }
}

static void
update_sheets(EsOutline *self)
{
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(EsLineText));
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(Match));

    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        Match match = *self->search ? match_sheet(self->search, *sheet) : MATCH_START;

        g_array_append_val(found, match);
    }
    for (Match match = MATCH_START; match < MATCH_NONE; match++) {
        add_sheets(self, lines, found, match);
        add_commands(self, lines, match);
    }
    if (lines->len == 0 && g_list_model_get_n_items(G_LIST_MODEL(self->contents)) == 1)
        add(lines, (EsLineText){ ES_OUTLINE_HINT,
                                 .title = _("No sheet is called that. Try one word, such as "
                                            "“offset”, “area” or “inverse”.") });
    es_lines_update(self->sheets, lines);
}

static void
es_outline_finalize(GObject *object)
{
    EsOutline *self = ES_OUTLINE(object);

    g_object_unref(self->document);
    g_object_unref(self->preferences);
    g_object_unref(self->troubles);
    g_object_unref(self->contents);
    g_object_unref(self->sheets);
    g_free(self->search);
    G_OBJECT_CLASS(es_outline_parent_class)->finalize(object);
}

static void
es_outline_class_init(EsOutlineClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_outline_finalize;
}

static void
es_outline_init(EsOutline *self)
{
    self->contents = g_list_store_new(ES_TYPE_LINE);
    self->sheets = g_list_store_new(ES_TYPE_LINE);
}

EsOutline *
es_outline_new(EsDocument *document, EsPreferences *preferences)
{
    EsOutline *self = g_object_new(ES_TYPE_OUTLINE, NULL);

    self->document = g_object_ref(document);
    self->preferences = g_object_ref(preferences);
    g_signal_connect_object(document, "changed", G_CALLBACK(update_contents), self,
                            G_CONNECT_SWAPPED);
    self->troubles = es_troubles_new(document);
    g_signal_connect_object(self->troubles, "changed", G_CALLBACK(update_contents), self,
                            G_CONNECT_SWAPPED);
    es_outline_search(self, "");
    return self;
}

GListModel *
es_outline_get_contents(EsOutline *self)
{
    return G_LIST_MODEL(self->contents);
}

GListModel *
es_outline_get_sheets(EsOutline *self)
{
    return G_LIST_MODEL(self->sheets);
}

void
es_outline_search(EsOutline *self, const char *text)
{
    g_free(self->search);
    self->search = g_strstrip(fold(text));
    update_contents(self);
    update_sheets(self);
}
