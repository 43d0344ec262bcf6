/* The calls that a reviewer takes from a deed. */
#pragma once

#include "sheets/cogo/es-closure.h"
#include "sheets/parcel/es-deed.h"

/* Of EsCall, one for each course, made of printed figures alone. */
GArray *es_deed_list_calls(const EsDeed *self);

/* Checks that `calls` miss their beginning by no more than rounding each of them can explain. */
void es_deed_check_closure(const EsDeed *self, EsWorksheet *worksheet, const GArray *calls);
