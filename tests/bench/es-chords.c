#include "es-chords.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define TOLERANCE 0.001
#define NODE_CAPACITY 10 /* GEOS's advice */

typedef struct {
    EsVec at;
    double distance;
} Vertex;

/* The tree's items are the vertices at which chords start. */
struct EsChords {
    GEOSContextHandle_t geos;
    GArray *vertices;
    GEOSGeometry *polyline;
    GEOSSTRtree *tree;
};

const char *
es_chords_get_version(void)
{
    return GEOSversion();
}

static GEOSGeometry *
new_polyline(const EsChords *self, const Vertex *vertices, guint count)
{
    GEOSCoordSequence *points = GEOSCoordSeq_create_r(self->geos, count, 2);

    for (guint i = 0; i < count; i++)
        GEOSCoordSeq_setXY_r(self->geos, points, i, vertices[i].at.x, vertices[i].at.y);
    return GEOSGeom_createLineString_r(self->geos, points);
}

static GArray *
cut_into_chords(const EsChain *chain)
{
    static const EsBox everywhere = { { -INFINITY, -INFINITY }, { INFINITY, INFINITY } };
    GArray *vertices = g_array_new(FALSE, FALSE, sizeof(Vertex));

    for (guint i = 0; i < es_chain_get_count(chain); i++) {
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(EsVec));
        EsSpan span = es_span_whole(es_chain_get_element(chain, i), 0);

        es_span_flatten(&span, everywhere, TOLERANCE, points);
        for (guint j = i == 0 ? 0 : 1; j < points->len; j++) {
            Vertex vertex = { g_array_index(points, EsVec, j), es_chain_get_start(chain, i) };

            vertex.distance += es_element_project(span.element, vertex.at).s;
            g_array_append_val(vertices, vertex);
        }
    }
    return vertices;
}

EsChords *
es_chords_new(const EsChain *chain)
{
    EsChords *self = g_new(EsChords, 1);

    self->geos = GEOS_init_r();
    self->vertices = cut_into_chords(chain);
    self->tree = GEOSSTRtree_create_r(self->geos, NODE_CAPACITY);

    Vertex *vertices = &g_array_index(self->vertices, Vertex, 0);

    self->polyline = new_polyline(self, vertices, self->vertices->len);
    for (guint i = 0; i + 1 < self->vertices->len; i++) {
        GEOSGeometry *chord = new_polyline(self, &vertices[i], 2);

        GEOSSTRtree_insert_r(self->geos, self->tree, chord, &vertices[i]);
        GEOSGeom_destroy_r(self->geos, chord);
    }
    return self;
}

void
es_chords_free(EsChords *self)
{
    GEOSSTRtree_destroy_r(self->geos, self->tree);
    GEOSGeom_destroy_r(self->geos, self->polyline);
    GEOS_finish_r(self->geos);
    g_array_unref(self->vertices);
    g_free(self);
}

static EsFoot
foot_on_chord(const Vertex *start, EsVec point)
{
    EsVec along = es_vec_sub(start[1].at, start->at);
    EsVec arm = es_vec_sub(point, start->at);
    double share = es_vec_dot(arm, along) / es_vec_dot(along, along);

    share = CLAMP(share, 0, 1);
    return (EsFoot){
        .s = start->distance + share * (start[1].distance - start->distance),
        .offset =
            copysign(es_vec_length(es_vec_step(arm, along, -share)), es_vec_cross(arm, along)),
    };
}

static int
distance_cb(const void *a, const void *b, double *distance, void *point)
{
    *distance = fabs(foot_on_chord(a == point ? b : a, *(const EsVec *) point).offset);
    return 1;
}

EsFoot
es_chords_project(const EsChords *self, EsVec point)
{
    GEOSGeometry *geometry = GEOSGeom_createPointFromXY_r(self->geos, point.x, point.y);
    const Vertex *start = GEOSSTRtree_nearest_generic_r(self->geos, self->tree, &point, geometry,
                                                        distance_cb, &point);

    GEOSGeom_destroy_r(self->geos, geometry);
    return foot_on_chord(start, point);
}

int
es_chords_count_crossings(const EsChords *self, EsVec from, EsVec to)
{
    GEOSGeometry *line = new_polyline(self, (Vertex[]){ { from }, { to } }, 2);
    GEOSGeometry *points = GEOSIntersection_r(self->geos, self->polyline, line);
    int count = GEOSGetNumCoordinates_r(self->geos, points);

    GEOSGeom_destroy_r(self->geos, points);
    GEOSGeom_destroy_r(self->geos, line);
    return count;
}
