/* What the sheets about a parcel share: its field, its refusal, its example and its figure. */
#pragma once

#include "sheets/es-worksheet-fill.h"
#include "sheets/parcel/es-course.h"

#define ES_PARCEL_GROUP N_("Parcels")

extern const EsField es_parcel_field;

/* Takes the job's first parcel, or adds one to a job that has none. */
void es_parcel_prepare(EsJob *job, EsCalculation *calculation, const char *decided);

/* The sheet's parcel. For one with a fault it refuses, draws the place, and returns NULL. */
const EsParcel *es_parcel_take(EsWorksheet *self);

/* "43560.00 square feet (1.0000 acres)". The first is for the caller to free. */
char *es_area_describe(double area, const EsStyle *style);
const char *es_area_in_words(EsWorksheet *self, double area);

/* A corner goes by its point's name, or else by its number among the vertices: V3. */
const char *es_course_end_label(EsWorksheet *self, const EsCourseEnd *end);

/* Adds a view of the ground with the centerlines that the courses run along. */
EsView *es_courses_plan(EsWorksheet *self, const GArray *courses);
/* Marks and labels the corners. */
void es_courses_draw_corners(EsWorksheet *self, EsView *view, const GArray *courses);
