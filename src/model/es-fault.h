/* Faults, and the sizes that their messages give. */
#pragma once

#include "geometry/es-element.h"
#include "notation/es-notation.h"

/* Something that keeps an alignment or a parcel from being used, and where to show it. */
typedef struct {
    char *message; /* the cause, and what would do */
    guint index;   /* of the PI, leg or side at fault */
    EsVec from;    /* the stretch at fault; one place where the two are equal */
    EsVec to;
} EsFault;

/* Past this many, faults are not listed. */
#define ES_MAX_FAULTS 100

/* Of EsFault; it frees their messages. */
GArray *es_faults_new(void);
void es_faults_add(GArray *faults, guint index, EsVec from, EsVec to, const char *format, ...)
    G_GNUC_PRINTF(5, 6);

/* As on a plan: lengths to 0.01 ft or 0.001 m. */
EsStyle es_fault_style(EsUnit unit);
/* What one in the last digit of such a length is worth. */
double es_fault_resolution(EsUnit unit);
/* "12.34 ft". The caller frees it. */
char *es_fault_length(double length, EsUnit unit);

/* Whether a number, or a place, is one that the program works with. */
gboolean es_length_is_sane(double length);
gboolean es_place_is_sane(EsVec place);
/* Valid, and not a spiral that winds round and round. No road has one, and each takes up to 130 kB,
 * so that a small file of them could fill the memory. */
gboolean es_element_spec_is_sane(const EsElementSpec *spec);
