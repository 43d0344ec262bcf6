#include "model/es-ids.h"

#include "model/es-calculation.h"
#include "model/es-parcel.h"

const char *const es_side_kind_ids[] = {
    [ES_SIDE_LINE] = "line",
    [ES_SIDE_ARC] = "arc",
    [ES_SIDE_ALONG] = "along",
    [ES_SIDE_ELEMENT] = "element",
    NULL,
};

const char *const es_turn_ids[] = { [ES_TURN_RIGHT] = "right", [ES_TURN_LEFT] = "left", NULL };

const char *const es_element_kind_ids[] = {
    [ES_ELEMENT_LINE] = "line",
    [ES_ELEMENT_ARC] = "arc",
    [ES_ELEMENT_CLOTHOID] = "clothoid",
    [ES_ELEMENT_BLOSS] = "bloss",
    [ES_ELEMENT_SINUSOID] = "sinusoid",
    [ES_ELEMENT_COSINE] = "cosine",
    [ES_ELEMENT_HELMERT] = "helmert",
    [ES_ELEMENT_CUBIC_PARABOLA] = "cubic-parabola",
    NULL,
};

const char *const es_method_ids[] = {
    [ES_METHOD_EXACT] = "exact", [ES_METHOD_ADOT] = "adot", NULL
};
