/* A span as arcs. Each bow becomes a biarc, two arcs that share its end points and end tangents,
 * and is halved until that is close enough. */
#include "geometry/es-bow.h"

#define MAX_DEPTH 12
/* The error is one smooth wave, so its peak is under 5% above the largest of these samples. */
#define SAMPLES 24
#define MARGIN 0.9

typedef struct {
    EsVec start; /* from the element's start */
    double heading;
    double length;
    double curvature;
} Arc;

typedef struct {
    double tolerance;
    GArray *path;
    gboolean capped;
} Fitting;

static Arc
arc_on_chord(EsVec start, double heading, double chord, double turn)
{
    double length = fabs(turn) > 1e-12 ? chord * (turn / 2) / sin(turn / 2) : chord;

    return (Arc){ start, heading, length, fabs(turn) > 1e-12 ? turn / length : 0 };
}

/* The way that the offset curve runs at one of the bow's ends. */
static EsVec
travel(const EsBow *bow, const EsPlace *end)
{
    return es_vec_scale(end->tangent, copysign(1, bow->to.s - bow->from.s) * es_bow_sense(bow));
}

/* The two arcs have equal chords. */
static void
make_biarc(const EsBow *bow, Arc arcs[2])
{
    EsVec start = es_place_offset(&bow->from, bow->offset);
    EsVec chord = es_bow_chord(bow);
    double heading = es_vec_heading(chord);
    double before = es_vec_angle_between(travel(bow, &bow->from), chord);
    double after = es_vec_angle_between(chord, travel(bow, &bow->to));
    double quarter = (before + after) / 4;
    double side = es_vec_length(chord) / 2 / cos(quarter);
    EsVec joint = es_vec_step(start, es_vec_from_heading(heading - quarter), side);

    arcs[0] = arc_on_chord(start, heading - before, side, 2 * (before - quarter));
    arcs[1] = arc_on_chord(joint, heading + before - 2 * quarter, side, 2 * (after - quarter));
}

/* In a form that holds for a straight arc too. */
static double
distance_from_circle(const Arc *arc, EsVec tangent, EsVec point)
{
    EsVec arm = es_vec_sub(point, arc->start);
    double power = arc->curvature * es_vec_dot(arm, arm) - 2 * es_vec_cross(tangent, arm);

    return fabs(power) / (1 + sqrt(fabs(1 + arc->curvature * power)));
}

static double
biarc_error(const EsBow *bow, const Arc arcs[2])
{
    EsVec tangents[] = { es_vec_from_heading(arcs[0].heading),
                         es_vec_from_heading(arcs[1].heading) };
    double error = 0;

    for (int i = 1; i < SAMPLES; i++) {
        EsPlace place =
            es_element_place(bow->element, bow->from.s + (bow->to.s - bow->from.s) * i / SAMPLES);
        EsVec point = es_place_offset(&place, bow->offset);
        int which = es_vec_dot(es_vec_sub(point, arcs[1].start), tangents[1]) > 0;

        error = fmax(error, distance_from_circle(&arcs[which], tangents[which], point));
    }
    return error;
}

static void
append_arc(Fitting *self, const EsElement *source, const Arc *arc)
{
    EsElementSpec spec = {
        .kind = arc->curvature == 0 ? ES_ELEMENT_LINE : ES_ELEMENT_ARC,
        .start = es_vec_add(source->spec.start, arc->start),
        .heading = arc->heading,
        .length = arc->length,
        .curvature_start = arc->curvature,
        .curvature_end = arc->curvature,
    };

    if (es_element_spec_is_valid(&spec)) {
        g_autoptr(EsElement) element = es_element_new(&spec);

        es_path_append(self->path, es_span_whole(element, 0));
    } else {
        EsVec chord = es_vec_from_heading(arc->heading + arc->curvature * arc->length / 2);

        self->capped |= !(arc->length <= self->tolerance);
        es_path_append_segment(self->path, spec.start, es_vec_step(spec.start, chord, arc->length));
    }
}

static void
fit_bow(Fitting *self, const EsBow *bow, int depth)
{
    Arc arcs[2];
    EsBow first;
    EsBow second;

    /* The direction of a shorter chord is lost in rounding. */
    if (!(es_vec_length(es_bow_chord(bow)) > 1e-9))
        return;
    make_biarc(bow, arcs);

    gboolean close = biarc_error(bow, arcs) <= MARGIN * self->tolerance;

    if (close || depth == MAX_DEPTH) {
        self->capped |= !close;
        append_arc(self, bow->element, &arcs[0]);
        append_arc(self, bow->element, &arcs[1]);
        return;
    }
    es_bow_halve(bow, &first, &second);
    fit_bow(self, &first, depth + 1);
    fit_bow(self, &second, depth + 1);
}

/* The offset of a line or an arc is another. */
static void
append_exact(Fitting *self, const EsSpan *span, const EsBow *first)
{
    double speed = es_place_speed(&first->from, span->offset);
    Arc arc = {
        .start = es_place_offset(&first->from, span->offset),
        .heading = es_vec_heading(travel(first, &first->from)),
        .length = fabs((span->to - span->from) * speed),
    };

    if (arc.length > 0)
        arc.curvature = first->from.curvature * (span->to - span->from) / arc.length;
    append_arc(self, span->element, &arc);
}

static gboolean
is_line_or_arc(const EsSpan *span)
{
    const EsLaw *law = &span->element->law;

    return law->kind == ES_ELEMENT_LINE ||
           (law->kind == ES_ELEMENT_ARC && MIN(span->from, span->to) >= 0 &&
            MAX(span->from, span->to) <= law->length);
}

gboolean
es_span_fit_arcs(const EsSpan *span, double tolerance, GArray *path)
{
    Fitting self = { tolerance, path, FALSE };
    const EsBow *bow = NULL;
    EsBowIter iter;

    es_bow_iter_init(&iter, span);
    if (is_line_or_arc(span)) {
        append_exact(&self, span, es_bow_iter_next(&iter));
    } else {
        while ((bow = es_bow_iter_next(&iter)) != NULL)
            fit_bow(&self, bow, 0);
    }
    return !self.capped;
}
