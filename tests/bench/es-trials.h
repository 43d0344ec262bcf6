/* The parts of the program's benchmark. Each prints its figures and checks its answers. */
#pragma once

#include "es-stage.h"

/* `cli` is the path of easement-cli. Run it while this process is small: a child's peak memory
 * starts from its parent's. */
void es_trial_stationing(const char *cli);

/* Starts this program again and again with one of these arguments, which main() must hand to
 * es_trial_start_once(). That prints the processor time at the first frame, and exits. */
#define ES_START_EMPTY "--start-empty"
#define ES_START_EASEMENT "--start-easement"
void es_trial_start(void);
G_GNUC_NORETURN void es_trial_start_once(const char *argument);

void es_trial_frames(EsStage *stage);
void es_trial_typing(EsStage *stage);
void es_trial_sheets(EsStage *stage);
void es_trial_table(EsStage *stage);
void es_trial_files(EsStage *stage);
void es_trial_memory(EsStage *stage);
void es_trial_book(EsStage *stage);
