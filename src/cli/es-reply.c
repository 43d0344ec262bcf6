#include "cli/es-reply.h"

void
es_reply_set_text(JsonObject *object, const char *name, const char *text)
{
    if (text)
        json_object_set_string_member(object, name, text);
}

JsonArray *
es_reply_add_list(JsonObject *parent, const char *key)
{
    JsonArray *list = json_array_new();

    json_object_set_array_member(parent, key, list);
    return list;
}

JsonObject *
es_reply_add_object(JsonArray *list, const char *key, const char *text)
{
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, key, text);
    json_array_add_object_element(list, object);
    return object;
}

void
es_reply_add_texts(JsonObject *parent, const char *key, const GPtrArray *texts)
{
    JsonArray *list = es_reply_add_list(parent, key);

    for (guint i = 0; i < texts->len; i++)
        json_array_add_string_element(list, texts->pdata[i]);
}
