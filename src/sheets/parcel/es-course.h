/* A parcel's boundary as a surveyor calls it: one course for each line, arc or spiral. */
#pragma once

#include "model/es-parcel.h"

typedef enum {
    ES_COURSE_LINE,
    ES_COURSE_ARC,
    ES_COURSE_SPIRAL,
    ES_COURSE_PARALLEL, /* beside a spiral, and so not a spiral itself */
} EsCourseKind;

typedef struct {
    EsVec at;
    guint index;      /* among the parcel's vertices */
    const char *name; /* of the job's point there, or NULL */
} EsCourseEnd;

/* Angles are in degrees. It borrows from its parcel. */
typedef struct {
    EsCourseKind kind;
    EsSpan span; /* runs as the course does */
    EsCourseEnd from;
    EsCourseEnd to;
    const char *alignment; /* that it runs along, or NULL */

    double azimuth; /* of the line or chord */
    double chord;
    double length;
    double azimuth_in; /* of the tangents */
    double azimuth_out;
    double delta;   /* positive to the right */
    double segment; /* between the curve and its chord, positive where it turns right */
    /* An arc's own radius; for a spiral or beside one, the spiral's. INFINITY for straight. */
    double radius_in;
    double radius_out;
} EsCourse;

/* Of EsCourse, from the vertex `first`, for a parcel that has no faults. */
GArray *es_courses_new(const EsParcel *parcel, guint first, gboolean reversed);

/* The transition's name, translated: "clothoid". */
const char *es_course_describe_spiral(const EsCourse *self);
