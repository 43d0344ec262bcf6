/* What the commands of easement-cli share. */
#pragma once

#include "render/es-book.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>

typedef enum {
    ES_EXIT_ANSWERED = 0,
    ES_EXIT_REFUSED = 1,
    ES_EXIT_USAGE = 2,
} EsExit;

typedef struct {
    char **arguments; /* those after the command that are not options; ends in NULL */
    guint count;

    EsMethod method;
    EsUnit unit;
    gboolean unit_given;
    EsTyping typing;
    gboolean json;
    EsPaper paper;
    char *pdf;
    char *figure;
} EsOptions;

EsExit es_sheets_command(const EsOptions *options);
EsExit es_calc_command(const EsOptions *options);

/* Says it on standard error, and returns `status`. */
EsExit es_command_fail(EsExit status, const char *format, ...) G_GNUC_PRINTF(2, 3);
void es_command_warn(const char *warning);
/* NULL, having said so, where there is no such sheet. */
const EsSheet *es_command_find_sheet(const char *id);
void es_command_print_json(JsonNode *root);
