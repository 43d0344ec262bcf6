/* Short ways to fill the objects and lists that the commands print. A parent owns what it gets. */
#pragma once

#include <json-glib/json-glib.h>

/* Sets nothing where `text` is NULL. */
void es_reply_set_text(JsonObject *object, const char *name, const char *text);
JsonArray *es_reply_add_list(JsonObject *parent, const char *key);
/* An object whose first member is `key`. */
JsonObject *es_reply_add_object(JsonArray *list, const char *key, const char *text);
void es_reply_add_texts(JsonObject *parent, const char *key, const GPtrArray *texts);
