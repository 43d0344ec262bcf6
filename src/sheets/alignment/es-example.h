/* Fits a sheet's worked example to an alignment of the job. */
#pragma once

#include "sheets/alignment/es-stretch.h"

typedef struct {
    EsCalculation *calculation;
    const char *decided;
    EsStyle style;
    EsStretch curve; /* the first curve with a spiral, else the first curve, else all */
    guint number;    /* that curve's, from 1; 0 for none */
    double distance; /* a round station on it */
    double width;    /* a round offset that folds nowhere, on either side */
} EsExample;

/* Sets the field `alignment` to the decided one, else to the job's first sound one, else to one
 * that it adds to the job. FALSE if the decided one cannot be computed on. */
gboolean es_example_start(EsExample *self, EsJob *job, EsCalculation *calculation,
                          const char *decided);
/* The same with no alignment, for the functions below that need none. */
void es_example_start_bare(EsExample *self, const EsJob *job, EsCalculation *calculation,
                           const char *decided);
/* Adds a small alignment with a spiralled curve to the job. The job owns it. */
const EsAlignment *es_example_add_alignment(EsJob *job);

/* Each leaves the decided field as it is. */
void es_example_set(const EsExample *self, const char *key, EsQuantity quantity, double value);
void es_example_set_point(const EsExample *self, const char *key, EsVec at);
void es_example_set_station(const EsExample *self, const char *key, double distance);

/* The round station that is nearest to `distance`, as a distance. */
double es_example_round_station(const EsExample *self, double distance);
EsVec es_example_get_point(const EsExample *self, double distance, double offset);
