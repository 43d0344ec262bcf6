#include "model/es-boundary.h"

#include "notation/es-format.h"

#include <glib/gi18n.h>

/* Two corners closer than this are one. */
#define SAME_PLACE 1e-6

/* The side being traced. */
typedef struct {
    EsBoundary *boundary;
    const EsJob *job;
    guint index;
    const EsSide *side;
    const EsSide *next;
    EsCornerPlace from;
    EsCornerPlace to;
} Trace;

static const EsAlignment *
find_alignment(const EsJob *job, const char *name, char **cause)
{
    const EsAlignment *alignment = name ? es_job_lookup_alignment(job, name) : NULL;

    if (!alignment)
        *cause = g_strdup_printf(_("The job has no alignment named “%s”."), name ? name : "");
    else if (es_alignment_get_faults(alignment)->len > 0)
        *cause = g_strdup_printf(_("The alignment “%s” has a fault to be mended first."), name);
    return *cause ? NULL : alignment;
}

/* Each function here that can fail returns the cause, or NULL. */
static char *
locate_on_alignment(const EsCorner *corner, const EsJob *job, EsCornerPlace *place)
{
    EsStyle style = es_fault_style(es_job_get_unit(job));
    g_autoptr(GError) error = NULL;
    char *cause = NULL;
    const EsAlignment *alignment = find_alignment(job, corner->alignment, &cause);

    if (!alignment)
        return cause;
    if (!es_alignment_distance_at(alignment, corner->station, &style, &place->distance, &error))
        return g_strdup(error->message);
    place->offset = corner->offset;
    if (corner->named_offset &&
        !es_alignment_find_offset(alignment, corner->named_offset, &place->offset))
        return g_strdup_printf(_("The alignment “%s” has no offset named “%s”."), corner->alignment,
                               corner->named_offset);
    place->at = es_chain_point(es_alignment_get_chain(alignment), place->distance, place->offset);
    return NULL;
}

static char *
locate(const EsCorner *corner, const EsJob *job, EsCornerPlace *place)
{
    char *cause = NULL;

    place->at = corner->at;
    if (corner->point) {
        const EsPoint *point = es_point_set_lookup(es_job_get_points(job), corner->point);

        if (!point)
            return g_strdup_printf(_("The job has no point named “%s”."), corner->point);
        place->at = point->at;
    } else if (corner->alignment) {
        cause = locate_on_alignment(corner, job, place);
    }
    if (!cause && !es_place_is_sane(place->at))
        cause = g_strdup(_("It is too far away to compute."));
    place->found = cause == NULL;
    return cause;
}

static void
locate_corners(EsBoundary *self, const EsParcelDesign *design, const EsJob *job)
{
    g_autoptr(GPtrArray) causes = g_ptr_array_new_with_free_func(g_free);
    EsVec near = { 0, 0 };

    for (guint i = 0; i < design->sides->len; i++) {
        EsCornerPlace place = { 0 };

        g_ptr_array_add(causes,
                        locate(&g_array_index(design->sides, EsSide, i).corner, job, &place));
        g_array_append_val(self->corners, place);
        near = place.found ? place.at : near;
    }
    /* A corner that is nowhere is shown at the last one before it, going round. */
    for (guint i = 0; i < causes->len; i++) {
        if (causes->pdata[i])
            es_faults_add(self->faults, i, near, near, _("Corner %u: %s"), i + 1,
                          (const char *) causes->pdata[i]);
        else
            near = g_array_index(self->corners, EsCornerPlace, i).at;
    }
}

static void
add_span(const Trace *trace, EsSpan span, EsVec start)
{
    EsVertex vertex = { trace->index, start };

    es_path_append(trace->boundary->path, span);
    g_array_append_val(trace->boundary->vertices, vertex);
}

static char *
add_element(const Trace *trace, const EsElementSpec *spec)
{
    g_autoptr(EsElement) element = NULL;

    if (!es_element_spec_is_sane(spec))
        return g_strdup(_("It is too long or too sharp to compute."));
    if (spec->length > SAME_PLACE) {
        element = es_element_new(spec);
        add_span(trace, es_span_whole(element, 0), trace->from.at);
    }
    return NULL;
}

static char *
trace_line(const Trace *trace)
{
    EsVec chord = es_vec_sub(trace->to.at, trace->from.at);
    EsElementSpec spec = { ES_ELEMENT_LINE, trace->from.at, es_vec_heading(chord),
                           es_vec_length(chord) };

    return add_element(trace, &spec);
}

