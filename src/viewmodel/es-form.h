/* What a form shows of each field of the open sheet. */
#pragma once

#include "viewmodel/es-open-sheet.h"

/* Its strings are borrowed until the sheet changes. */
typedef struct {
    const char *text;    /* as typed; NULL where the form must keep what it has */
    const char *reading; /* how it was read, or else the field's hint; may be NULL */
    const char *refusal; /* may be NULL */
    guint choice;        /* of a choice field; G_MAXUINT for none */
} EsFormValue;

/* `key` is a field's or a record figure's. */
EsFormValue es_form_get_value(EsOpenSheet *sheet, const char *key);

/* Its label, with its symbol if that says more. The caller frees it. */
char *es_form_title_field(const EsField *field);
/* What stands in for an empty field, or NULL. */
const char *es_form_describe_empty(const EsField *field);

/* Of EsField: `field` and its alternatives, in order; empty if it has none. */
GPtrArray *es_form_list_alternatives(const EsSheet *sheet, const EsField *field);

gboolean es_form_has_picker(const EsField *field);
/* The texts that `field` could take from the job. */
GStrv es_form_list_picks(EsOpenSheet *sheet, const EsField *field);
/* One of those, as a menu says it. The caller frees it. */
char *es_form_title_pick(EsOpenSheet *sheet, const EsField *field, const char *pick);
/* What to say where there are none. */
const char *es_form_describe_no_picks(const EsField *field);

gboolean es_form_has_records(EsOpenSheet *sheet);
