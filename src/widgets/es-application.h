#pragma once

#include <adwaita.h>

#define ES_TYPE_APPLICATION (es_application_get_type())
G_DECLARE_FINAL_TYPE(EsApplication, es_application, ES, APPLICATION, AdwApplication)

EsApplication *es_application_new(void);
