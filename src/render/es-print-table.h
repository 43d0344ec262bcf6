/* A worksheet's table on paper. */
#pragma once

#include "render/es-flow.h"

/* Its title and headings are repeated on each page. One that is too wide is set smaller, and then
 * in parts that each begin with its first column. */
void es_print_table(EsFlow *flow, const EsTable *table, const char *title, const EsStyle *style);
/* The same with no title, and with its second half beside its first if both fit. That suits rows
 * that need not be read in order. */
void es_print_table_folded(EsFlow *flow, const EsTable *table, const EsStyle *style);
