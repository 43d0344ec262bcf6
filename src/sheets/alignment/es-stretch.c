#include "sheets/alignment/es-stretch.h"

#include "notation/es-format.h"

/* With more key points than these in view, their labels lose their stations, and then go. */
#define MOST_STATIONED_POINTS 16
#define MOST_NAMED_POINTS 60
#define TICKS 6

const EsField es_field_alignment = {
    .key = "alignment",
    .label = N_("Alignment"),
    .kind = ES_FIELD_ALIGNMENT,
};

const EsField es_field_alignment_offset = {
    .key = "offset",
    .symbol = "OS",
    .label = N_("Offset"),
    .hint = ES_OFFSET_HINT,
    .kind = ES_FIELD_OFFSET,
    .fallback = "0",
    .with = "alignment",
    .on = "alignment",
};

#define END_FIELD .kind = ES_FIELD_STATION, .optional = TRUE, .with = "alignment", .on = "alignment"

const EsField es_field_stretch_from = {
    END_FIELD,
    .key = "from",
    .symbol = "Sta1",
    .label = N_("From station"),
    .hint = N_("Empty for the start"),
};

const EsField es_field_stretch_to = {
    END_FIELD,
    .key = "to",
    .symbol = "Sta2",
    .label = N_("To station"),
    .hint = N_("Empty for the end"),
};

EsStretch
es_stretch_whole(const EsAlignment *alignment)
{
    return (EsStretch){ alignment, 0, es_chain_get_length(es_alignment_get_chain(alignment)) };
}

EsStretch
es_stretch_around(const EsAlignment *alignment, double from, double to, double margin)
{
    double length = es_stretch_whole(alignment).to;

    return (EsStretch){ alignment, MAX(MIN(from, length) - margin, 0),
                        MIN(MAX(to, 0) + margin, length) };
}

gboolean
es_stretch_read(EsStretch *self, EsWorksheet *sheet, const char *from, const char *to)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    double length = es_stretch_whole(alignment).to;

    *self = (EsStretch){ alignment, es_given_distance(sheet, from),
                         es_given_has(sheet, to) ? es_given_distance(sheet, to) : length };
    if (self->to >= self->from)
        return TRUE;
    es_refuse(sheet, to, _("This is behind the first station. Give from %s to %s."),
              es_station_text(sheet, alignment, self->from),
              es_station_text(sheet, alignment, length));
    return FALSE;
}

GArray *
es_stretch_new_path(const EsStretch *self)
{
    GArray *path = es_path_new();

    es_chain_append_path(es_alignment_get_chain(self->alignment), self->from, self->to, 0, path);
    return path;
}

static void
narrow_range(const EsElement *element, double s, double *left, double *right)
{
    double curvature = es_element_curvature(element, s);

    if (curvature > 0)
        *left = MAX(*left, -1 / curvature);
    else if (curvature < 0)
        *right = MIN(*right, -1 / curvature);
}

void
es_stretch_get_offset_range(const EsStretch *self, double *left, double *right)
{
    const EsChain *chain = es_alignment_get_chain(self->alignment);
    g_autoptr(GArray) path = es_stretch_new_path(self);
    double s = 0;

    *left = -INFINITY;
    *right = INFINITY;
    if (self->from == self->to) {
        const EsElement *element = es_chain_get_element(chain, es_chain_find(chain, self->to, &s));

        narrow_range(element, s, left, right);
    }
    for (guint i = 0; i < path->len; i++) {
        const EsSpan *span = &g_array_index(path, EsSpan, i);
        /* Only a cubic parabola can be sharpest between its ends. */
        int parts = es_element_get_spec(span->element)->kind == ES_ELEMENT_CUBIC_PARABOLA ? 64 : 1;

        for (int j = 0; j <= parts; j++)
            narrow_range(span->element, span->from + (span->to - span->from) * j / parts, left,
                         right);
    }
}

