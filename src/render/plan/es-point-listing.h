/* The list of points that ends a job's book, by which a checker finds what a sheet names. */
#pragma once

#include "render/es-book.h"
#include "sheets/links/es-links.h"

/* Lists every point of a small job. Of a large one it lists those that a calculation, an alignment
 * or a parcel uses or stores. It adds nothing where there are none. */
void es_point_listing_add(EsBook *book, const EsJob *job, EsLinks *links, const EsStyle *style);