static char *
trace_arc(const Trace *trace)
{
    EsUnit unit = trace->boundary->unit;
    EsVec chord = es_vec_sub(trace->to.at, trace->from.at);
    double half_chord = es_vec_length(chord) / 2;
    double radius = trace->side->radius;
    double side = trace->side->turn == ES_TURN_LEFT ? 1 : -1;
    double half_turn;

    if (!(radius > 0) || !es_length_is_sane(radius))
        return g_strdup(_("An arc needs a radius."));
    if (half_chord < SAME_PLACE)
        return g_strdup(_("An arc needs two different corners. Make a whole circle of two arcs."));
    if (half_chord > radius + es_parcel_tolerance(unit) / 2) {
        double step = es_fault_resolution(unit);
        g_autofree char *given = es_fault_length(radius, unit);
        g_autofree char *least = es_fault_length(ceil(half_chord / step) * step, unit);

        return g_strdup_printf(_("An arc of radius %s cannot reach the next corner. The radius "
                                 "must be at least %s."),
                               given, least);
    }

    radius = MAX(radius, half_chord);
    half_turn = asin(half_chord / radius);
    if (trace->side->major)
        half_turn = G_PI - half_turn;
    return add_element(trace,
                       &(EsElementSpec){ ES_ELEMENT_ARC, trace->from.at,
                                         es_vec_heading(chord) - side * half_turn,
                                         2 * half_turn * radius, side / radius, side / radius });
}

static void
check_meeting(const Trace *trace, EsVec end, EsVec start)
{
    double gap = es_vec_distance(end, start);
    g_autofree char *text = NULL;

    if (gap <= es_parcel_tolerance(trace->boundary->unit))
        return;
    text = es_fault_length(gap, trace->boundary->unit);
    es_faults_add(trace->boundary->faults, trace->index, end, start,
                  _("The boundary does not close: side %u leaves a gap of %s."), trace->index + 1,
                  text);
}

static char *
trace_element(const Trace *trace)
{
    const EsElementSpec *spec = &trace->side->element;
    GArray *path = trace->boundary->path;
    guint before = path->len;
    char *cause = add_element(trace, spec);

    if (cause)
        return cause;
    check_meeting(trace, trace->from.at, spec->start);
    check_meeting(
        trace, path->len > before ? es_span_end(&g_array_index(path, EsSpan, before)) : spec->start,
        trace->to.at);
    return NULL;
}

static gboolean
is_stationed_on(const EsCorner *corner, const EsAlignment *alignment)
{
    return !corner->point && g_strcmp0(corner->alignment, es_alignment_get_name(alignment)) == 0;
}

/* FALSE for a corner that is not square off the alignment. */
static gboolean
find_foot(const Trace *trace, const EsAlignment *alignment, const EsCorner *corner,
          const EsCornerPlace *place, EsFoot *foot)
{
    const EsChain *chain = es_alignment_get_chain(alignment);

    if (is_stationed_on(corner, alignment)) {
        *foot = (EsFoot){ ES_FOOT_SQUARE, place->distance, place->offset };
        return TRUE;
    }
    *foot = es_chain_project(chain, place->at);
    foot->s = CLAMP(foot->s, 0, es_chain_get_length(chain));
    return es_vec_distance(es_chain_point(chain, foot->s, foot->offset), place->at) <=
           es_parcel_tolerance(trace->boundary->unit);
}

static gboolean
is_straight(const EsSpan *span)
{
    return es_element_get_spec(span->element)->kind == ES_ELEMENT_LINE;
}

/* At an angle point, two lines' offsets run on or stop short to where they meet. */
static gboolean
find_mitre(const EsSpan *back, const EsSpan *ahead, EsVec *mitre)
{
    EsVec first = es_element_tangent(back->element, 0);
    EsVec second = es_element_tangent(ahead->element, 0);
    EsVec end = es_span_end(back);
    EsVec gap = es_vec_sub(es_span_start(ahead), end);
    double sine = es_vec_cross(first, second);
    double run = es_vec_cross(gap, second) / sine;

    if (!is_straight(back) || !is_straight(ahead) || es_vec_length(gap) < SAME_PLACE ||
        !(fabs(run) <= 100 * es_vec_length(gap)))
        return FALSE;
    *mitre = es_vec_step(end, first, run);
    return es_place_is_sane(*mitre);
}

