#include "render/es-text.h"

#include "render/es-typography.h"

#include <pango/pangocairo.h>

/* It has the Greek, the operators and the raised digits, and its figures are all one width. */
#define FAMILY "DejaVu Sans Condensed,DejaVu Sans,Sans"
#define LINE_HEIGHT 1.22 /* ems */
#define ASCENT 0.95
#define WIDE_CHARACTER 0.6
#define KEPT_TEXTS 3000

struct EsTypesetter {
    PangoContext *context;
    GHashTable *texts; /* a set of EsText */
    guint frame;
};

struct EsText {
    char *text;
    EsFont font;
    guint frame; /* in which it was last asked for */
    PangoLayout *layout;
    EsVec size;
    guint n_lines;
    cairo_path_t *outline; /* made when it is first drawn turned */
};

static guint
text_hash(gconstpointer data)
{
    const EsText *text = data;

    return g_str_hash(text->text) * 31 + text->font.flags + (guint) (text->font.size * 64);
}

static gboolean
text_equal(gconstpointer first, gconstpointer second)
{
    const EsText *a = first;
    const EsText *b = second;

    return a->font.size == b->font.size && a->font.flags == b->font.flags &&
           a->font.width == b->font.width && g_str_equal(a->text, b->text);
}

static void
text_free(gpointer data)
{
    EsText *self = data;

    g_clear_pointer(&self->outline, cairo_path_destroy);
    g_clear_object(&self->layout);
    g_free(self->text);
    g_free(self);
}

EsTypesetter *
es_typesetter_new(void)
{
    EsTypesetter *self = g_new0(EsTypesetter, 1);
    /* The default map belongs to one thread, and a book moves between them. */
    g_autoptr(PangoFontMap) fonts = pango_cairo_font_map_new();
    cairo_font_options_t *options = cairo_font_options_create();

    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    self->context = pango_font_map_create_context(fonts);
    pango_cairo_context_set_font_options(self->context, options);
    pango_context_set_round_glyph_positions(self->context, FALSE);
    cairo_font_options_destroy(options);
    self->texts = g_hash_table_new_full(text_hash, text_equal, text_free, NULL);
    return self;
}

void
es_typesetter_free(EsTypesetter *self)
{
    g_hash_table_unref(self->texts);
    g_object_unref(self->context);
    g_free(self);
}

static void
set_font(PangoLayout *layout, EsFont font)
{
    g_autoptr(PangoFontDescription) description = pango_font_description_new();

    pango_font_description_set_family_static(description, FAMILY);
    pango_font_description_set_stretch(description, PANGO_STRETCH_SEMI_CONDENSED);
    pango_font_description_set_absolute_size(description, font.size * PANGO_SCALE);
    if (font.flags & ES_TEXT_BOLD)
        pango_font_description_set_weight(description, PANGO_WEIGHT_BOLD);
    if (font.flags & ES_TEXT_ITALIC)
        pango_font_description_set_style(description, PANGO_STYLE_ITALIC);
    pango_layout_set_font_description(layout, description);
}

static char *
prepare(const char *raw, EsFont font)
{
    g_autofree char *valid = g_utf8_make_valid(raw, -1);

    if (font.width > 0 && !(font.flags & ES_TEXT_FORMULA))
        return es_typography_bind_numbers(valid);
    return g_steal_pointer(&valid);
}

static PangoLayout *
lay_out(EsTypesetter *self, const char *raw, EsFont font)
{
    PangoLayout *layout = pango_layout_new(self->context);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    g_autofree char *valid = prepare(raw, font);
    g_autofree char *text = font.flags & (ES_TEXT_SYMBOLS | ES_TEXT_FORMULA)
                                ? es_typography_lower_subscripts(valid, font.size, attributes)
                                : g_steal_pointer(&valid);

    if (font.width > 0) {
        guint limit = (guint) (font.width / (WIDE_CHARACTER * font.size));

        pango_layout_set_width(layout, pango_units_from_double(font.width));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        if (font.flags & ES_TEXT_FORMULA)
            es_typography_bind_terms(text, limit, attributes);
    }
    /* A hyphen in a broken number would read as a minus, and a ligature spoils a search. */
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0"));
    set_font(layout, font);
    pango_layout_set_attributes(layout, attributes);
    pango_layout_set_text(layout, text, -1);
    return layout;
}

