/* Radial stakeout notes, from one set-up or several. */

#include "sheets/alignment/es-example.h"
#include "sheets/alignment/es-set-up.h"
#include "sheets/alignment/es-sideline.h"

#define MOST_STAKES_OFFERED 100

#define MOST_SET_UPS 6

typedef struct {
    EsWorksheet *sheet;
    const EsAlignment *alignment;
    guint count;
    EsSetUp set_ups[MOST_SET_UPS];
} Notes;

static void
notes_clear(Notes *self)
{
    for (guint i = 0; i < MOST_SET_UPS; i++)
        es_set_up_clear(&self->set_ups[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Notes, notes_clear)

static const char *
identity_of(const EsStakePoint *stake)
{
    return stake->id ? stake->id : stake->name;
}

/* Offers each stake once, and lists those that a later set-up shoots again. Returns how many
 * stakes there are. */
static guint
show_overlaps(const Notes *self)
{
    EsWorksheet *sheet = self->sheet;
    g_autoptr(GHashTable) first_set_up = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < self->count; i++) {
        const EsSetUp *set_up = &self->set_ups[i];
        g_autoptr(GString) again = g_string_new(NULL);

        for (guint j = 0; j < set_up->stakes->len; j++) {
            const EsStakePoint *stake = &g_array_index(set_up->stakes, EsStakePoint, j);
            const char *label = es_stake_describe(stake, sheet, self->alignment);
            const EsSetUp *first = g_hash_table_lookup(first_set_up, identity_of(stake));

            if (first && first != set_up)
                g_string_append_printf(again, again->len ? "; %s" : "%s", label);
            if (first)
                continue;
            g_hash_table_insert(first_set_up, (gpointer) identity_of(stake), (gpointer) set_up);
            if (stake->id)
                es_offer_point_as(sheet, stake->id, label, stake->at);
        }
        if (i == 1)
            es_section(sheet, NULL, _("Overlaps"));
        if (again->len > 0)
            es_note(sheet, _("Set-up %u shoots these again, to tie it to those before: %s."), i + 1,
                    again->str);
        else if (i > 0)
            es_note(sheet, _("Set-up %u has no stake in common with those before."), i + 1);
        if (i > 0 && again->len == 0)
            es_warn(sheet,
                    _("Set-up %u has no stake in common with those before, so nothing ties it to "
                      "them. Let the ranges overlap."),
                    i + 1);
    }
    return g_hash_table_size(first_set_up);
}

static void
draw(const Notes *self)
{
    EsWorksheet *sheet = self->sheet;
    EsView *view = es_cogo_plan(sheet);

    if (self->alignment) {
        EsStretch all = self->set_ups[0].range;

        for (guint i = 1; i < self->count; i++) {
            all.from = MIN(all.from, self->set_ups[i].range.from);
            all.to = MAX(all.to, self->set_ups[i].range.to);
        }

        EsStretch around =
            es_stretch_around(self->alignment, all.from, all.to, (all.to - all.from) / 10);

        es_stretch_draw(&around, sheet, view);
        es_sideline_draw(&all, sheet, view, es_given_value(sheet, "offset"));
        es_sideline_draw(&all, sheet, view, es_given_value(sheet, "second_offset"));
    }
    for (guint i = 0; i < self->count; i++)
        es_set_up_draw(&self->set_ups[i], view);
}

static void
fill(EsWorksheet *sheet)
{
    g_auto(Notes) self = { sheet, es_given_alignment(sheet, "alignment") };

    for (; self.count < MOST_SET_UPS &&
           es_given_has(sheet, es_set_up_key(sheet, self.count + 1, "setup"));
         self.count++)
        if (!es_set_up_read(&self.set_ups[self.count], sheet, self.count + 1))
            return;
    for (guint i = 0; i < self.count; i++)
        es_set_up_show(&self.set_ups[i]);

    guint stakes = show_overlaps(&self);

    es_answer(sheet, ngettext("%s from %u set-up", "%s from %u set-ups", self.count),
              es_text(sheet, ngettext("%u stake", "%u stakes", stakes), stakes), self.count);
    draw(&self);
}

/* The user's own alignment is staked whole, along its centerline, unless it is very long. */
static void
choose_stakes(EsExample *example, gboolean is_own)
{
    double usual = example->style.unit == ES_UNIT_METRE ? 20 : 100;
    double whole = es_stretch_whole(example->curve.alignment).to;

    if (is_own && whole < MOST_STAKES_OFFERED * usual) {
        example->curve = es_stretch_whole(example->curve.alignment);
        es_example_set(example, "every", ES_QUANTITY_LENGTH,
                       MIN(usual, es_round_length(whole / 6)));
        return;
    }
    es_example_set_station(example, "from", example->curve.from);
    es_example_set_station(example, "to", example->curve.to);
    es_example_set(example, "every", ES_QUANTITY_LENGTH,
                   es_round_length((example->curve.to - example->curve.from) / 6));
    es_example_set(example, "offset", ES_QUANTITY_OFFSET, example->width);
}

/* Near the alignment, and out of the way of its stakes. */
static gboolean
could_be_control(const EsExample *example, const EsPoint *point)
{
    const EsChain *chain = es_alignment_get_chain(example->curve.alignment);
    EsFoot foot = es_chain_project(chain, point->at);

    return fabs(foot.offset) > 1 &&
           es_vec_distance(point->at, es_chain_point(chain, example->distance, 0)) <
               es_chain_get_length(chain);
}

/* A job's control comes first among its points, as a rule. A short backsight will not do. */
static gboolean
choose_control(const EsExample *example, const EsPointSet *points)
{
    const EsPoint *setup;
    const EsPoint *backsight;

    if (es_point_set_get_count(points) < 2)
        return FALSE;
    setup = es_point_set_get(points, 0);
    backsight = es_point_set_get(points, 1);
    if (!could_be_control(example, setup) || !could_be_control(example, backsight) ||
        es_vec_distance(setup->at, backsight->at) < (example->curve.to - example->curve.from) / 5)
        return FALSE;
    es_calculation_set(example->calculation, "setup", setup->name);
    es_calculation_set(example->calculation, "backsight", backsight->name);
    return TRUE;
}

static void
prepare(EsJob *job, EsCalculation *calculation, const char *decided)
{
    guint alignments = es_job_count(job, ES_ITEM_ALIGNMENT);
    EsExample example;

    if (!es_example_start(&example, job, calculation, decided))
        return;

    gboolean is_own = es_job_count(job, ES_ITEM_ALIGNMENT) == alignments;

    if (es_calculation_get(calculation, "points"))
        es_calculation_set(calculation, "alignment", NULL);
    else
        choose_stakes(&example, is_own);
    if (is_own && choose_control(&example, es_job_get_points(job)))
        return;

    double length = example.curve.to - example.curve.from;
    double away = MAX(length / 4, 2 * example.width);
    EsVec setup = es_example_get_point(&example, example.curve.from + length / 2, away);
    EsVec backsight = es_example_get_point(&example, example.curve.from - length / 8, away);

    es_example_set_point(&example, "setup", es_vec(round(setup.x), round(setup.y)));
    es_example_set_point(&example, "backsight", es_vec(round(backsight.x), round(backsight.y)));
}

static void
drag(const EsWorksheet *sheet, const char *handle, EsVec to, EsCalculation *calculation)
{
    es_station_drag(sheet, calculation, handle, NULL, to);
}

#define FIELD(...)                                                                                 \
    &(const EsField)                                                                               \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }
