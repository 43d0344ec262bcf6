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
    char *csv;
    char *points;
    char *job;
    char *alignment;
    char *columns;
    char *out_columns;
    gboolean header;
    char **only;
} EsOptions;

EsExit es_sheets_command(const EsOptions *options);
EsExit es_calc_command(const EsOptions *options);
EsExit es_info_command(const EsOptions *options);
EsExit es_station_offset_command(const EsOptions *options);
EsExit es_convert_command(const EsOptions *options);
EsExit es_print_command(const EsOptions *options);

/* Says it on standard error, and returns `status`. */
EsExit es_command_fail(EsExit status, const char *format, ...) G_GNUC_PRINTF(2, 3);
void es_command_warn(const char *warning);
/* NULL, having said so, where there is no such sheet. */
const EsSheet *es_command_find_sheet(const char *id);
void es_command_print_json(JsonNode *root);
/* Takes `bytes`, which is NULL where they could not be made. */
gboolean es_command_save(const char *path, GBytes *bytes, GError **error);