static double
get_line_width(PangoLayoutLine *line)
{
    PangoRectangle logical;

    pango_layout_line_get_extents(line, NULL, &logical);
    return pango_units_to_double(logical.width);
}

EsText *
es_typesetter_set(EsTypesetter *self, const char *text, EsFont font)
{
    EsText probe = { .text = (char *) text, .font = font };
    EsText *set = g_hash_table_lookup(self->texts, &probe);

    if (set == NULL) {
        set = g_new0(EsText, 1);
        set->text = g_strdup(text);
        set->font = font;
        set->layout = lay_out(self, text, font);
        for (GSList *l = pango_layout_get_lines_readonly(set->layout); l != NULL; l = l->next) {
            set->size.x = fmax(set->size.x, get_line_width(l->data));
            set->n_lines++;
        }
        set->size.y = set->n_lines * LINE_HEIGHT * font.size;
        g_hash_table_add(self->texts, set);
    }
    set->frame = self->frame;
    return set;
}

static gboolean
is_unused_cb(gpointer key, gpointer value, gpointer data)
{
    return ((EsText *) key)->frame != ((EsTypesetter *) data)->frame;
}

void
es_typesetter_sweep(EsTypesetter *self)
{
    if (g_hash_table_size(self->texts) > KEPT_TEXTS)
        g_hash_table_foreach_remove(self->texts, is_unused_cb, self);
    self->frame++;
}

EsVec
es_text_get_size(const EsText *self)
{
    return self->size;
}

double
es_text_get_baseline(const EsText *self)
{
    return ASCENT * self->font.size;
}

guint
es_text_count_lines(const EsText *self)
{
    return self->n_lines;
}

/* Lines are spaced here and not by Pango, so that a subscript or a fallback font moves none. */
static void
put_lines(const EsText *self, cairo_t *cr, EsVec at, guint first, guint count,
          void (*put)(cairo_t *, PangoLayoutLine *))
{
    GSList *l = g_slist_nth(pango_layout_get_lines_readonly(self->layout), first);

    for (guint i = 0; i < count && l != NULL; i++, l = l->next) {
        double indent = 0;

        if (self->font.flags & (ES_TEXT_CENTERED | ES_TEXT_RIGHT))
            indent = (self->size.x - get_line_width(l->data)) /
                     (self->font.flags & ES_TEXT_RIGHT ? 1 : 2);
        cairo_move_to(cr, at.x + indent, at.y + (ASCENT + i * LINE_HEIGHT) * self->font.size);
        put(cr, l->data);
    }
}

void
es_text_draw_lines(const EsText *self, cairo_t *cr, EsVec at, guint first, guint count)
{
    put_lines(self, cr, at, first, count, pango_cairo_show_layout_line);
    cairo_new_path(cr);
}

void
es_text_draw(const EsText *self, cairo_t *cr, EsVec at, EsColor color)
{
    es_color_apply(color, cr);
    es_text_draw_lines(self, cr, at, 0, self->n_lines);
}

static gboolean
keeps_text(cairo_t *cr)
{
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));

    return type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_PS ||
           type == CAIRO_SURFACE_TYPE_SVG;
}

static cairo_path_t *
trace_outline(const EsText *self, EsVec corner)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_path_t *outline;

    put_lines(self, cr, corner, 0, self->n_lines, pango_cairo_layout_line_path);
    outline = cairo_copy_path(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return outline;
}

void
es_text_draw_turned(EsText *self, cairo_t *cr, EsVec middle, double angle, EsColor color)
{
    EsVec corner = es_vec_scale(self->size, -0.5);

    cairo_save(cr);
    cairo_translate(cr, middle.x, middle.y);
    cairo_rotate(cr, angle);
    if (keeps_text(cr)) {
        es_text_draw(self, cr, corner, color);
    } else {
        /* On a screen each new angle would load and rasterize a font of its own. */
        if (self->outline == NULL)
            self->outline = trace_outline(self, corner);
        es_color_apply(color, cr);
        cairo_append_path(cr, self->outline);
        cairo_fill(cr);
    }
    cairo_restore(cr);
}
