/* One kind of part of the alignment or parcel in focus: its rows, and the form of the selected one.
 *
 * Each keystroke changes the job, and those in one field are one undo step. Refused text stays in
 * its field, with the cause, while the job keeps the value that it had before the typing began.
 */
#pragma once

#include "viewmodel/job/es-job-focus.h"
#include "viewmodel/job/es-part.h"
#include "viewmodel/job/es-row-list.h"

#define ES_TYPE_PART_LIST (es_part_list_get_type())
G_DECLARE_FINAL_TYPE(EsPartList, es_part_list, ES, PART_LIST, EsRowList)

EsPartList *es_part_list_new(EsJobFocus *focus, const EsPartKind *kind);
const EsPartKind *es_part_list_get_kind(EsPartList *self);

/* Any of them may be NULL. */
typedef struct {
    char *title;
    char *detail;
    char *fault;
} EsPartText;

void es_part_text_clear(EsPartText *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsPartText, es_part_text_clear)

EsPartText es_part_list_describe(EsPartList *self, guint index);

/* ES_NO_PART for none. */
guint es_part_list_get_selected(EsPartList *self);
void es_part_list_select(EsPartList *self, guint index);

EsPartOffer es_part_list_get_offer(EsPartList *self);
/* Each is one undo step. A part is added after the selected one, or else last, and is selected. */
gboolean es_part_list_add(EsPartList *self, guint adder, GError **error);
gboolean es_part_list_remove(EsPartList *self, GError **error);
/* `step` is −1 or 1. */
gboolean es_part_list_can_move(EsPartList *self, int step);
gboolean es_part_list_move(EsPartList *self, int step, GError **error);

/* A field of the selected part. */
typedef struct {
    gboolean shown;
    char *text;
    char *reading; /* may be NULL, as may the next */
    char *refusal;
    guint choice;
} EsFieldState;

void es_field_state_clear(EsFieldState *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsFieldState, es_field_state_clear)

EsFieldState es_part_list_get_field(EsPartList *self, const char *key);
void es_part_list_type(EsPartList *self, const char *key, const char *text);
/* The user has left the field. */
void es_part_list_finish_typing(EsPartList *self);
gboolean es_part_list_choose(EsPartList *self, const char *key, guint choice, GError **error);
