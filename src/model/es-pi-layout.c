/* An alignment by PIs. Each curve is placed from its own PI and the two beside it, so that moving
 * a PI leaves every other element as it was, to the last bit. */
#include "geometry/es-degrees.h"
#include "model/es-layout.h"
#include "model/es-pi-curve.h"
#include "notation/es-format.h"

#include <glib/gi18n.h>

/* Shorter than this is no length, and a PI that turns by less is on a straight line. */
#define NO_LENGTH 1e-6
#define NO_TURN 1e-10

typedef struct {
    guint index;
    EsVec at;
    EsVec ahead; /* the unit vector to the next bend, and how far that is */
    double distance;
    double side;     /* 1 for a left turn, −1 for a right */
    EsPiCurve curve; /* its radius is 0 where there is none */
    EsReach reach;
} Bend;

static gboolean
has_curve(const Bend *bend)
{
    return bend->curve.radius > 0;
}

static void
drop_curve(Bend *bend)
{
    bend->curve.radius = 0;
    bend->reach = (EsReach){ 0, 0 };
}

/* Rounded so that typing it in does fit: down, or with `up`, up. */
static char *
limit_text(const EsLayout *self, double length, gboolean up)
{
    double step = es_fault_resolution(self->unit);

    return es_fault_length((up ? ceil(length / step) : floor(length / step)) * step, self->unit);
}

static char *
name_pi(const GArray *pis, guint index)
{
    if (index == 0)
        return g_strdup(_("Start"));
    return index + 1 == pis->len ? g_strdup(_("End")) : g_strdup_printf(_("PI %u"), index);
}

/* The PIs that can be joined by tangents. */
static GArray *
list_bends(EsLayout *self, const GArray *pis)
{
    GArray *bends = g_array_sized_new(FALSE, FALSE, sizeof(Bend), pis->len);

    for (guint i = 0; i < pis->len; i++) {
        const EsPi *pi = &g_array_index(pis, EsPi, i);
        Bend *last = bends->len > 0 ? &g_array_index(bends, Bend, bends->len - 1) : NULL;
        Bend bend = { .index = i, .at = pi->at };
        double distance = last ? es_vec_distance(last->at, pi->at) : 0;

        if (!es_place_is_sane(pi->at) || !es_length_is_sane(distance)) {
            EsVec near = last ? last->at : pi->at;
            g_autofree char *name = name_pi(pis, i);

            es_faults_add(self->faults, i, near, near, _("%s is too far away to compute."), name);
        } else if (last && distance <= NO_LENGTH) {
            g_autofree char *name = name_pi(pis, i);
            g_autofree char *other = name_pi(pis, last->index);

            es_faults_add(self->faults, i, pi->at, pi->at,
                          _("%s is at the same place as %s. Move or remove one of them."), name,
                          other);
        } else {
            if (last) {
                last->distance = distance;
                last->ahead = es_vec_scale(es_vec_sub(pi->at, last->at), 1 / distance);
            }
            g_array_append_val(bends, bend);
        }
    }
    return bends;
}

static void
report_long_spirals(EsLayout *self, const Bend *bend)
{
    const EsPiCurve *curve = &bend->curve;
    double both = curve->spiral_in + curve->spiral_out;
    EsStyle style = es_fault_style(self->unit);
    g_autofree char *turn = es_format_angle(es_degrees(curve->delta), &style);
    g_autofree char *longest = limit_text(self, 2 * curve->radius * curve->delta, FALSE);
    g_autofree char *radius = limit_text(self, both / (2 * curve->delta), TRUE);

    es_faults_add(self->faults, bend->index, bend->at, bend->at,
                  _("The spirals at PI %u turn by more than the %s between its tangents. Make them "
                    "at most %s long together, or make the radius at least %s."),
                  bend->index, turn, longest, radius);
}

static gboolean
is_size(double length)
{
    return length >= 0 && es_length_is_sane(length);
}

