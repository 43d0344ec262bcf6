/* Keeps what is in a job linked: stored results follow their calculations, and nothing that is in
 * use can vanish. Each function that changes a job takes a copy that nobody else holds yet. */
#pragma once

#include "sheets/es-worksheet.h"

/* Remembers each saved calculation's worksheet until something that it uses changes. So a
 * worksheet's own job may be an older one, with another title block. For one thread at a time. */
typedef struct EsLinks EsLinks;

EsLinks *es_links_new(const EsStyle *style);
void es_links_free(EsLinks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EsLinks, es_links_free)

/* Worksheets are made again in the new style, as they are asked for. */
void es_links_set_style(EsLinks *self, const EsStyle *style);

/* Moves each stored result to where its calculation now puts it, in order of dependence. A point
 * whose calculation no longer gives it stays where it was, and is stale. Fails, naming them, when
 * calculations depend on each other in a circle. */
gboolean es_links_settle(EsLinks *self, EsJob *job, GError **error);

/* A saved calculation's worksheet in a settled job; NULL for an unknown name or sheet. */
EsWorksheet *es_links_solve(EsLinks *self, const EsJob *job, const char *name);

/* The same for a calculation that need not be saved, which is solved afresh. Use it rather than
 * es_sheet_solve(): here and in es_links_solve(), a worksheet that rests on a stale point, even by
 * way of an alignment, a parcel or another calculation, has a warning that names the point. */
EsWorksheet *es_links_solve_draft(EsLinks *self, const EsJob *job,
                                  const EsCalculation *calculation);

/* Stores the result `key` (an EsResultPoint's) of the saved calculation as a point that follows it.
 * A NULL `name` takes the next free number; `description` may be NULL. Returns the name, which the
 * caller frees. Refuses a name that is taken, and a result that there is not. */
char *es_links_store_point(EsLinks *self, EsJob *job, const char *calculation, const char *key,
                           const char *name, const char *description, GError **error);
/* Why a stored point no longer follows its calculation, as a sentence that the caller frees; NULL
 * for a point that does, or that was given. To free a point from its calculation, put it again
 * with no source. */
char *es_links_explain_stale(EsLinks *self, const EsJob *job, const char *point);

/* Of EsUse, whose names are borrowed: what the thing is made from, directly. For a calculation that
 * is as it was when it was last solved. */
GArray *es_links_list_sources(EsLinks *self, const EsJob *job, EsItemKind kind, const char *name);

/* Of EsUse: what uses the named thing directly. */
GArray *es_links_list_users(EsLinks *self, const EsJob *job, EsItemKind kind, const char *name);

/* Renames it in all its users too. Refuses a name that is empty or taken, or that a calculation
 * would misread. */
gboolean es_links_rename(EsLinks *self, EsJob *job, EsItemKind kind, const char *from,
                         const char *to, GError **error);
/* Refuses, naming its users, what is in use. */
gboolean es_links_remove(EsLinks *self, EsJob *job, EsItemKind kind, const char *name,
                         GError **error);
