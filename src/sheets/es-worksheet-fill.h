/* What a sheet's fill function calls.
 *
 * A formula is written once, as it is printed, and that text is what is computed; see
 * es-formula.h for its syntax. Its symbols are the givens and the steps so far, the latest of a
 * name winning. A part in [brackets] appears only in a metric job, where `ft` is 0.3048. Names,
 * titles and messages come in translated. Every string is copied.
 */
#pragma once

#include "sheets/es-worksheet.h"

#include <glib/gi18n.h>

/* Givens. Each has been read and is in its field's range; one that was not given is 0 or NULL. */

gboolean es_given_has(const EsWorksheet *self, const char *key);
/* A length, offset, angle, azimuth, station or count, or the index of a choice. */
double es_given_value(const EsWorksheet *self, const char *key);
/* How far along its alignment a station is. */
double es_given_distance(const EsWorksheet *self, const char *key);
/* In formulas, a point whose symbol is P1 is N_P1 and E_P1. */
EsVec es_given_point(const EsWorksheet *self, const char *key);
/* As typed. */
const char *es_given_text(const EsWorksheet *self, const char *key);
/* An alignment here has no faults. A parcel may have: its sheet shows the place, and refuses. */
const EsAlignment *es_given_alignment(const EsWorksheet *self, const char *key);
const EsParcel *es_given_parcel(const EsWorksheet *self, const char *key);

/* For a sheet that reads a field's text itself: reads a piece of it as `field` would be read, and
 * notes what it uses. NULL, with the cause, if it cannot. The worksheet owns the result. */
const EsGiven *es_given_read(EsWorksheet *self, const EsField *field, const char *text,
                             GError **error);

/* Notes a use of something in the job that no field's reading has noted. */
void es_use(EsWorksheet *self, EsItemKind kind, const char *name);

/* Refuses the field, with the cause and the range that would do. Return after it. */
void es_refuse(EsWorksheet *self, const char *key, const char *format, ...) G_GNUC_PRINTF(3, 4);
void es_warn(EsWorksheet *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void es_answer(EsWorksheet *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Scratch text that lives as long as the worksheet: anything; a value as shown; the same with its
 * unit; and "symbol value" of the latest step or given of that symbol, for a figure's label. */
const char *es_text(EsWorksheet *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
const char *es_shown(EsWorksheet *self, EsQuantity quantity, double value);
const char *es_shown_with_unit(EsWorksheet *self, EsQuantity quantity, double value);
const char *es_label(EsWorksheet *self, const char *symbol);

/* Starts a section. The keys of its steps get `prefix` and a dot before them, unless it is NULL. */
void es_section(EsWorksheet *self, const char *prefix, const char *title);
/* Adds a paragraph to the section's note. */
void es_note(EsWorksheet *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same for one that only explains the working, and is shown only along with that. */
void es_note_method(EsWorksheet *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Computes `formula`, adds it as a step and returns its value. `key` is NULL for a step that is no
 * result. A direction is brought into 0° to 360°. */
double es_step(EsWorksheet *self, const char *key, const char *symbol, const char *name,
               EsQuantity quantity, const char *formula);
/* A step whose value comes from the kernel. `formula` is printed with its numbers if it is
 * arithmetic, and must then give `value` to the digits shown; else it is printed as the words it
 * is. It may be NULL. */
double es_step_known(EsWorksheet *self, const char *key, const char *symbol, const char *name,
                     EsQuantity quantity, const char *formula, double value);
/* Takes back the section's steps and leaves their symbols, so that steps can work a table's rows.
 */
void es_drop_steps(EsWorksheet *self);
/* Gives a symbol a value without printing a step. */
void es_define(EsWorksheet *self, const char *symbol, EsQuantity quantity, double value);
/* The value of a formula or symbol, with nothing printed. */
double es_value(const EsWorksheet *self, const char *formula);

/* Says that the result `key` (a whole path) is a list, so that it is there when empty. */
void es_list(EsWorksheet *self, const char *key);
/* Offers the section's results N and E, which are at `at`, for storing as a point. */
void es_offer_point(EsWorksheet *self, const char *label, EsVec at);
/* The same for a point that is not a section's, such as a table's row; `key` is its whole path. */
void es_offer_point_as(EsWorksheet *self, const char *key, const char *label, EsVec at);
/* The key for a point that is known only by its place among `count` of its kind: "points.0/2", or
 * `key` for the only one. So when one comes or goes, no stored point jumps to its neighbor. Scratch
 * text. */
const char *es_key_among(EsWorksheet *self, const char *key, guint count);
/* Gives every point that has been offered such a key. */
void es_offer_points_as_a_set(EsWorksheet *self);

/* Adds a table to the section. Give it its columns, then its cells row by row. With a `key` (a
 * whole path), its rows are a list in the results, made of the columns that have keys. */
EsTable *es_table(EsWorksheet *self, const char *key, const char *title);
void es_column(EsTable *table, const char *key, const char *heading, EsQuantity quantity);
/* NAN leaves the cell empty. */
void es_cell(EsWorksheet *self, EsTable *table, double value);
/* Fills the rest of a table's row, or a whole row, from `values`. */
void es_cells(EsWorksheet *self, EsTable *table, const double *values);
/* Text, with the number that it stands for or NAN. */
void es_cell_text(EsTable *table, const char *text, double value);

/* A crossing at under this many degrees is weak: a shift of either figure moves it nearly four
 * times as far. The warning says how far for a shift of ES_WEAK_SHIFT. */
#define ES_WEAK_ANGLE 15
#define ES_WEAK_SHIFT 0.01

/* Holds `expected` against `formula`, a second route to it. A failed check warns too. */
void es_check(EsWorksheet *self, const char *name, EsQuantity quantity, const char *formula,
              double expected, double tolerance);
/* The same where the second route is the kernel's: `route` says in words how `found` was had. */
void es_check_known(EsWorksheet *self, const char *name, EsQuantity quantity, const char *route,
                    double found, double expected, double tolerance);

/* Adds a view to the figure. */
EsView *es_view(EsWorksheet *self, const char *title);
/* Adds a lettered inset that shows `reach` on every side of `center`. Add its marks to it. */
EsView *es_inset(EsWorksheet *self, const char *title, EsVec center, double reach);

/* For a sheet's drag function: a worksheet with the same givens and nothing else, to work on. */
EsWorksheet *es_worksheet_new_scratch(const EsWorksheet *self);
/* For a sheet's drag function: sets a field to `value`, rounded as one would type it. */
void es_set_value(const EsWorksheet *self, EsCalculation *calculation, const char *key,
                  EsQuantity quantity, double value);
