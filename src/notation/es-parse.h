/* Typed text to numbers. Lengths come back in `unit`, angles in degrees.
 *
 * A result is always finite. A refusal is a translated sentence that names the cause and what
 * would do. Nothing here depends on the locale.
 */
#pragma once

#include "notation/es-notation.h"

#define ES_PARSE_ERROR (es_parse_error_quark())
GQuark es_parse_error_quark(void);

typedef enum {
    ES_PARSE_ERROR_EMPTY,
    ES_PARSE_ERROR_SYNTAX,
    ES_PARSE_ERROR_AMBIGUOUS,
    ES_PARSE_ERROR_RANGE,
} EsParseError;

gboolean es_parse_number(const char *text, EsTyping typing, double *number, GError **error);
/* 200, 60.96m, 200 usft, 200 ift. Plain ft is `unit` itself where that is either foot. */
gboolean es_parse_length(const char *text, EsTyping typing, EsUnit unit, double *length,
                         GError **error);
/* A length, positive to the right: -50, 50 LT, 50R. */
gboolean es_parse_offset(const char *text, EsTyping typing, EsUnit unit, double *offset,
                         GError **error);
/* 36-29-16, 36°29'16", 36d29m16s, 36 29 16, 36:29:16, 36.4878, 40.542g. */
gboolean es_parse_angle(const char *text, EsTyping typing, double *degrees, GError **error);
/* A bearing (S45-30-15W), a quadrant code and angle (Q3 45-30-15 or 3/45-30-15), or an azimuth;
 * gives an azimuth from 0° up to 360°. */
gboolean es_parse_direction(const char *text, EsTyping typing, double *azimuth, GError **error);
/* 2180+84.70, 5+460.513, -1+50, 218084.7, 46+50:2. The digits after the plus sign tell hundreds
 * from thousands. */
gboolean es_parse_station(const char *text, EsTyping typing, EsUnit unit, EsStation *station,
                          GError **error);
/* northing,easting; a semicolon or a space may part them, as it must with decimal commas. */
gboolean es_parse_coordinates(const char *text, EsTyping typing, EsUnit unit, double *northing,
                              double *easting, GError **error);
