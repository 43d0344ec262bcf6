#include "formats/exchange/dxf/es-dxf-file.h"
#include "formats/exchange/es-plain-path.h"
#include "geometry/es-degrees.h"

/* The most bytes in one value of a text. */
#define CHUNK_BYTES 250

void
es_dxf_add_point(EsDxf *self, EsDxfLayer layer, EsVec at, double elevation)
{
    es_dxf_put_entity(self, "POINT", "AcDbPoint", layer);
    es_dxf_put_place(self, 10, at);
    es_dxf_put_number(self, 30, isnan(elevation) ? 0 : elevation);
}

void
es_dxf_add_line(EsDxf *self, EsDxfLayer layer, EsVec from, EsVec to)
{
    es_dxf_put_entity(self, "LINE", "AcDbLine", layer);
    es_dxf_put_place(self, 10, from);
    es_dxf_put_place(self, 11, to);
}

/* An ARC always runs counter-clockwise. */
static void
add_arc(EsDxf *self, EsDxfLayer layer, const EsElementSpec *spec)
{
    double turn = spec->length * spec->curvature_start;
    double from = spec->heading + (turn > 0 ? -G_PI_2 : G_PI_2 + turn);

    es_dxf_put_entity(self, "ARC", "AcDbCircle", layer);
    es_dxf_put_place(self, 10, es_plain_path_center(spec));
    es_dxf_put_number(self, 40, 1 / fabs(spec->curvature_start));
    es_dxf_put(self, 100, "AcDbArc");
    es_dxf_put_number(self, 50, es_azimuth_normalize(es_degrees(from)));
    es_dxf_put_number(self, 51, es_azimuth_normalize(es_degrees(from + fabs(turn))));
}

static void
add_polyline(EsDxf *self, EsDxfLayer layer, const GArray *path, gboolean closed)
{
    es_dxf_put_entity(self, "LWPOLYLINE", "AcDbPolyline", layer);
    es_dxf_put_number(self, 90, closed ? path->len : path->len + 1);
    es_dxf_put_number(self, 70, closed ? 1 : 0);
    for (guint i = 0; i < path->len; i++) {
        const EsElementSpec *spec = es_plain_path_get(path, i);

        es_dxf_put_place(self, 10, spec->start);
        if (spec->curvature_start != 0)
            es_dxf_put_number(self, 42, tan(spec->length * spec->curvature_start / 4));
    }
    if (!closed)
        es_dxf_put_place(self, 10, es_span_end(&g_array_index(path, EsSpan, path->len - 1)));
}

void
es_dxf_add_path(EsDxf *self, EsDxfLayer layer, const GArray *path, gboolean closed)
{
    const EsElementSpec *first = path->len > 0 ? es_plain_path_get(path, 0) : NULL;

    if (!first)
        return;
    if (path->len == 1 && first->curvature_start == 0)
        es_dxf_add_line(self, layer, first->start, es_span_end(&g_array_index(path, EsSpan, 0)));
    else if (path->len == 1 && es_length_is_sane(1 / first->curvature_start))
        add_arc(self, layer, first);
    else
        add_polyline(self, layer, path, closed);
}

static void
add_text(EsDxf *self, const EsDxfLabel *label, const char *text)
{
    es_dxf_put_entity(self, "TEXT", "AcDbText", label->layer);
    es_dxf_put_place(self, 10, label->at);
    es_dxf_put_number(self, 40, label->height);
    es_dxf_put(self, 1, text);
    if (label->heading != 0)
        es_dxf_put_number(self, 50, es_degrees(label->heading));
    es_dxf_put_number(self, 72, label->align);
    es_dxf_put_place(self, 11, label->at);
    es_dxf_put(self, 100, "AcDbText");
    es_dxf_put(self, 73, "2");
}

/* What the character at `at` is in an MTEXT; NULL for itself. An empty group after a percent sign
 * keeps "%%d" from becoming a degree sign, and "%<" from starting a field. */
static const char *
escape(const char *at)
{
    switch (*at) {
    case '\r':
        return at[1] == '\n' ? "" : "\\P";
    case '\n':
        return "\\P";
    case '\t':
        return "^I";
    case '^':
        return "^ ";
    case '\\':
        return "\\\\";
    case '{':
        return "\\{";
    case '}':
        return "\\}";
    case '%':
        return at[1] == '%' || at[1] == '<' ? "%{}" : NULL;
    default:
        return NULL;
    }
}

/* It is attached at the top, so that further lines run down, clear of the labels above. */
static void
add_paragraphs(EsDxf *self, const EsDxfLabel *label, const char *text)
{
    g_autoptr(GString) chunk = g_string_new(NULL);
    EsVec along = es_vec_from_heading(label->heading);

    es_dxf_put_entity(self, "MTEXT", "AcDbMText", label->layer);
    es_dxf_put_place(self, 10, es_vec_step(label->at, es_vec_right(along), -label->height / 2));
    es_dxf_put_number(self, 40, label->height);
    es_dxf_put_number(self, 71, 1 + label->align);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const char *code = escape(at);

        if (chunk->len + 4 > CHUNK_BYTES) {
            es_dxf_put(self, 3, chunk->str);
            g_string_truncate(chunk, 0);
        }
        if (code)
            g_string_append(chunk, code);
        else
            g_string_append_unichar(chunk, g_utf8_get_char(at));
    }
    es_dxf_put(self, 1, chunk->str);
    es_dxf_put_place(self, 11, along);
    es_dxf_put(self, 31, "0");
}

static gboolean
is_plain(const char *text)
{
    for (const char *at = text; *at; at++) {
        if (escape(at))
            return FALSE;
    }
    return strlen(text) <= CHUNK_BYTES;
}

void
es_dxf_add_label(EsDxf *self, const EsDxfLabel *label, const char *text)
{
    g_autofree char *clean = text && *text ? es_sink_clean_text(self->sink, text) : NULL;

    if (clean && is_plain(clean))
        add_text(self, label, clean);
    else if (clean)
        add_paragraphs(self, label, clean);
}
