/* What a number on a sheet measures, which decides how it is shown. */
#pragma once

#include "notation/es-notation.h"

typedef enum {
    ES_QUANTITY_NUMBER, /* a ratio, a rate or radians */
    ES_QUANTITY_COUNT,
    ES_QUANTITY_LENGTH, /* coordinates too */
    ES_QUANTITY_OFFSET, /* shown with LT or RT */
    ES_QUANTITY_STATION,
    ES_QUANTITY_AREA,
    ES_QUANTITY_LAND_AREA, /* acres or hectares, which its step names */
    ES_QUANTITY_ANGLE,     /* degrees */
    ES_QUANTITY_DIRECTION, /* an azimuth in degrees */
    ES_QUANTITY_TEXT,      /* only in tables */
} EsQuantity;

/* Without the unit. The caller frees it. */
char *es_quantity_format(EsQuantity quantity, double value, const EsStyle *style);
/* With its unit, if it has one. */
char *es_quantity_format_with_unit(EsQuantity quantity, double value, const EsStyle *style);
/* "ft", "sq ft", or "" for a quantity that needs none. */
const char *es_quantity_unit(EsQuantity quantity, const EsStyle *style);
/* What one in the last shown digit is worth. */
double es_quantity_resolution(EsQuantity quantity, const EsStyle *style);

/* `style` with `extra` more decimals of everything. */
EsStyle es_style_finer(const EsStyle *style, int extra);
/* What the difference of two such quantities is: that of two stations is a length. */
EsQuantity es_quantity_of_difference(EsQuantity quantity);
/* a − b; for directions, the short way round. */
double es_quantity_subtract(EsQuantity quantity, double a, double b);
