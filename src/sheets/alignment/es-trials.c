#include "sheets/alignment/es-trials.h"

#include "geometry/es-degrees.h"

static gboolean
leads_to_answer(const EsTrialProblem *problem, double l, double unseen, EsTrials *trials)
{
    double nudge = problem->length * 1e-4;

    for (trials->count = 0; trials->count < ES_MOST_TRIALS && isfinite(l);) {
        l = CLAMP(l, 0, problem->length);
        trials->lengths[trials->count++] = l;
        if (fabs(l - problem->answer) < unseen) {
            trials->lengths[trials->count - 1] = problem->answer;
            return TRUE;
        }

        double low = MAX(l - nudge, 0);
        double high = MIN(l + nudge, problem->length);
        double rise = problem->miss(high, problem->data) - problem->miss(low, problem->data);

        l -= problem->miss(l, problem->data) * (high - low) / rise;
    }
    return FALSE;
}

EsTrials
es_trials_run(const EsTrialProblem *problem, const EsWorksheet *sheet, double first)
{
    double unseen = es_quantity_resolution(ES_QUANTITY_LENGTH, &sheet->style) / 2;
    EsTrials trials = { 0 };

    if (leads_to_answer(problem, first, unseen, &trials))
        return trials;
    for (int power = (int) floor(log10(problem->length / 3)); pow(10, power) > unseen; power--) {
        double grain = pow(10, power);

        if (leads_to_answer(problem, round(problem->answer / grain) * grain, unseen, &trials))
            return trials;
    }
    return (EsTrials){ 1, { problem->answer } };
}

double
es_trials_get_correction(const EsTrials *self, guint index)
{
    return index + 1 < self->count ? self->lengths[index + 1] - self->lengths[index] : 0;
}

typedef struct {
    const EsSpot *spot;
    double offset;
    EsGroundMissFunc miss;
    gconstpointer data;
} OnGround;

static double
ground_miss_cb(double l, gconstpointer data)
{
    const OnGround *self = data;
    double s = es_spot_get_s(self->spot, l);

    return self->miss(es_element_point(self->spot->element, s, self->offset),
                      es_element_tangent(self->spot->element, s), self->data);
}

void
es_trials_show(const EsSpot *spot, double offset, double first, EsGroundMissFunc miss,
               gconstpointer data)
{
    EsWorksheet *sheet = spot->sheet;
    OnGround ground = { spot, offset, miss, data };
    EsTrialProblem problem = { ground_miss_cb, &ground, es_element_get_spec(spot->element)->length,
                               spot->l };
    EsTrials trials = es_trials_run(&problem, sheet, first);
    EsTable *table = es_table(sheet, NULL, _("Trials"));

    es_note_method(sheet,
                   _("Each trial is worked like the answer, and corrected by its miss over the "
                     "rate at which the miss changes."));
    es_step_known(sheet, NULL, "l", _("Length along the centerline"), ES_QUANTITY_LENGTH,
                  _("by the trials below"), spot->l);
    es_column(table, NULL, _("Trial"), ES_QUANTITY_COUNT);
    es_column(table, NULL, "l", ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Northing"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Easting"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, "Az", ES_QUANTITY_DIRECTION);
    es_column(table, NULL, _("Miss"), ES_QUANTITY_LENGTH);
    es_column(table, NULL, _("Correction"), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < trials.count; i++) {
        double l = trials.lengths[i];
        double s = es_spot_get_s(spot, l);
        EsVec at = es_element_point(spot->element, s, offset);
        const double cells[] = { i + 1,
                                 l,
                                 at.y,
                                 at.x,
                                 es_azimuth_from_heading(es_element_heading(spot->element, s)),
                                 ground_miss_cb(l, &ground),
                                 es_trials_get_correction(&trials, i) };

        es_cells(sheet, table, cells);
    }
}
