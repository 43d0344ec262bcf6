/* What is remembered from one day to the next, read from GSettings as the lower layers' types.
 *
 * Signal "changed": the style, the typing or the paper may be another than before.
 */
#pragma once

#include "render/es-book.h"

#include <gio/gio.h>

#define ES_TYPE_PREFERENCES (es_preferences_get_type())
G_DECLARE_FINAL_TYPE(EsPreferences, es_preferences, ES, PREFERENCES, GObject)

/* Without a session bus the desktop's store cannot be written, so they are kept in a key file. */
EsPreferences *es_preferences_new(gboolean has_bus);

/* Borrowed, for controls to bind to. The keys are in data/. */
GSettings *es_preferences_get_settings(EsPreferences *self);

EsStyle es_preferences_get_style(EsPreferences *self, EsUnit unit);
EsTyping es_preferences_get_typing(EsPreferences *self);
EsPaper es_preferences_get_paper(EsPreferences *self);

/* An empty job in the preferred unit, with the remembered title block and today's date. */
EsJob *es_preferences_new_job(EsPreferences *self);
/* Keeps who computed `job` for new jobs. Not so who checked it, who has not seen those. */
void es_preferences_remember_author(EsPreferences *self, const EsJob *job);

/* Of GFile, the latest first, and without local files that are gone. */
GPtrArray *es_preferences_list_recent(EsPreferences *self);
void es_preferences_add_recent(EsPreferences *self, GFile *file);
