#include "viewmodel/es-preferences.h"

#include "config.h"
#include "viewmodel/es-data-files.h"
#include "viewmodel/es-signal.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>
#include <langinfo.h>
#include <locale.h>

#define MOST_RECENT_JOBS 8
#define LETTER_WIDTH_MM 216

struct _EsPreferences {
    GObject parent_instance;

    GSettings *settings;
    gboolean dd_mmss; /* a list asks for it in every row, and GSettings is slow to read */
};

static guint changed_signal;

/* The rest of a title block belongs to one job. */
static const EsTitleField remembered_titles[] = { ES_TITLE_COMPUTED_BY, ES_TITLE_CHECKED_BY };

G_DEFINE_FINAL_TYPE(EsPreferences, es_preferences, G_TYPE_OBJECT)

static GSettings *
open_settings(GSettingsBackend *backend)
{
    g_autofree char *folder = es_data_find_uninstalled();
    g_autoptr(GSettingsSchemaSource) source = NULL;
    g_autoptr(GSettingsSchema) schema = NULL;

    /* GLib does not look under a prefix that is not in XDG_DATA_DIRS. */
    if (!folder)
        folder = g_canonicalize_filename("../glib-2.0/schemas", ES_DATA_DIR);
    source = g_settings_schema_source_new_from_directory(folder, NULL, TRUE, NULL);
    if (source)
        schema = g_settings_schema_source_lookup(source, ES_APP_ID, FALSE);
    if (schema)
        return g_settings_new_full(schema, backend, NULL);
    return g_object_new(G_TYPE_SETTINGS, "schema-id", ES_APP_ID, "backend", backend, NULL);
}

static void
settings_changed_cb(EsPreferences *self, const char *key)
{
    self->dd_mmss = g_settings_get_boolean(self->settings, "dd-mmss");
    if (!g_str_equal(key, "recent-jobs") && !g_str_has_prefix(key, "window-"))
        g_signal_emit(self, changed_signal, 0);
}

static void
es_preferences_finalize(GObject *object)
{
    g_object_unref(ES_PREFERENCES(object)->settings);
    G_OBJECT_CLASS(es_preferences_parent_class)->finalize(object);
}

static void
es_preferences_class_init(EsPreferencesClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = es_preferences_finalize;
    changed_signal = es_signal_new("changed", klass);
}

static void
es_preferences_init(EsPreferences *self)
{
}

EsPreferences *
es_preferences_new(gboolean has_bus)
{
    EsPreferences *self = g_object_new(ES_TYPE_PREFERENCES, NULL);
    g_autofree char *path = g_build_filename(g_get_user_config_dir(), "easement", "settings", NULL);
    g_autoptr(GSettingsBackend) backend = NULL;

    if (!has_bus && !g_getenv("GSETTINGS_BACKEND"))
        backend = g_keyfile_settings_backend_new(path, "/", NULL);
    self->settings = open_settings(backend);
    g_signal_connect_object(self->settings, "changed", G_CALLBACK(settings_changed_cb), self,
                            G_CONNECT_SWAPPED);
    self->dd_mmss = g_settings_get_boolean(self->settings, "dd-mmss");
    return self;
}

GSettings *
es_preferences_get_settings(EsPreferences *self)
{
    return self->settings;
}

EsStyle
es_preferences_get_style(EsPreferences *self, EsUnit unit)
{
    EsStyle style = es_style_default(unit);

    style.angle_style = g_settings_get_enum(self->settings, "angle-style");
    style.azimuths = g_settings_get_boolean(self->settings, "azimuths");
    style.decimals = g_settings_get_int(self->settings, "decimals");
    style.station_decimals = g_settings_get_int(
        self->settings, unit == ES_UNIT_METRE ? "metric-station-decimals" : "station-decimals");
    style.area_decimals = g_settings_get_int(self->settings, "area-decimals");
    style.second_decimals = g_settings_get_int(self->settings, "second-decimals");
    return style;
}

EsTyping
es_preferences_get_typing(EsPreferences *self)
{
    return (EsTyping){ .dd_mmss = self->dd_mmss, .decimal_comma = es_locale_has_decimal_comma() };
}

/* The locale's, except that the C locale's A4 says nothing of the user. */
static EsPaper
find_local_paper(void)
{
    union {
        const char *text;
        guint number;
    } width = { nl_langinfo(_NL_PAPER_WIDTH) };
    const char *locale = nl_langinfo(_NL_LOCALE_NAME(LC_PAPER));

    if (g_str_equal(locale, "C") || g_str_has_prefix(locale, "C."))
        return ES_PAPER_LETTER;
    return width.number == LETTER_WIDTH_MM ? ES_PAPER_LETTER : ES_PAPER_A4;
}

EsPaper
es_preferences_get_paper(EsPreferences *self)
{
    g_autofree char *id = g_settings_get_string(self->settings, "paper");
    EsPaper paper;

    return es_paper_from_id(id, &paper) ? paper : find_local_paper();
}

EsJob *
es_preferences_new_job(EsPreferences *self)
{
    EsJob *job = es_job_new(g_settings_get_enum(self->settings, "unit"));
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *today = g_date_time_format(now, "%F");

    es_job_set_title(job, ES_TITLE_DATE, today);
    for (guint i = 0; i < G_N_ELEMENTS(remembered_titles); i++) {
        g_autofree char *text =
            g_settings_get_string(self->settings, es_title_field_id(remembered_titles[i]));

        es_job_set_title(job, remembered_titles[i], text);
    }
    return job;
}

void
es_preferences_remember_author(EsPreferences *self, const EsJob *job)
{
    g_settings_set_string(self->settings, es_title_field_id(ES_TITLE_COMPUTED_BY),
                          es_job_get_title(job, ES_TITLE_COMPUTED_BY));
}

GPtrArray *
es_preferences_list_recent(EsPreferences *self)
{
    g_auto(GStrv) uris = g_settings_get_strv(self->settings, "recent-jobs");
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);

    for (char **uri = uris; *uri; uri++) {
        g_autoptr(GFile) file = g_file_new_for_uri(*uri);

        if (!g_file_is_native(file) || g_file_query_exists(file, NULL))
            g_ptr_array_add(files, g_steal_pointer(&file));
    }
    return files;
}

void
es_preferences_add_recent(EsPreferences *self, GFile *file)
{
    g_auto(GStrv) old = g_settings_get_strv(self->settings, "recent-jobs");
    g_autofree char *added = g_file_get_uri(file);
    const char *uris[MOST_RECENT_JOBS + 1] = { added };
    guint count = 1;

    for (char **uri = old; *uri && count < MOST_RECENT_JOBS; uri++)
        if (!g_str_equal(*uri, added))
            uris[count++] = *uri;
    g_settings_set_strv(self->settings, "recent-jobs", uris);
}
