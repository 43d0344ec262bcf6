#pragma once

#include "sheets/es-sheet.h"

/* A spiral sheet's `prepare`: when its spiral is taken from elsewhere, the rest of the worked
 * example is made to lie on that spiral. */
void es_spiral_example_prepare(EsJob *job, EsCalculation *calculation, const char *decided);
