/* The files that a command reads. Each function that gives NULL has said why on standard error. */
#pragma once

#include "cli/es-command.h"
#include "formats/exchange/es-import.h"

/* For a file that states no unit of its own and is taken to be in `unit`. */
EsImportOptions es_inputs_get_options(const EsOptions *options, EsUnit unit);

/* Reads a file, settles a job's stored results, and prints the warnings, with one for each stored
 * point that is stale. */
EsImport *es_inputs_read(const char *path, const EsImportOptions *options);

/* Brings the import's job into `unit`. Where that changes its numbers, it takes --unit to say so:
 * the shift is then a warning, and else a refusal. */
gboolean es_inputs_convert(EsImport *import, const EsOptions *options, EsUnit unit);

/* Both of those, into the unit of --unit if there is one. */
EsImport *es_inputs_load(const char *path, const EsOptions *options);

/* Prints the warnings, after the name of the file that they are about. */
void es_inputs_print_warnings(const char *name, const EsReport *report);
/* Prints them and adds them to the import's, however many warnings its file has had. */
void es_inputs_add_warnings(EsImport *import, const EsReport *report);
