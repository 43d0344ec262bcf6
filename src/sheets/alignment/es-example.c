#include "sheets/alignment/es-example.h"

#include "notation/es-format.h"

const EsAlignment *
es_example_add_alignment(EsJob *job)
{
    double scale = es_job_get_unit(job) == ES_UNIT_METRE ? 0.3 : 1;
    g_autofree char *name = es_job_free_name(job, ES_ITEM_ALIGNMENT, _("Example"));
    EsAlignmentDesign *design = es_alignment_design_new(name);
    EsBox points = es_point_set_get_bounds(es_job_get_points(job));
    EsVec start = es_box_is_empty(points) ? es_vec(5000, 5000)
                                          : es_vec(round(points.min.x), round(points.min.y));
    const EsPi pis[] = {
        { .at = start },
        { NULL, es_vec_step(start, es_vec(700, 250), scale), 900 * scale, 200 * scale,
          200 * scale },
        { .at = es_vec_step(start, es_vec(1400, 50), scale) },
    };

    design->start_station = 1000;
    g_array_append_vals(design->pis, pis, G_N_ELEMENTS(pis));
    es_job_put_alignment(job, design);
    return es_job_lookup_alignment(job, name);
}

static gboolean
is_sound(const EsAlignment *alignment)
{
    return alignment && es_alignment_get_faults(alignment)->len == 0;
}

static const EsAlignment *
choose_alignment(EsJob *job, const EsCalculation *calculation)
{
    const char *name = es_calculation_get(calculation, "alignment");
    const EsAlignment *straight = NULL;

    if (name)
        return es_job_lookup_alignment(job, name);
    for (guint i = 0; i < es_job_count(job, ES_ITEM_ALIGNMENT); i++) {
        const EsAlignment *alignment = es_job_get_alignment(job, i);

        if (is_sound(alignment) && es_alignment_get_curves(alignment)->len > 0)
            return alignment;
        if (is_sound(alignment) && !straight)
            straight = alignment;
    }
    return straight ? straight : es_example_add_alignment(job);
}

/* Returns the distance of a telling place on it. */
static double
choose_curve(EsExample *self)
{
    const EsChain *chain = es_alignment_get_chain(self->curve.alignment);
    const GArray *curves = es_alignment_get_curves(self->curve.alignment);

    if (curves->len == 0)
        return 0.4 * self->curve.to;
    self->number = 1;
    for (guint i = curves->len; i > 0; i--)
        if (g_array_index(curves, EsCurve, i - 1).spiral_in > 0)
            self->number = i;

    const EsCurve *curve = &g_array_index(curves, EsCurve, self->number - 1);

    self->curve.from = es_chain_get_start(chain, curve->first);
    self->curve.to = es_chain_get_start(chain, curve->first + curve->count);
    return 0.3 * self->curve.from + 0.7 * es_chain_get_start(chain, curve->first + 1);
}

void
es_example_start_bare(EsExample *self, const EsJob *job, EsCalculation *calculation,
                      const char *decided)
{
    *self = (EsExample){ calculation, decided, .style = es_style_default(es_job_get_unit(job)) };
    self->style.decimal_comma = calculation->typing.decimal_comma;
    self->style.decimals = self->style.station_decimals;
    self->style.second_decimals = 0;
    self->width = self->style.unit == ES_UNIT_METRE ? 15 : 50;
}

gboolean
es_example_start(EsExample *self, EsJob *job, EsCalculation *calculation, const char *decided)
{
    const EsAlignment *alignment = choose_alignment(job, calculation);
    double left = 0;
    double right = 0;

    es_example_start_bare(self, job, calculation, decided);
    if (!is_sound(alignment))
        return FALSE;
    es_calculation_set(calculation, "alignment", es_alignment_get_name(alignment));
    self->curve = es_stretch_whole(alignment);
    es_stretch_get_offset_range(&self->curve, &left, &right);

    double room = MIN(MIN(-left, right), self->curve.to) / 4;

    if (room < self->width)
        self->width = es_round_length(room);
    self->distance = es_example_round_station(self, choose_curve(self));
    return TRUE;
}

static void
take_text(const EsExample *self, const char *key, char *text)
{
    if (g_strcmp0(key, self->decided) != 0)
        es_calculation_set(self->calculation, key, text);
    g_free(text);
}

void
es_example_set(const EsExample *self, const char *key, EsQuantity quantity, double value)
{
    take_text(self, key, es_quantity_format(quantity, value, &self->style));
}

void
es_example_set_point(const EsExample *self, const char *key, EsVec at)
{
    take_text(self, key, es_format_coordinates(at.y, at.x, &self->style));
}

void
es_example_set_station(const EsExample *self, const char *key, double distance)
{
    if (g_strcmp0(key, self->decided) != 0)
        es_station_set(self->calculation, key, self->curve.alignment, distance, self->style.unit);
}

double
es_example_round_station(const EsExample *self, double distance)
{
    double every = es_round_length((self->curve.to - self->curve.from) / 25);
    EsStretch near = es_stretch_around(self->curve.alignment, distance, distance, every / 2);
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStake));

    es_alignment_list_stations(near.alignment, near.from, near.to, every, 4, stakes);
    return stakes->len ? g_array_index(stakes, EsStake, 0).distance : near.from;
}

EsVec
es_example_get_point(const EsExample *self, double distance, double offset)
{
    return es_chain_point(es_alignment_get_chain(self->curve.alignment), distance, offset);
}
