/* What a point file's header calls its columns. */
#pragma once

#include "formats/exchange/points/es-rows.h"

typedef struct {
    char columns[ES_MAX_COLUMNS + 2]; /* as in es-columns.h, but perhaps without N or E */
    guint count;                      /* of its columns, those at the end that are not read too */
    guint known;                      /* how many of its cells were understood */
    gboolean by_axes;                 /* it says X and Y, which countries use either way round */
    gboolean geographic;              /* it has a latitude or a longitude */
} EsHeader;

/* Reads the current row as a header, whether or not it is one. */
void es_header_read(EsHeader *self, const EsRows *rows);
/* Whether it has both a northing and an easting. */
gboolean es_header_is_whole(const EsHeader *self);
