/* What the editors say of a whole alignment or parcel. */
#pragma once

#include "viewmodel/job/es-job-focus.h"

/* The stations and length, or the area, of what is in focus; or else that it has
 * faults, and then `sound` is FALSE. The caller frees it. */
char *es_item_summarize(EsJobFocus *focus, gboolean *sound);

typedef struct {
    char *source; /* as a sheet's field takes it: Main:2 */
    char *title;
} EsSpiralChoice;

/* Of EsSpiralChoice: the spirals of the PI or the element in focus, or where it has none, all
 * those of a short alignment. */
GArray *es_item_list_spirals(EsJobFocus *focus);
/* Of EsSheet, which are static: those that such a spiral opens in. */
GPtrArray *es_item_list_spiral_sheets(void);
