/* The .easement file, which docs/job-file.md describes. All of this may run on any thread, and its
 * errors are those of es-file.h. */
#pragma once

#include "formats/job/es-file.h"
#include "model/es-job.h"

#define ES_JOB_FILE_EXTENSION ".easement"

/* The job is as it was saved; its stored results have yet to be settled (es-links.h). */
EsJob *es_job_file_load(GFile *file, const EsProgress *progress, GError **error);
/* The same from memory; `name` stands for the file in messages. */
EsJob *es_job_file_parse(GBytes *bytes, const char *name, const EsProgress *progress,
                         GError **error);

/* Atomic, as es_file_write() is. */
gboolean es_job_file_save(const EsJob *job, GFile *file, const EsProgress *progress,
                          GError **error);
/* What would be saved. Two jobs that hold the same give the same bytes. */
GBytes *es_job_file_to_bytes(const EsJob *job);