gboolean
es_stretch_allows_offset(const EsStretch *self, EsWorksheet *sheet, const char *key)
{
    double offset = es_given_value(sheet, key);
    double left = 0;
    double right = 0;

    es_stretch_get_offset_range(self, &left, &right);
    if (offset > left * (1 - 1e-12) && offset < right * (1 - 1e-12))
        return TRUE;
    if (isfinite(left) && isfinite(right))
        es_refuse(sheet, key,
                  _("This offset reaches a curve’s radius point, where it folds over. Give one "
                    "between %s and %s."),
                  es_shown(sheet, ES_QUANTITY_OFFSET, left),
                  es_shown(sheet, ES_QUANTITY_OFFSET, right));
    else
        es_refuse(sheet, key,
                  _("This offset reaches a curve’s radius point, where it folds over. Give less "
                    "than %s, or any offset on the other side."),
                  es_shown(sheet, ES_QUANTITY_OFFSET, offset < 0 ? left : right));
    return FALSE;
}

const char *
es_station_text(EsWorksheet *sheet, const EsAlignment *alignment, double distance)
{
    g_autofree char *text =
        es_format_station(es_alignment_label_at(alignment, distance), &sheet->style);

    return es_text(sheet, "%s", text);
}

const char *
es_station_offset_text(EsWorksheet *sheet, const EsAlignment *alignment, double distance,
                       double offset)
{
    return es_join_offset(sheet, es_station_text(sheet, alignment, distance), offset);
}

void
es_station_cell(EsWorksheet *sheet, EsTable *table, const EsAlignment *alignment, double distance)
{
    es_cell_text(table, es_station_text(sheet, alignment, distance),
                 es_alignment_station_at(alignment, distance).value);
}

void
es_station_set(EsCalculation *calculation, const char *key, const EsAlignment *alignment,
               double distance, EsUnit unit)
{
    EsStyle style = es_style_default(unit);

    style.decimal_comma = calculation->typing.decimal_comma;

    g_autofree char *text = es_format_station(es_alignment_label_at(alignment, distance), &style);

    es_calculation_set(calculation, key, text);
}

void
es_station_drag(const EsWorksheet *sheet, EsCalculation *calculation, const char *key,
                const char *offset_key, EsVec to)
{
    const EsAlignment *alignment = es_given_alignment(sheet, "alignment");
    const EsChain *chain = es_alignment_get_chain(alignment);
    EsFoot foot = es_chain_project(chain, to);

    es_station_set(calculation, key, alignment, CLAMP(foot.s, 0, es_chain_get_length(chain)),
                   sheet->style.unit);
    if (offset_key)
        es_set_value(sheet, calculation, offset_key, ES_QUANTITY_OFFSET, foot.offset);
}

EsJoint
es_joint_at(const EsAlignment *alignment, guint index)
{
    const EsChain *chain = es_alignment_get_chain(alignment);
    const GArray *points = es_alignment_get_key_points(alignment);
    const EsKeyPoint *point = &g_array_index(points, EsKeyPoint, index);
    const EsKeyPoint *last = &g_array_index(points, EsKeyPoint, points->len - 1);
    EsJoint joint = { .distance = es_chain_get_start(chain, index) };

    while (point < last && (point->distance < joint.distance || g_str_equal(point->code, "EQ")))
        point++;
    joint.code = point->code;
    if (index > 0 && index < es_chain_get_count(chain)) {
        const EsElement *behind = es_chain_get_element(chain, index - 1);
        const EsElementSpec *ahead = es_element_get_spec(es_chain_get_element(chain, index));
        double end = es_element_get_spec(behind)->length;

        joint.gap = es_vec_sub(ahead->start, es_element_point(behind, end, 0));
        joint.kink = remainder(es_element_heading(behind, end) - ahead->heading, 2 * G_PI);
    }
    return joint;
}

EsVec
es_joint_get_corner(const EsAlignment *alignment, guint index, double offset)
{
    const EsElement *ahead = es_chain_get_element(es_alignment_get_chain(alignment), index);

    return es_vec_step(es_element_point(ahead, 0, offset), es_element_tangent(ahead, 0),
                       offset * tan(es_joint_at(alignment, index).kink / 2));
}

const char *
es_element_kind_label(EsElementKind kind)
{
    static const char *const LABELS[] = {
        [ES_ELEMENT_LINE] = N_("Tangent"),
        [ES_ELEMENT_ARC] = N_("Arc"),
        [ES_ELEMENT_CLOTHOID] = N_("Spiral"),
        [ES_ELEMENT_BLOSS] = N_("Bloss transition"),
        [ES_ELEMENT_SINUSOID] = N_("Sinusoid transition"),
        [ES_ELEMENT_COSINE] = N_("Cosine transition"),
        [ES_ELEMENT_HELMERT] = N_("Helmert transition"),
        [ES_ELEMENT_CUBIC_PARABOLA] = N_("Cubic parabola"),
    };

    return _(LABELS[kind]);
}