/* Gives `bend` the curve that `pi` asks for, where it can have one at all. */
static void
shape_curve(EsLayout *self, const EsPi *pi, const Bend *before, Bend *bend)
{
    double turn = es_vec_angle_between(before->ahead, bend->ahead);
    gboolean has_spirals = pi->spiral_in > 0 || pi->spiral_out > 0;
    guint index = bend->index;
    EsVec at = bend->at;

    bend->side = turn > 0 ? 1 : -1;
    bend->curve = (EsPiCurve){ fabs(turn), pi->radius, pi->spiral_in, pi->spiral_out };
    if (!is_size(pi->radius) || !is_size(pi->spiral_in) || !is_size(pi->spiral_out)) {
        es_faults_add(self->faults, index, at, at,
                      _("The radius or a spiral at PI %u is negative or too large."), index);
    } else if (has_spirals && pi->radius == 0) {
        es_faults_add(self->faults, index, at, at,
                      _("PI %u has spirals but no radius. Give it a radius, or take them away."),
                      index);
    } else if (has_spirals && fabs(turn) < NO_TURN) {
        es_faults_add(self->faults, index, at, at,
                      _("The line does not turn at PI %u. Move it, or take its spirals away."),
                      index);
    } else if (fabs(turn) > G_PI - NO_TURN) {
        es_faults_add(self->faults, index, at, at,
                      _("The line doubles back on itself at PI %u. Move it to one side."), index);
    } else if (pi->radius > 0 && pi->radius < NO_LENGTH) {
        es_faults_add(self->faults, index, at, at,
                      _("The radius at PI %u is too small to compute."), index);
    } else if (es_pi_curve_arc_length(&bend->curve) < -NO_LENGTH) {
        report_long_spirals(self, bend);
    } else if (pi->radius > 0 && fabs(turn) >= NO_TURN) {
        bend->reach = es_pi_curve_reach(&bend->curve);
        return;
    }
    drop_curve(bend);
}

/* Adds what would make the curve at `bend`, which is not an end, fit between its neighbours. */
static void
suggest(const EsLayout *self, const Bend *bend, GString *message)
{
    EsReach room = { bend[-1].distance - bend[-1].reach.ahead,
                     bend->distance - bend[1].reach.back };
    double step = es_fault_resolution(self->unit);
    double radius = es_pi_curve_fit_radius(&bend->curve, room);
    double share = es_pi_curve_fit_spirals(&bend->curve, room);

    if (radius >= step) {
        g_autofree char *text = limit_text(self, radius, FALSE);

        g_string_append_c(message, ' ');
        g_string_append_printf(message, _("A radius of at most %s would fit at PI %u."), text,
                               bend->index);
    }
    if (share * MAX(bend->curve.spiral_in, bend->curve.spiral_out) >= step) {
        g_autofree char *in = limit_text(self, share * bend->curve.spiral_in, FALSE);
        g_autofree char *out = limit_text(self, share * bend->curve.spiral_out, FALSE);

        g_string_append_c(message, ' ');
        if (g_str_equal(in, out))
            g_string_append_printf(message, _("Spirals of at most %s would fit at PI %u."), in,
                                   bend->index);
        else
            g_string_append_printf(message, _("Spirals of %s in and %s out would fit at PI %u."),
                                   in, out, bend->index);
    }
}

/* Where no one number would do: the whole curve made smaller, to `share` of its size. */
static void
suggest_smaller(const EsLayout *self, const Bend *bend, double share, GString *message)
{
    const EsPiCurve *curve = &bend->curve;
    g_autofree char *radius = limit_text(self, share * curve->radius, FALSE);
    g_autofree char *in = limit_text(self, share * curve->spiral_in, FALSE);
    g_autofree char *out = limit_text(self, share * curve->spiral_out, FALSE);

    g_string_append_c(message, ' ');
    if (curve->spiral_in + curve->spiral_out > 0)
        g_string_append_printf(message,
                               _("At PI %u, try a radius of %s with spirals of %s in and %s out."),
                               bend->index, radius, in, out);
    else
        g_string_append_printf(message, _("At PI %u, try a radius of %s."), bend->index, radius);
}

/* The curves at `bend` and the next need more than the tangent between them. */
static void
report_collision(EsLayout *self, const GArray *pis, const Bend *bend)
{
    const Bend *next = bend + 1;
    const Bend *blamed = next->reach.back > bend->reach.ahead ? next : bend;
    double needed = bend->reach.ahead + next->reach.back;
    double far = 2 * bend->distance;
    g_autofree char *excess = es_fault_length(needed - bend->distance, self->unit);
    g_autoptr(GString) message = g_string_new(NULL);
    g_autofree char *passed = name_pi(pis, (blamed == bend ? next : bend)->index);
    gsize bare;

    if (has_curve(bend) && has_curve(next))
        g_string_printf(message, _("The curves at PI %u and PI %u overlap by %s."), bend->index,
                        next->index, excess);
    else
        g_string_printf(message, _("The curve at PI %u runs %s past %s."), blamed->index, excess,
                        passed);
    bare = message->len;
    for (const Bend *each = bend; each <= next; each++) {
        if (has_curve(each))
            suggest(self, each, message);
    }
    if (message->len == bare) {
        for (const Bend *each = bend; each <= next; each++) {
            if (has_curve(each))
                suggest_smaller(self, each, bend->distance / needed, message);
        }
    }
    es_faults_add(self->faults, blamed->index,
                  es_vec_step(next->at, bend->ahead, -MIN(next->reach.back, far)),
                  es_vec_step(bend->at, bend->ahead, MIN(bend->reach.ahead, far)), "%s",
                  message->str);
}

