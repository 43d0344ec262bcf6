#include "config.h"

#include "notation/es-locale.h"

#include <glib/gi18n.h>
#include <locale.h>

void
es_locale_init(void)
{
    const char *uninstalled = g_getenv("EASEMENT_LOCALE_DIR");

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, uninstalled ? uninstalled : ES_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