static void
add_stretch(const Trace *trace, const GArray *spans)
{
    EsVec start = trace->from.at;
    gboolean mitred_before = FALSE;

    for (guint i = 0; i < spans->len; i++) {
        const EsSpan *span = &g_array_index(spans, EsSpan, i);
        gboolean is_last = i + 1 == spans->len;
        EsVec end = is_last ? trace->to.at : es_span_start(span + 1);
        gboolean mitred = !is_last && find_mitre(span, span + 1, &end);

        if (!mitred)
            check_meeting(trace, es_span_end(span), end);
        if (mitred || mitred_before) {
            Trace piece = *trace;

            piece.from.at = start;
            piece.to.at = end;
            g_free(trace_line(&piece));
        } else if (es_span_length(span) > SAME_PLACE) {
            add_span(trace, *span, start);
        } else {
            continue;
        }
        start = end;
        mitred_before = mitred;
    }
}

static char *
explain_offsets(const Trace *trace, double first, double second)
{
    EsStyle style = es_fault_style(trace->boundary->unit);
    g_autofree char *from = es_format_offset(first, &style);
    g_autofree char *to = es_format_offset(second, &style);

    return g_strdup_printf(_("To run along “%s”, both of its corners must be at one offset, but "
                             "they are at %s and %s."),
                           trace->side->alignment, from, to);
}

static char *
trace_along(const Trace *trace)
{
    g_autoptr(GArray) spans = es_path_new();
    char *cause = NULL;
    const EsAlignment *alignment = find_alignment(trace->job, trace->side->alignment, &cause);
    EsFoot from;
    EsFoot to;
    double offset;

    if (!alignment)
        return cause;
    if (!find_foot(trace, alignment, &trace->side->corner, &trace->from, &from) ||
        !find_foot(trace, alignment, &trace->next->corner, &trace->to, &to))
        return g_strdup_printf(_("To run along “%s”, both of its corners must be square off it, "
                                 "but one is past an end or an angle point."),
                               trace->side->alignment);
    if (fabs(from.offset - to.offset) > es_parcel_tolerance(trace->boundary->unit))
        return explain_offsets(trace, from.offset, to.offset);

    /* An offset that was typed is truer than one measured from rounded coordinates. */
    if (is_stationed_on(&trace->side->corner, alignment))
        offset = from.offset;
    else if (is_stationed_on(&trace->next->corner, alignment))
        offset = to.offset;
    else
        offset = (from.offset + to.offset) / 2;

    if (fabs(from.s - to.s) > SAME_PLACE)
        es_chain_append_path(es_alignment_get_chain(alignment), from.s, to.s, offset, spans);
    for (guint i = 0; i < spans->len; i++) {
        if (!es_span_is_regular(&g_array_index(spans, EsSpan, i)))
            return g_strdup_printf(_("Its offset from “%s” is as great as a radius there, so no "
                                     "line runs parallel with it."),
                                   trace->side->alignment);
    }
    add_stretch(trace, spans);
    return NULL;
}

static void
trace_side(const Trace *trace)
{
    static char *(*const tracers[])(const Trace *trace) = {
        [ES_SIDE_LINE] = trace_line,
        [ES_SIDE_ARC] = trace_arc,
        [ES_SIDE_ALONG] = trace_along,
        [ES_SIDE_ELEMENT] = trace_element,
    };
    g_autofree char *cause = tracers[trace->side->kind](trace);

    if (cause) {
        es_faults_add(trace->boundary->faults, trace->index, trace->from.at, trace->to.at,
                      _("Side %u: %s"), trace->index + 1, cause);
        g_free(trace_line(trace));
    }
}

void
es_boundary_trace(EsBoundary *self, const EsParcelDesign *design, const EsJob *job)
{
    guint count = design->sides->len;

    locate_corners(self, design, job);
    for (guint i = 0; i < count; i++) {
        guint next = (i + 1) % count;
        Trace trace = { self,
                        job,
                        i,
                        &g_array_index(design->sides, EsSide, i),
                        &g_array_index(design->sides, EsSide, next),
                        g_array_index(self->corners, EsCornerPlace, i),
                        g_array_index(self->corners, EsCornerPlace, next) };

        if (self->path->len >= ES_MAX_SIDES) {
            es_faults_add(self->faults, i, trace.from.at, trace.from.at,
                          _("A parcel can have at most %d sides."), ES_MAX_SIDES);
            return;
        }
        if (trace.from.found && trace.to.found)
            trace_side(&trace);
    }
}
