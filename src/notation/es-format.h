/* Numbers to text. Rounding carries, no zero is negative, and es-parse.h reads all of it back.
 * The caller frees each result. None names the unit. */
#pragma once

#include "notation/es-notation.h"

char *es_format_number(double number, int decimals, const EsStyle *style);
char *es_format_length(double length, const EsStyle *style);
char *es_format_area(double area, const EsStyle *style);
/* 110.15 LT, 81.07 RT, 0.00. */
char *es_format_offset(double offset, const EsStyle *style);
/* 36°29'16.00", 36.487778° or 40.541975g. */
char *es_format_angle(double degrees, const EsStyle *style);
/* N 56°24'09.00" E, or an azimuth that never rounds up to 360°. */
char *es_format_direction(double azimuth, const EsStyle *style);
/* 2180+84.70 in feet, 5+460.513 in metres; a region other than 0 follows as ":2". */
char *es_format_station(EsStation station, const EsStyle *style);
/* The northing, then the easting. */
char *es_format_coordinates(double northing, double easting, const EsStyle *style);
