/* A number as text that reads back as the very same number. */
#pragma once

#include <glib.h>

/* Appends the finite `number` with few digits, a decimal point whatever the locale, and an exponent
 * only where it is under 0.0001 or over 1e15. */
void es_exact_number_append(GString *text, double number);
