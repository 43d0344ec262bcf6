#include "viewmodel/es-document.h"

#include "formats/exchange/es-unit-change.h"
#include "formats/job/es-job-file.h"
#include "model/es-history.h"
#include "viewmodel/es-data-files.h"
#include "viewmodel/es-signal.h"

#include <glib/gi18n.h>

struct _EsDocument {
    GObject parent_instance;

    EsHistory *history;
    EsLinks *links;
    EsStyle style;
    EsPreferences *preferences;

    GFile *file;
    char *title;
    EsJob *saved; /* NULL for a job that was never as it is on disk */
    gboolean modified;
};

enum {
    PROP_0,
    PROP_TITLE,
    PROP_MODIFIED,
    N_PROPS
};

enum {
    CHANGED,
    REPLACED,
    N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(EsDocument, es_document, G_TYPE_OBJECT)

static gboolean
update_style(EsDocument *self, const EsJob *job)
{
    EsUnit unit = es_job_get_unit(job);
    EsStyle style = self->preferences ? es_preferences_get_style(self->preferences, unit)
                                      : es_style_default(unit);

    if (memcmp(&style, &self->style, sizeof style) == 0)
        return FALSE;
    self->style = style;
    es_links_set_style(self->links, &style);
    return TRUE;
}

static void
update_modified(EsDocument *self)
{
    gboolean modified = es_document_get_job(self) != self->saved;

    if (modified == self->modified)
        return;
    self->modified = modified;
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_MODIFIED]);
}

static void
announce_change(EsDocument *self)
{
    if (es_job_get_unit(es_document_get_job(self)) != self->style.unit)
        update_style(self, es_document_get_job(self));
    update_modified(self);
    g_signal_emit(self, signals[CHANGED], 0);
}

static void
set_saved(EsDocument *self, const EsJob *job, GFile *file, const char *title)
{
    g_autoptr(EsJob) old_job = self->saved;
    g_autofree char *old_title = self->title;

    self->saved = job ? es_job_ref(job) : NULL;
    self->title = file ? es_file_stem(file) : g_strdup(title ? title : _("Untitled Job"));
    g_set_object(&self->file, file);
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_TITLE]);
}

static void
es_document_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    EsDocument *self = ES_DOCUMENT(object);

    if (id == PROP_TITLE)
        g_value_set_string(value, self->title);
    else
        g_value_set_boolean(value, self->modified);
}

static void
es_document_finalize(GObject *object)
{
    EsDocument *self = ES_DOCUMENT(object);

    g_clear_pointer(&self->history, es_history_free);
    g_clear_pointer(&self->links, es_links_free);
    g_clear_pointer(&self->saved, es_job_unref);
    g_clear_object(&self->preferences);
    g_clear_object(&self->file);
    g_free(self->title);
    G_OBJECT_CLASS(es_document_parent_class)->finalize(object);
}

static void
es_document_class_init(EsDocumentClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

    object_class->get_property = es_document_get_property;
    object_class->finalize = es_document_finalize;

    properties[PROP_TITLE] = g_param_spec_string("title", NULL, NULL, NULL, flags);
    properties[PROP_MODIFIED] = g_param_spec_boolean("modified", NULL, NULL, FALSE, flags);
    g_object_class_install_properties(object_class, N_PROPS, properties);

    signals[CHANGED] = es_signal_new("changed", klass);
    signals[REPLACED] = es_signal_new("replaced", klass);
}

static void
es_document_init(EsDocument *self)
{
}

EsDocument *
es_document_new(const EsJob *job)
{
    EsDocument *self = g_object_new(ES_TYPE_DOCUMENT, NULL);

    self->style = es_style_default(es_job_get_unit(job));
    es_document_replace(self, job, NULL, NULL, TRUE);
    return self;
}

const EsJob *
es_document_get_job(EsDocument *self)
{
    return es_history_get_job(self->history);
}

const EsStyle *
es_document_get_style(EsDocument *self)
{
    return &self->style;
}

EsLinks *
es_document_get_links(EsDocument *self)
{
    return self->links;
}

EsTyping
es_document_get_typing(EsDocument *self)
{
    if (self->preferences)
        return es_preferences_get_typing(self->preferences);
    return (EsTyping){ .decimal_comma = es_locale_has_decimal_comma() };
}

EsPaper
es_document_get_paper(EsDocument *self)
{
    return self->preferences ? es_preferences_get_paper(self->preferences) : ES_PAPER_LETTER;
}

gboolean
es_document_commit(EsDocument *self, EsJob *job, const char *label, const char *gesture,
                   GError **error)
{
    if (!es_links_settle(self->links, job, error))
        return FALSE;
    es_history_commit(self->history, job, label, gesture);
    announce_change(self);
    return TRUE;
}

