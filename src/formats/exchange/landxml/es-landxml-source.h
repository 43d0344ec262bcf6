/* The numbers and places in a LandXML file, in the unit of the job that it becomes.
 *
 * A function that can fail sets an error that gives the cause alone, with its line.
 */
#pragma once

#include "formats/exchange/es-report.h"
#include "formats/exchange/landxml/es-xml-node.h"
#include "formats/job/es-file.h"

typedef struct {
    EsJob *job; /* with its points, to which places may refer */
    EsReport *report;
    double scale; /* from the file's lengths to the job's */
    double height_scale;
    double area_scale; /* NAN where the unit of area is not known */
    double angle_unit; /* of directions, in degrees; NAN for DD.MMSS */
    double tolerance;  /* a gap or a miss that is smaller does not matter */
    double effort;     /* elements, and radians of their turns, that may still be built */
} EsSource;

/* Sets the job's unit, the scales and the tolerance from a Metric or Imperial node, or from the
 * job's own unit where `node` is NULL. */
gboolean es_source_read_units(EsSource *self, const EsXmlNode *node, GError **error);

/* NAN where the attribute is absent or is no number; INF is infinite. */
double es_source_number(const EsXmlNode *node, const char *attribute);
double es_source_length(const EsSource *self, const EsXmlNode *node, const char *attribute);
/* In degrees, as the file counts it. */
double es_source_direction(const EsSource *self, const EsXmlNode *node, const char *attribute);
/* 1 for left, −1 for right, and 0 where `rot` says neither. */
double es_source_side(const EsXmlNode *node);
/* What a radius gives: 0 for INF, 0 or none. */
gboolean es_source_curvature(const EsSource *self, const EsXmlNode *node, const char *attribute,
                             double *curvature, GError **error);

/* Reads up to `most` numbers that blanks part; −1 if the text has anything else. */
int es_source_read_numbers(const char *text, double *numbers, int most);

/* The place that the child of this name gives, by coordinates or by pntRef. Its x is NAN where the
 * child is absent or empty. */
gboolean es_source_place(const EsSource *self, const EsXmlNode *parent, const char *child,
                         EsVec *place, GError **error);
/* The place of the point that `node` refers to. */
gboolean es_source_look_up(const EsSource *self, const EsXmlNode *node, const char *name,
                           EsVec *place, GError **error);

static inline gboolean
es_place_is_given(EsVec place)
{
    return !isnan(place.x);
}

/* The attribute without outer blanks, and cut to ES_MAX_TEXT_BYTES with a warning; NULL where it is
 * absent or empty. The caller frees it. */
char *es_source_text(EsReport *report, const EsXmlNode *node, const char *attribute);
/* The node's name, or `fallback`, made free in the job. The caller frees it. */
char *es_source_name(const EsSource *self, const EsXmlNode *node, EsItemKind kind,
                     const char *fallback);

/* For messages; the caller frees each. "0.412 m", and "N 1250.00, E 640.00". */
char *es_source_show_length(const EsSource *self, double length);
char *es_source_show_place(const EsSource *self, EsVec place);

/* Sets `error` to "Line 12: " and the cause, and returns FALSE. */
gboolean es_source_refuse(GError **error, const EsXmlNode *node, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Refuses with the first of `faults` (of EsFault) and its place, if there is any. */
gboolean es_source_check_faults(const EsSource *self, const EsXmlNode *node, const GArray *faults,
                                GError **error);
