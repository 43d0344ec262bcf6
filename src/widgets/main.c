#include "notation/es-locale.h"
#include "widgets/es-application.h"

int
main(int argc, char **argv)
{
    g_autoptr(EsApplication) application = NULL;

    es_locale_init();
    g_set_application_name("Easement");
    application = es_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
