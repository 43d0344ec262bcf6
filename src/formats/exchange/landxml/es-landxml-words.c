#include "formats/exchange/landxml/es-landxml-words.h"

/* The first of each kind is the one that is written. */
static const struct {
    const char *type;
    EsElementKind kind;
} spirals[] = {
    { "clothoid", ES_ELEMENT_CLOTHOID },
    { "bloss", ES_ELEMENT_BLOSS },
    { "sinusoid", ES_ELEMENT_SINUSOID },
    { "cosine", ES_ELEMENT_COSINE },
    { "sineHalfWave", ES_ELEMENT_COSINE },
    { "biquadratic", ES_ELEMENT_HELMERT },
    { "biquadraticParabola", ES_ELEMENT_HELMERT },
    { "helmert", ES_ELEMENT_HELMERT },
    { "cubicParabola", ES_ELEMENT_CUBIC_PARABOLA },
    { "cubic", ES_ELEMENT_CUBIC_PARABOLA },
    { "japaneseCubic", ES_ELEMENT_CUBIC_PARABOLA },
};

const char *
es_landxml_spiral_type(EsElementKind kind)
{
    for (gsize i = 0; i < G_N_ELEMENTS(spirals); i++) {
        if (spirals[i].kind == kind)
            return spirals[i].type;
    }
    g_return_val_if_reached(NULL);
}

gboolean
es_landxml_spiral_kind(const char *type, EsElementKind *kind)
{
    for (gsize i = 0; i < G_N_ELEMENTS(spirals); i++) {
        if (g_ascii_strcasecmp(spirals[i].type, type) == 0) {
            *kind = spirals[i].kind;
            return TRUE;
        }
    }
    return FALSE;
}
