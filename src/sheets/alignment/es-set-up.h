/* One set-up of a stakeout: its fields, its notes and its rays.
 *
 * The first set-up's keys are plain: setup, backsight, from, to, points and check. Those of the
 * others end in their number, and their results start with it, as in setup2.rows.
 */
#pragma once

#include "sheets/alignment/es-stakes.h"

typedef struct {
    EsWorksheet *sheet;
    guint number;                 /* from 1 */
    const EsAlignment *alignment; /* NULL for chosen points */
    EsStretch range;
    EsVec at;
    GArray *stakes; /* of EsStakePoint */
} EsSetUp;

void es_set_up_clear(EsSetUp *self);

/* `key` as the set-up `number` has it; scratch text. */
const char *es_set_up_key(EsWorksheet *sheet, guint number, const char *key);
/* FALSE when it has refused a field. Clear it either way. */
gboolean es_set_up_read(EsSetUp *self, EsWorksheet *sheet, guint number);

/* Adds its sections: the backsight and the notes, the check shot, and their checks. */
void es_set_up_show(const EsSetUp *self);
void es_set_up_draw(const EsSetUp *self, EsView *view);