#define POINTS_HINT N_("Names, parted by commas or new lines; 101-110 for a run of numbers")
#define CHECK_HINT N_("A known point; the backsight, if this is left empty")

/* A further set-up is asked for once the one before has been given. */
#define FURTHER_SET_UP(n, before)                                                                  \
    FIELD(.key = "setup" n, .symbol = "I" n, .label = N_("Next set-up"), .kind = ES_FIELD_POINT,   \
          .optional = TRUE, .with = (before)),                                                     \
        FIELD(.key = "backsight" n, .symbol = "BS" n, .label = N_("Its backsight"),                \
              .kind = ES_FIELD_POINT, .with = "setup" n),                                          \
        FIELD(.key = "from" n, .symbol = "Sta1", .label = N_("Its first station"),                 \
              .kind = ES_FIELD_STATION, .optional = TRUE, .with = "setup" n, .unless = "points",   \
              .on = "alignment"),                                                                  \
        FIELD(.key = "to" n, .symbol = "Sta2", .label = N_("Its last station"),                    \
              .kind = ES_FIELD_STATION, .optional = TRUE, .with = "setup" n, .unless = "points",   \
              .on = "alignment"),                                                                  \
        FIELD(.key = "points" n, .label = N_("Its points"), .hint = POINTS_HINT,                   \
              .kind = ES_FIELD_LINES, .with = "setup" n, .unless = "alignment"),                   \
        FIELD(.key = "check" n, .symbol = "CK" n, .label = N_("Its check shot"),                   \
              .hint = CHECK_HINT, .kind = ES_FIELD_POINT, .optional = TRUE, .with = "setup" n)

static const EsField *const FIELDS[] = {
    FIELD(.key = "alignment", .label = N_("Alignment"), .kind = ES_FIELD_ALIGNMENT,
          .one_of = "stakes"),
    FIELD(.key = "points", .label = N_("Chosen points"), .hint = POINTS_HINT,
          .kind = ES_FIELD_LINES, .one_of = "stakes"),
    &es_field_every,
    &es_field_alignment_offset,
    FIELD(.key = "second_offset", .symbol = "OS2", .label = N_("Second offset"),
          .hint = N_("To stake two lines at once"), .kind = ES_FIELD_OFFSET, .optional = TRUE,
          .with = "alignment", .on = "alignment"),
    FIELD(.key = "setup", .symbol = "I", .label = N_("Set-up"),
          .hint = N_("Where the instrument stands"), .kind = ES_FIELD_POINT),
    FIELD(.key = "backsight", .symbol = "BS", .label = N_("Backsight"), .kind = ES_FIELD_POINT),
    &es_field_stretch_from,
    &es_field_stretch_to,
    FIELD(.key = "check", .symbol = "CK", .label = N_("Check shot"), .hint = CHECK_HINT,
          .kind = ES_FIELD_POINT, .optional = TRUE),
    FURTHER_SET_UP("2", "setup"),
    FURTHER_SET_UP("3", "setup2"),
    FURTHER_SET_UP("4", "setup3"),
    FURTHER_SET_UP("5", "setup4"),
    FURTHER_SET_UP("6", "setup5"),
    NULL,
};

const EsSheet es_stakeout_sheet = {
    .id = "stakeout",
    .title = N_("Radial stakeout"),
    .summary = N_("Angles right and distances from a set-up to stations or chosen points"),
    .keywords = N_("staking;setting out;layout;field notes;total station;"),
    .group = ES_STAKEOUT_GROUP,
    .fields = FIELDS,
    .fill = fill,
    .prepare = prepare,
    .drag = drag,
};
