/* Units, and the conventions by which numbers are typed and shown. */
#pragma once

#include <glib.h>

typedef enum {
    ES_UNIT_FOOT, /* the international foot, 0.3048 m */
    ES_UNIT_US_FOOT,
    ES_UNIT_METRE,
} EsUnit;

/* "ft", "usft" or "m", as in files and on the command line. */
const char *es_unit_id(EsUnit unit);
gboolean es_unit_from_id(const char *id, EsUnit *unit);
/* Translated, and naming which foot: "US survey feet". */
const char *es_unit_name(EsUnit unit);
/* "ft" or "m"; "sq ft" or "m²". */
const char *es_unit_symbol(EsUnit unit);
const char *es_unit_area_symbol(EsUnit unit);
/* Half of the 100-ft chord by which a degree of curve is defined. Either foot counts its own. */
double es_unit_half_chord(EsUnit unit);
/* Returns `length` itself when the two units are the same. */
double es_unit_convert(double length, EsUnit from, EsUnit to);

/* All that the meaning of typed text depends on, besides the unit. It is saved with the text, so
 * that a job gives the same numbers on every desk. */
typedef struct {
    gboolean dd_mmss;       /* 36.2916 is 36°29'16" */
    gboolean decimal_comma; /* 12,345 is a little over twelve; without this it is refused */
} EsTyping;

typedef enum {
    ES_ANGLE_STYLE_DMS,
    ES_ANGLE_STYLE_DEGREES,
    ES_ANGLE_STYLE_GONS,
} EsAngleStyle;

/* How numbers are shown. */
typedef struct {
    EsUnit unit;
    EsAngleStyle angle_style;
    gboolean azimuths; /* directions as azimuths, not as bearings */
    gboolean decimal_comma;
    int decimals;         /* of lengths and coordinates */
    int station_decimals; /* of stations and the offsets that go with them */
    int area_decimals;
    int second_decimals; /* of seconds of arc; degrees and gons get four more */
} EsStyle;

/* Whether the user's locale writes a decimal comma. */
gboolean es_locale_has_decimal_comma(void);

/* For calculation sheets: 4 decimals of a length, 2 of a station (3 in metres), 2 of an area and
 * of a second, with the locale's decimal mark. */
EsStyle es_style_default(EsUnit unit);

/* A station, and the region of its alignment, counted from 1; 0 where none was named. */
typedef struct {
    double value;
    guint region;
} EsStation;