void
es_document_end_gesture(EsDocument *self)
{
    es_history_end_gesture(self->history);
}

void
es_document_cancel_gesture(EsDocument *self)
{
    if (es_history_cancel_gesture(self->history))
        announce_change(self);
}

void
es_document_undo(EsDocument *self)
{
    if (es_history_undo(self->history))
        announce_change(self);
}

void
es_document_redo(EsDocument *self)
{
    if (es_history_redo(self->history))
        announce_change(self);
}

const char *
es_document_get_undo_label(EsDocument *self)
{
    return es_history_get_undo_label(self->history);
}

const char *
es_document_get_redo_label(EsDocument *self)
{
    return es_history_get_redo_label(self->history);
}

gboolean
es_document_rename(EsDocument *self, EsItemKind kind, const char *from, const char *to,
                   GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(self));
    g_autofree char *label = g_strdup_printf(_("Rename “%s”"), from);

    return g_str_equal(from, to) || (es_links_rename(self->links, job, kind, from, to, error) &&
                                     es_document_commit(self, job, label, NULL, error));
}

gboolean
es_document_delete(EsDocument *self, EsItemKind kind, const char *name, GError **error)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(self));
    g_autofree char *label = g_strdup_printf(_("Delete “%s”"), name);

    return es_links_remove(self->links, job, kind, name, error) &&
           es_document_commit(self, job, label, NULL, error);
}

void
es_document_set_title_field(EsDocument *self, EsTitleField field, const char *text)
{
    g_autoptr(EsJob) job = es_job_copy(es_document_get_job(self));

    es_job_set_title(job, field, text);
    es_history_commit(self->history, job, _("Change the Title Block"), es_title_field_id(field));
    announce_change(self);
}

gboolean
es_document_change_unit(EsDocument *self, EsUnit unit, gboolean convert, EsReport *report,
                        GError **error)
{
    const EsJob *old = es_document_get_job(self);
    g_autoptr(EsJob) job = convert ? es_unit_change_apply(old, unit, report) : es_job_copy(old);

    es_job_set_unit(job, unit);
    return es_document_commit(self, job, _("Change the Unit"), NULL, error);
}

static void
preferences_changed_cb(EsDocument *self)
{
    if (update_style(self, es_document_get_job(self)))
        announce_change(self);
}

void
es_document_set_preferences(EsDocument *self, EsPreferences *preferences)
{
    g_return_if_fail(self->preferences == NULL);

    self->preferences = g_object_ref(preferences);
    g_signal_connect_object(preferences, "changed", G_CALLBACK(preferences_changed_cb), self,
                            G_CONNECT_SWAPPED);
    preferences_changed_cb(self);
}

EsJob *
es_document_read_job(GFile *file, const EsProgress *progress, GError **error)
{
    g_autoptr(EsJob) job = es_job_file_load(file, progress, error);
    g_autoptr(EsLinks) links = NULL;
    g_autofree char *name = es_file_display_name(file);
    EsStyle style;

    if (!job)
        return NULL;
    style = es_style_default(es_job_get_unit(job));
    links = es_links_new(&style);
    if (es_links_settle(links, job, error))
        return g_steal_pointer(&job);
    g_prefix_error(error, "%s: ", name);
    return NULL;
}

void
es_document_replace(EsDocument *self, const EsJob *job, GFile *file, const char *title,
                    gboolean saved)
{
    g_autoptr(EsHistory) old_history = self->history;
    g_autoptr(EsLinks) old_links = self->links;

    self->history = es_history_new(job);
    self->links = es_links_new(&self->style);
    update_style(self, job);
    set_saved(self, saved ? job : NULL, file, title);
    update_modified(self);
    g_signal_emit(self, signals[REPLACED], 0);
    announce_change(self);
}

void
es_document_mark_saved(EsDocument *self, const EsJob *job, GFile *file)
{
    es_document_end_gesture(self);
    set_saved(self, job, file, NULL);
    update_modified(self);
}

GFile *
es_document_get_file(EsDocument *self)
{
    return self->file;
}

const char *
es_document_get_title(EsDocument *self)
{
    return self->title;
}

gboolean
es_document_get_modified(EsDocument *self)
{
    return self->modified;
}

gboolean
es_document_has_ground(EsDocument *self)
{
    const EsJob *job = es_document_get_job(self);

    return es_job_count(job, ES_ITEM_POINT) > 0 || es_job_count(job, ES_ITEM_ALIGNMENT) > 0 ||
           es_job_count(job, ES_ITEM_PARCEL) > 0;
}

gboolean
es_document_is_blank(EsDocument *self)
{
    return !self->file && !self->modified && !es_document_has_ground(self) &&
           es_job_count(es_document_get_job(self), ES_ITEM_CALCULATION) == 0;
}
