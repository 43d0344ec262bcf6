/* The plan as a page of a book, at an engineering scale. */
#pragma once

#include "render/es-book.h"
#include "sheets/links/es-links.h"

/* Adds the plan of the whole of `job`, unless there is nothing to draw. `links` may be NULL, to
 * leave out the calculations, and is used only during this call. */
void es_plan_page_add(EsBook *book, const EsJob *job, EsLinks *links, const EsStyle *style);

/* The largest scale that is found on an engineer's rule and is no larger than 1 : `least`. The
 * result is the same ratio, as 480 for 1 inch = 40 feet. */
double es_plan_scale_choose(double least, EsUnit unit);
/* "Scale: 1 inch = 40 ft", or "Scale 1:500". The caller frees it. */
char *es_plan_scale_describe(double ratio, const EsStyle *style);
