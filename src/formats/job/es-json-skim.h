/* A look over JSON at its brackets and quotes alone, ten times as quick as checking it, so that a
 * file of hundreds of megabytes that is cut off or past a limit is refused at once. */
#pragma once

#include "formats/job/es-json.h"

/* Told of each array of over `many` objects, and each object of over `many` texts. `key` stands at
 * the quote that opens its name, and `depth` is 2 for a member of the outermost object. */
typedef struct {
    gsize many;
    void (*func)(EsJson key, guint depth, gsize count, gpointer data);
    gpointer data;
} EsJsonCounter;

/* `self` stands at a brace. Gives ES_JSON_CUT_OFF or ES_JSON_TOO_DEEP, and then stands at the
 * fault; or else ES_JSON_SOUND, which says only that neither was seen. */
EsJsonState es_json_skim(EsJson *self, const EsJsonCounter *counter);
