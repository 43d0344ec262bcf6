/* Trigonometry in degrees. Angles are reduced before conversion, so right angles are exact. */
#pragma once

#include "geometry/es-vec.h"

static inline double
es_radians(double degrees)
{
    return degrees * (G_PI / 180);
}

static inline double
es_degrees(double radians)
{
    return radians * (180 / G_PI);
}

double es_sin_degrees(double degrees);
double es_cos_degrees(double degrees);

/* The same direction, from 0° up to but not including 360°. */
double es_azimuth_normalize(double degrees);

/* The unit vector of an azimuth, and the azimuth of a vector. */
EsVec es_azimuth_to_vec(double azimuth);
double es_azimuth_from_vec(EsVec direction);

double es_azimuth_to_heading(double azimuth);
double es_azimuth_from_heading(double heading);
