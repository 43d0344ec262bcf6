/* What the model's types know of each other, and nothing outside needs. */
#pragma once

#include "model/es-job.h"
#include "model/es-shelf.h"

struct EsJob {
    gatomicrefcount refs;
    EsUnit unit;
    GRefString *title[ES_TITLE_COUNT];
    EsPointSet *points;
    EsShelf *alignments;
    EsShelf *parcels;
    EsShelf *calculations;
    GPtrArray *sleeping; /* the alignments' designs while it sleeps, else NULL */
};

/* Not for points. */
EsShelf **es_job_shelf_of(const EsJob *self, EsItemKind kind);

/* A design that an alignment holds never changes, so it stands for that alignment's geometry. Give
 * the reference up with es_alignment_design_free(). */
EsAlignmentDesign *es_alignment_design_ref(const EsAlignmentDesign *self);

/* As es_alignment_new(), sharing the elements that are the same in `like`, which may be NULL. */
EsAlignment *es_alignment_new_like(EsAlignmentDesign *design, EsUnit unit, const EsAlignment *like);

/* Whether the points and alignments that it names are in `job` as they were when it was made. */
gboolean es_parcel_is_current(const EsParcel *self, const EsJob *job);

/* A job that only its one holder can see may be put to sleep, which frees what its alignments
 * derived from their designs: ten times the size of those. Nothing but waking and unreferencing may
 * then be done with it. Waking takes what it can from `like`. Each does nothing where it cannot. */
void es_job_sleep(EsJob *self);
void es_job_wake(EsJob *self, const EsJob *like);
