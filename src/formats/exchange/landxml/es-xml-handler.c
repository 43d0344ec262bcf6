#include "formats/exchange/landxml/es-xml-handler.h"

#include <glib/gi18n.h>

void
es_xml_handler_fail(const EsXmlHandler *self, EsFileError code, guint64 line, const char *format,
                    ...)
{
    g_autofree char *cause = NULL;
    g_autofree char *valid = NULL;
    va_list arguments;

    if (*self->failure)
        return;
    va_start(arguments, format);
    cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    valid = g_utf8_make_valid(cause, -1);
    g_set_error(self->failure, ES_FILE_ERROR, (int) code, _("“%s”, line %d: %s"), self->name,
                (int) MIN(line, G_MAXINT), valid);
}