static double
tangent_length(const Bend *bend)
{
    return bend->distance - bend->reach.ahead - bend[1].reach.back;
}

static void
add_piece(EsLayout *self, const Bend *bend, EsElementSpec spec)
{
    guint part = spec.kind == ES_ELEMENT_LINE ? ES_NO_PART : bend->index;

    if (spec.length > NO_LENGTH && !es_layout_add(self, part, &spec)) {
        es_faults_add(self->faults, bend->index, bend->at, bend->at,
                      _("The curve at PI %u is too sharp or too large to compute."), bend->index);
    }
}

/* `local` is along `tangent`, and toward the inside of the bend. */
static EsVec
place(const Bend *bend, EsVec tangent, EsVec local)
{
    EsVec along = es_vec_scale(tangent, local.x);

    return es_vec_add(bend->at, es_vec_step(along, es_vec_right(tangent), -bend->side * local.y));
}

static void
add_curve(EsLayout *self, const Bend *bend)
{
    const EsPiCurve *curve = &bend->curve;
    EsVec back = bend[-1].ahead;
    EsVec in = es_pi_curve_spiral_end(curve->radius, curve->spiral_in);
    EsVec out = es_pi_curve_spiral_end(curve->radius, curve->spiral_out);
    EsVec ts = place(bend, back, es_vec(-bend->reach.back, 0));
    EsVec sc = place(bend, back, es_vec(in.x - bend->reach.back, in.y));
    EsVec cs = place(bend, bend->ahead, es_vec(bend->reach.ahead - out.x, out.y));
    double k = bend->side / curve->radius;
    double first = es_vec_heading(back);
    double last = first + bend->side * curve->delta;

    add_piece(self, bend,
              (EsElementSpec){ ES_ELEMENT_CLOTHOID, ts, first, curve->spiral_in, 0, k });
    add_piece(self, bend,
              (EsElementSpec){ ES_ELEMENT_ARC, sc, first + k * curve->spiral_in / 2,
                               es_pi_curve_arc_length(curve), k, k });
    add_piece(self, bend,
              (EsElementSpec){ ES_ELEMENT_CLOTHOID, cs, last - k * curve->spiral_out / 2,
                               curve->spiral_out, k, 0 });
}

static void
add_tangent(EsLayout *self, const Bend *bend)
{
    add_piece(self, bend,
              (EsElementSpec){ ES_ELEMENT_LINE,
                               es_vec_step(bend->at, bend->ahead, bend->reach.ahead),
                               es_vec_heading(bend->ahead), tangent_length(bend), 0, 0 });
}

static void
add_bends(EsLayout *self, const GArray *pis, Bend *bends, guint count)
{
    /* Curves meant to meet overlap a little when their radii and PIs come rounded from a plan. */
    double slack = es_fault_resolution(self->unit) / 2;

    for (guint i = 1; i + 1 < count; i++)
        shape_curve(self, &g_array_index(pis, EsPi, bends[i].index), &bends[i - 1], &bends[i]);
    for (guint i = 0; i + 1 < count && self->faults->len < ES_MAX_FAULTS; i++) {
        if (tangent_length(&bends[i]) < -slack)
            report_collision(self, pis, &bends[i]);
    }
    /* A sketch shows curves that collide as they are, but not one that flies far from its PI. */
    for (guint i = 1; self->faults->len > 0 && i + 1 < count; i++) {
        if (bends[i].reach.back > 2 * bends[i - 1].distance ||
            bends[i].reach.ahead > 2 * bends[i].distance)
            drop_curve(&bends[i]);
    }
    for (guint i = 0; i + 1 < count; i++) {
        if (has_curve(&bends[i]))
            add_curve(self, &bends[i]);
        add_tangent(self, &bends[i]);
    }
}

void
es_layout_add_pis(EsLayout *self, const GArray *pis)
{
    g_autoptr(GArray) bends = list_bends(self, pis);

    add_bends(self, pis, (Bend *) (gpointer) bends->data, bends->len);
    if (self->elements->len == 0 && self->faults->len == 0) {
        EsVec at = bends->len > 0 ? g_array_index(bends, Bend, 0).at : es_vec(0, 0);

        es_faults_add(self->faults, 0, at, at, "%s",
                      _("An alignment needs at least two PIs: its start and its end."));
    }
}
