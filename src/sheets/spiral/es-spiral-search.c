#include "sheets/spiral/es-spiral-search.h"

/* Over a turn of under 180°, a line's miss has one extreme and a normal's has few. */
#define SAMPLES 32
#define NO_MISS 1e-9

typedef struct {
    const EsSpiral *spiral;
    double w;
    EsVec point;
    EsVec direction;
    gboolean is_line;
} Problem;

/* `slope` receives the miss's rate of change along the spiral. */
static EsTrial
try_length(const Problem *self, double l, double *slope)
{
    EsSpiralPoint on = es_spiral_at(self->spiral, l, self->w);
    EsVec tangent = es_vec_from_heading(on.turn);
    EsVec apart = es_vec_sub(self->point, on.at);
    double curvature = es_element_curvature(self->spiral->element, l);

    if (self->is_line) {
        *slope = (1 - self->w * curvature) * es_vec_cross(tangent, self->direction);
        return (EsTrial){ l, on, es_vec_cross(self->direction, apart) };
    }
    *slope = curvature * es_vec_cross(tangent, apart) - 1;
    return (EsTrial){ l, on, es_vec_dot(tangent, apart) };
}

static gboolean
rises_at(const Problem *self, double l)
{
    double slope = 0;

    try_length(self, l, &slope);
    return slope > 0;
}

static double
find_extreme(const Problem *self, double low, double high)
{
    gboolean rises = rises_at(self, low);

    for (int i = 0; i < 50; i++) {
        double middle = (low + high) / 2;

        *(rises_at(self, middle) == rises ? &low : &high) = middle;
    }
    return (low + high) / 2;
}

/* Newton's method from the straight-line estimate, halving the bracket where it would leave it. */
static void
close_in(const Problem *self, EsTrial low, EsTrial high, EsSearch *search)
{
    double l = low.l + (high.l - low.l) * low.miss / (low.miss - high.miss);

    while (search->count < ES_SEARCH_TRIALS) {
        double slope = 0;
        EsTrial trial = try_length(self, l, &slope);

        search->trials[search->count++] = trial;
        *((trial.miss < 0) == (low.miss < 0) ? &low : &high) = trial;
        l -= trial.miss / slope;
        if (!(l >= low.l && l <= high.l))
            l = (low.l + high.l) / 2;
        if (fabs(l - trial.l) <= 1e-13 * self->spiral->is.shape.length)
            return;
    }
    es_warn(self->spiral->worksheet, _("A search did not settle in %d trials. See its check."),
            ES_SEARCH_TRIALS);
}

static void
add_if_on_the_mark(GArray *searches, EsTrial trial)
{
    if (fabs(trial.miss) <= NO_MISS)
        g_array_append_vals(searches, &(EsSearch){ 1, { trial } }, 1);
}

/* Searches from `*from` to `to`, which leaves out the first and takes in the last. */
static void
search_piece(const Problem *self, EsTrial *from, double to, GArray *searches)
{
    double slope = 0;
    EsTrial end = try_length(self, to, &slope);

    if (MIN(fabs(from->miss), fabs(end.miss)) > NO_MISS && (from->miss < 0) != (end.miss < 0)) {
        EsSearch search = { 0 };

        close_in(self, *from, end, &search);
        g_array_append_val(searches, search);
    } else if (fabs(from->miss) > NO_MISS) {
        add_if_on_the_mark(searches, end);
    }
    *from = end;
}

static GArray *
search_all(const Problem *self)
{
    GArray *searches = g_array_new(FALSE, FALSE, sizeof(EsSearch));
    double length = self->spiral->is.shape.length;
    double slope = 0;
    EsTrial from = try_length(self, 0, &slope);
    gboolean rising = slope > 0;

    add_if_on_the_mark(searches, from);
    for (int i = 1; i <= SAMPLES; i++) {
        double l = length * i / SAMPLES;

        if (rises_at(self, l) != rising) {
            search_piece(self, &from, find_extreme(self, length * (i - 1) / SAMPLES, l), searches);
            rising = !rising;
        }
    }
    search_piece(self, &from, length, searches);
    return searches;
}

GArray *
es_spiral_search_line(const EsSpiral *spiral, double w, EsVec point, EsVec direction)
{
    return search_all(&(Problem){ spiral, w, point, direction, TRUE });
}

GArray *
es_spiral_search_normal(const EsSpiral *spiral, EsVec point)
{
    return search_all(&(Problem){ .spiral = spiral, .point = point });
}

double
es_search_get_answer(const EsSearch *self)
{
    return self->trials[self->count - 1].l;
}

const EsSearch *
es_search_find_nearest(const GArray *searches, double l)
{
    const EsSearch *nearest = NULL;

    for (guint i = 0; i < searches->len; i++) {
        const EsSearch *search = &g_array_index(searches, EsSearch, i);

        if (!nearest ||
            fabs(es_search_get_answer(search) - l) < fabs(es_search_get_answer(nearest) - l))
            nearest = search;
    }
    return nearest;
}

void
es_search_show(const EsSearch *self, EsWorksheet *sheet, const char *x, const char *y)
{
    EsTable *table = es_table(sheet, NULL, _("Trials"));
    double unseen = es_quantity_resolution(ES_QUANTITY_LENGTH, &sheet->style) / 2;

    es_column(table, NULL, _("Trial"), ES_QUANTITY_COUNT);
    es_column(table, NULL, "Lsl", ES_QUANTITY_LENGTH);
    es_column(table, NULL, "θ", ES_QUANTITY_ANGLE);
    es_column(table, NULL, x, ES_QUANTITY_LENGTH);
    es_column(table, NULL, y, ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Miss"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Correction"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < self->count; i++) {
        const EsTrial *trial = &self->trials[i];
        double correction = i + 1 < self->count ? trial[1].l - trial->l : 0;
        double cells[] = { i + 1,
                           trial->l,
                           trial->point.turn * 180 / G_PI,
                           trial->point.at.x,
                           trial->point.at.y,
                           trial->miss,
                           correction };

        es_cells(sheet, table, cells);
        if (fabs(es_search_get_answer(self) - trial->l) < unseen)
            break;
    }
}
