/* Small jobs for tests. Places are given as northing, then easting. */
#pragma once

#include "model/es-job.h"
#include "model/es-parcel-text.h"

#include <string.h>

#define assert_mentions(text, part)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        if (!strstr(text, part))                                                                   \
            g_assert_cmpstr(text, ==, part);                                                       \
    }                                                                                              \
    G_STMT_END

static inline void
put_point(EsJob *job, const char *name, double northing, double easting)
{
    es_job_put_point(job, &(EsPoint){ name, { easting, northing }, NAN });
}

static inline const EsPoint *
point_of(const EsJob *job, const char *name)
{
    return es_point_set_lookup(es_job_get_points(job), name);
}

static inline EsPi *
add_pi(EsAlignmentDesign *design, double northing, double easting, double radius, double spiral_in,
       double spiral_out)
{
    EsPi pi = { NULL, { easting, northing }, radius, spiral_in, spiral_out };

    g_array_append_val(design->pis, pi);
    return &g_array_index(design->pis, EsPi, design->pis->len - 1);
}

static inline void
add_leg(EsAlignmentDesign *design, EsElementKind kind, double length, double radius_start,
        double radius_end, EsTurn turn)
{
    EsLeg leg = { kind, length, radius_start, radius_end, turn };

    g_array_append_val(design->legs, leg);
}

static inline void
add_equation(EsAlignmentDesign *design, double internal, double ahead)
{
    EsEquation equation = { internal, ahead };

    g_array_append_val(design->equations, equation);
}

static inline void
add_offset(EsAlignmentDesign *design, const char *name, double offset)
{
    EsNamedOffset named = { g_strdup(name), offset };

    g_array_append_val(design->offsets, named);
}

/* Due east for 1000 from 0, 0, then bearing 30° to the right by R 800 with spirals of 200. */
static inline EsAlignmentDesign *
new_road(const char *name)
{
    EsAlignmentDesign *design = es_alignment_design_new(name);

    add_pi(design, 0, 0, 0, 0, 0);
    add_pi(design, 0, 1000, 800, 200, 200);
    add_pi(design, -500, 1000 + 500 * sqrt(3), 0, 0, 0);
    return design;
}

/* A zigzag of tangents, spirals and arcs at state-plane coordinates: four elements a PI. */
static inline EsAlignmentDesign *
new_highway(const char *name, guint pis)
{
    EsAlignmentDesign *design = es_alignment_design_new(name);

    for (guint i = 0; i < pis; i++)
        add_pi(design, 13700000 + (i % 2) * 700.0, 640000 + i * 2500.0, 1500, 200, 200);
    return design;
}

/* Borrowed from the job. */
static inline const EsParcel *
put_parcel(EsJob *job, const char *name, const char *sides)
{
    EsParcelDesign *design = es_parcel_design_new(name);
    g_autoptr(GError) error = NULL;

    es_parcel_text_read(design, sides, (EsTyping){ 0 }, job, NULL, &error);
    g_assert_no_error(error);
    es_job_put_parcel(job, design);
    return es_job_lookup_parcel(job, name);
}

/* `fields` is KEY=TEXT, parted by bars. */
static inline EsCalculation *
new_calculation(const char *name, const char *sheet, const char *fields)
{
    EsCalculation *calculation = es_calculation_new(sheet);
    g_auto(GStrv) entries = g_strsplit(fields, "|", -1);

    es_calculation_set_name(calculation, name);
    for (guint i = 0; entries[i]; i++) {
        g_auto(GStrv) parts = g_strsplit(entries[i], "=", 2);

        es_calculation_set(calculation, parts[0], parts[1]);
    }
    return calculation;
}

static inline void
put_calculation(EsJob *job, const char *name, const char *sheet, const char *fields)
{
    g_autoptr(EsCalculation) calculation = new_calculation(name, sheet, fields);

    es_job_put_calculation(job, calculation);
}

static inline const EsFault *
first_fault(const GArray *faults)
{
    g_assert_cmpuint(faults->len, >, 0);
    return &g_array_index(faults, EsFault, 0);
}

static inline void
assert_sound(const GArray *faults)
{
    g_assert_cmpstr(faults->len > 0 ? first_fault(faults)->message : NULL, ==, NULL);
}

static inline void
assert_at(EsVec at, double northing, double easting, double tolerance)
{
    g_assert_cmpfloat_with_epsilon(at.y, northing, tolerance);
    g_assert_cmpfloat_with_epsilon(at.x, easting, tolerance);
}
