#include "geometry/es-degrees.h"

/* x is the cosine and y the sine. Adding 0.0 turns a negative zero into a plain one. */
static EsVec
on_unit_circle(double degrees)
{
    int quarters = 0;
    EsVec rest = es_vec_from_heading(es_radians(remquo(degrees, 90, &quarters)));

    for (unsigned i = 0; i < ((unsigned) quarters & 3U); i++)
        rest = es_vec(-rest.y, rest.x);
    return es_vec(rest.x + 0.0, rest.y + 0.0);
}

double
es_sin_degrees(double degrees)
{
    return on_unit_circle(degrees).y;
}

double
es_cos_degrees(double degrees)
{
    return on_unit_circle(degrees).x;
}

double
es_azimuth_normalize(double degrees)
{
    double azimuth = fmod(degrees, 360);

    if (azimuth < 0)
        azimuth += 360;
    return azimuth >= 360 ? 0 : azimuth + 0.0;
}

EsVec
es_azimuth_to_vec(double azimuth)
{
    EsVec unit = on_unit_circle(azimuth);

    return es_vec(unit.y, unit.x);
}

double
es_azimuth_from_vec(EsVec direction)
{
    return es_azimuth_normalize(es_degrees(atan2(direction.x, direction.y)));
}

double
es_azimuth_to_heading(double azimuth)
{
    return es_radians(remainder(90 - azimuth, 360));
}

double
es_azimuth_from_heading(double heading)
{
    return es_azimuth_normalize(90 - es_degrees(heading));
}
