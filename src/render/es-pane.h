/* One view of a drawing in its cell: a title, and below it what its camera sees. */
#pragma once

#include "render/es-marks.h"
#include "sheets/es-worksheet.h"

typedef struct {
    EsViewKind kind;
    EsBox cell; /* empty while it has no room */
    EsCamera camera;
    double stretch_limit; /* 0 for none */
    gboolean moved;       /* by the user, so it is not fitted again */
    EsLabels *labels;
} EsPane;

/* What all the panes of a drawing share. */
typedef struct {
    EsWorksheet *worksheet;
    EsTypesetter *typesetter;
    EsTheme theme;
    gboolean true_scale;
    EsMarkOptions marks;
} EsScene;

/* Puts the pane in `cell`, and fits it unless it was moved. */
void es_pane_place(EsPane *self, const EsScene *scene, const EsView *view, EsBox cell);
void es_pane_draw(EsPane *self, const EsScene *scene, const EsView *view, cairo_t *cr);
