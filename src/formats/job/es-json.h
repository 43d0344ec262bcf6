/* Strict JSON (RFC 8259), read in place: first checked whole, then walked.
 *
 * json-glib builds a tree instead, which for a million points takes 5.7 s and 680 MB before a fault
 * at the end can be told, and its version 1.6 reads a whole number past 2⁶⁴ as −1.
 */
#pragma once

#include <glib.h>

#define ES_JSON_MAX_DEPTH 32

typedef enum {
    ES_JSON_SOUND,
    ES_JSON_CUT_OFF,
    ES_JSON_MALFORMED,
    ES_JSON_NOT_UTF8,
    ES_JSON_TOO_DEEP,
} EsJsonState;

typedef struct {
    const char *at;
    const char *end;
} EsJson;

/* The next byte that is not white space, at which `self` then stands; 0 at the end. */
char es_json_peek(EsJson *self);

/* Passes over one value, checking it. Unless it is sound, `self` stands at the fault. */
EsJsonState es_json_skip(EsJson *self);

/* The rest are only for an object or array that has been found sound, and for what is in it. */

/* Goes into an object or array. */
void es_json_enter(EsJson *self);
/* Goes to its next member and returns TRUE, or leaves it. */
gboolean es_json_next(EsJson *self);
/* Each replaces what `text` holds. The first reads a member's name, and goes on to its value. */
void es_json_read_key(EsJson *self, GString *text);
void es_json_read_string(EsJson *self, GString *text);
/* Infinite where it is too large. */
double es_json_read_number(EsJson *self);

/* Appends `text` in quotes. What is not UTF-8 in it becomes U+FFFD. */
void es_json_append_string(GString *json, const char *text);
