/* A parcel's courses with their figures as a deed prints them. The description and the map check
 * both start from this, so the check is of the very numbers that were printed. */
#pragma once

#include "sheets/parcel/es-parcel-working.h"

extern const EsField es_deed_begin_field;
extern const EsField es_deed_order_field;
extern const EsField es_deed_decimals_field;

typedef struct {
    const EsParcel *parcel;
    GArray *courses; /* of EsCourse, exact, from the point of beginning */
    EsStyle style;   /* directions and angles to the second */
} EsDeed;

/* Reads the sheet's fields. FALSE when it has refused one. */
gboolean es_deed_read(EsDeed *self, EsWorksheet *worksheet);
void es_deed_clear(EsDeed *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EsDeed, es_deed_clear)

/* A length, an angle or a direction as printed, and the number that a reader takes from that. */
const char *es_deed_show(const EsDeed *self, EsWorksheet *worksheet, EsQuantity quantity,
                         double value);
double es_deed_round(const EsDeed *self, EsQuantity quantity, double value);

/* Draws the courses with their printed calls, as the rows of the list `key`. */
EsView *es_deed_draw(const EsDeed *self, EsWorksheet *worksheet, const char *key);
