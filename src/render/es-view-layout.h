/* How a figure's views share a rectangle. */
#pragma once

#include "sheets/es-figure.h"

guint es_view_layout_count(const GPtrArray *views, EsViewKind kind);
/* Parts `room` between the main views and the insets. The box of a kind that has none is empty. */
void es_view_layout_split(const GPtrArray *views, EsBox room, EsBox *main_room, EsBox *inset_room);
/* Gives each view of `kind` a cell of `room`, at its own index in `cells`. */
void es_view_layout_tile(const GPtrArray *views, EsViewKind kind, EsBox room, EsBox *cells);
double es_view_layout_suggest_height(const GPtrArray *views, double width);