EsVec
es_element_sum_chord(const EsElement *element, double from, double to, int count)
{
    EsVec sum = { 0, 0 };

    for (int i = 0; i <= count; i++) {
        double heading = es_element_heading(element, from + (to - from) * i / count);

        sum = es_vec_step(sum, es_vec_from_heading(heading), i % count == 0 ? 1 : 2 + 2 * (i % 2));
    }
    return es_vec_scale(sum, (to - from) / (3 * count));
}

int
es_element_count_steps(const EsElement *element)
{
    const EsElementSpec *spec = es_element_get_spec(element);
    double turn = spec->length * MAX(fabs(spec->curvature_start), fabs(spec->curvature_end));
    /* The rule errs by length × (fourth derivative) / (180 n⁴), over the element as a unit. */
    double derivative = pow(turn, 4) + 20 * pow(turn, 3) + 40 * turn * turn + 40 * turn;

    return 4 * (1 + (int) MIN(pow(spec->length * derivative / 180e-8, 0.25) / 4, 25000));
}

double
es_round_length(double length)
{
    double power = pow(10, floor(log10(length)));
    double digit = length / power;

    return power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
}

static gboolean
holds(const EsStretch *self, double distance)
{
    return distance >= self->from && distance <= self->to;
}

/* Returns the distances of those that it marked. */
static GArray *
draw_key_points(const EsStretch *self, EsWorksheet *sheet, EsView *view)
{
    const GArray *points = es_alignment_get_key_points(self->alignment);
    GArray *marked = g_array_new(FALSE, FALSE, sizeof(double));
    guint count = 0;

    for (guint i = 0; i < points->len; i++)
        count += holds(self, g_array_index(points, EsKeyPoint, i).distance);
    for (guint i = 0; i < points->len && count <= MOST_NAMED_POINTS; i++) {
        const EsKeyPoint *point = &g_array_index(points, EsKeyPoint, i);
        const char *label = point->code;

        if (!holds(self, point->distance))
            continue;
        if (count <= MOST_STATIONED_POINTS)
            label = es_text(sheet, "%s %s", point->code,
                            es_station_text(sheet, self->alignment, point->distance));
        es_view_add_point(view, ES_ROLE_CENTERLINE, point->at, label);
        g_array_append_val(marked, point->distance);
    }
    return marked;
}

static void
draw_ticks(const EsStretch *self, EsWorksheet *sheet, EsView *view, const GArray *marked)
{
    const EsChain *chain = es_alignment_get_chain(self->alignment);
    double length = self->to - self->from;
    double every = MAX(es_round_length(length * 2 / TICKS), 1);
    g_autoptr(GArray) stakes = g_array_new(FALSE, FALSE, sizeof(EsStake));
    EsStyle style = sheet->style;

    style.station_decimals = 0;
    es_alignment_list_stations(self->alignment, self->from, self->to, every, 10 * TICKS, stakes);
    for (guint i = 0; i < stakes->len; i++) {
        const EsStake *stake = &g_array_index(stakes, EsStake, i);
        g_autofree char *label = es_format_station(stake->station, &style);
        gboolean crowded = FALSE;

        for (guint j = 0; j < marked->len; j++)
            crowded |= fabs(g_array_index(marked, double, j) - stake->distance) < length / 14;
        es_view_add_segment(
            view, ES_ROLE_CENTERLINE, es_chain_point(chain, stake->distance, -length / 90),
            es_chain_point(chain, stake->distance, length / 90), crowded ? NULL : label);
    }
}

void
es_stretch_draw(const EsStretch *self, EsWorksheet *sheet, EsView *view)
{
    g_autoptr(GArray) path = es_stretch_new_path(self);

    for (guint i = 0; i < path->len; i++) {
        EsSpan span = g_array_index(path, EsSpan, i);
        gboolean spiral = es_element_get_spec(span.element)->kind > ES_ELEMENT_ARC;

        es_view_add_span(view, spiral ? ES_ROLE_SPIRAL : ES_ROLE_CENTERLINE, span, NULL);
    }

    g_autoptr(GArray) marked = draw_key_points(self, sheet, view);

    if (self->to > self->from)
        draw_ticks(self, sheet, view, marked);
}
