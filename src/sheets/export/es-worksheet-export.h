/* A worksheet's tables and points, for other programs: in English, whatever the language.
 * Link with the formats layer too. */
#pragma once

#include "sheets/es-worksheet.h"

/* The headings, then a row for each row. Numbers are plain: lengths and stations in the unit, and
 * angles in decimal degrees. No text can become a formula. The caller frees it. */
char *es_worksheet_table_to_csv(const EsWorksheet *self, const EsTable *table);

/* The same as it is shown, with stations and D°M'S", under the job's name, the unit, the givens and
 * what the table's section says. It is for people to read. */
char *es_worksheet_table_to_notes(const EsWorksheet *self, const EsTable *table);

/* Every table of the worksheet, each under its title if there are several; NULL if it has none. */
char *es_worksheet_tables_to_csv(const EsWorksheet *self);

/* A new job of the points among the results, such as those to stake, to give to es_export(). They
 * are numbered on from the job's own points, and described by their labels. */
EsJob *es_worksheet_collect_points(const EsWorksheet *self);
