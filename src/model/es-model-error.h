#pragma once

#include <glib.h>

#define ES_MODEL_ERROR (es_model_error_quark())
GQuark es_model_error_quark(void);

typedef enum {
    ES_MODEL_ERROR_NAME, /* empty, taken or unknown */
    ES_MODEL_ERROR_SYNTAX,
    ES_MODEL_ERROR_IN_USE,
    ES_MODEL_ERROR_CIRCULAR,
    ES_MODEL_ERROR_STATION_OUTSIDE,
    ES_MODEL_ERROR_STATION_IN_GAP,
    ES_MODEL_ERROR_STATION_AMBIGUOUS,
} EsModelError;
