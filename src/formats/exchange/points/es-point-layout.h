/* How a point file is laid out, as its first rows show. */
#pragma once

#include "formats/exchange/es-import.h"
#include "formats/exchange/points/es-header.h"

typedef struct {
    char separator; /* as es_rows_init() takes it */
    char mark;      /* the decimal mark */
    char columns[ES_MAX_COLUMNS + 8];
    EsHeader header;
    guint header_line;  /* 0 for none */
    gboolean by_header; /* the columns are the header's */
    gboolean guessed;   /* the columns are neither given, nor a header's, nor the default */
    guint usual_count;  /* of cells in a row */
    gboolean fractions; /* its numbers have decimals */
    /* Commas part the cells, and so many whole numbers follow each other that they may be decimal
     * commas too. */
    gboolean doubtful_commas;
} EsPointLayout;

void es_point_layout_detect(EsPointLayout *self, GBytes *text, const EsImportOptions *options);
