#include "cli/es-command.h"

#include "formats/job/es-file.h"

#include <stdio.h>

EsExit
es_command_fail(EsExit status, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);

    g_autofree char *message = g_strdup_vprintf(format, arguments);

    va_end(arguments);
    fprintf(stderr, "easement-cli: %s\n", message);
    return status;
}

void
es_command_warn(const char *warning)
{
    fprintf(stderr, _("warning: %s\n"), warning);
}

const EsSheet *
es_command_find_sheet(const char *id)
{
    const EsSheet *sheet = es_sheet_lookup(id);

    if (!sheet)
        es_command_fail(ES_EXIT_USAGE,
                        _("There is no sheet “%s”. The command “sheets” lists them."), id);
    return sheet;
}

void
es_command_print_json(JsonNode *root)
{
    g_autofree char *text = json_to_string(root, TRUE);

    puts(text);
}

gboolean
es_command_save(const char *path, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) contents = bytes;
    g_autoptr(GFile) file = g_file_new_for_path(path);

    return contents && es_file_write_bytes(file, contents, NULL, error);
}
