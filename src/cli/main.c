/* easement-cli: reads the options, and hands over to a command. All output is UTF-8. */

#include "config.h"

#include "cli/es-command.h"
#include "formats/exchange/es-columns.h"
#include "notation/es-locale.h"

#include <errno.h>
#include <locale.h>
#include <stdio.h>

static const struct {
    const char *name;
    const char *arguments;
    const char *summary;
    EsExit (*run)(const EsOptions *options);
    const char *options; /* those that it heeds, each between spaces */
} COMMANDS[] = {
    { "sheets", N_("[SHEET]"), N_("List the sheets, or one sheet’s fields and results"),
      es_sheets_command, " unit json " },
    { "calc", N_("SHEET KEY=VALUE…"), N_("Solve a sheet"), es_calc_command,
      " unit method angles job columns out-columns header json pdf figure csv points paper " },
    { "info", N_("FILE"), N_("Say what a job, LandXML or point file holds"), es_info_command,
      " unit columns json " },
    { "station-offset", N_("FILE --alignment NAME POINTS"),
      N_("Give each point’s station and offset, as CSV"), es_station_offset_command,
      " unit alignment columns " },
    { "convert", N_("IN… OUT"), N_("Write the files as one .easement, .xml, .csv or .dxf"),
      es_convert_command, " unit columns out-columns header only " },
    { "print", N_("JOB OUT.pdf"), N_("Print every sheet of a job as one book"), es_print_command,
      " unit columns paper " },
};

/* The options that are words, before they are read. */
typedef struct {
    char *method;
    char *unit;
    char *angles;
    char *paper;
    gboolean version;
} Words;

static char *
list_commands(void)
{
    GString *list = g_string_new(_("Commands:"));

    for (gsize i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        g_string_append_printf(list, "\n  %s %s\n      %s", COMMANDS[i].name,
                               _(COMMANDS[i].arguments), _(COMMANDS[i].summary));
    return g_string_free(list, FALSE);
}

static GOptionContext *
new_context(EsOptions *options, Words *words)
{
    /* Words are taken as file names are, byte for byte, so that no locale can refuse them. */
    const GOptionEntry entries[] = {
        { "method", 0, 0, G_OPTION_ARG_FILENAME, &words->method,
          N_("The true spiral (the default), or the formulas of record plans"), "exact|adot" },
        { "unit", 0, 0, G_OPTION_ARG_FILENAME, &words->unit,
          N_("The unit of lengths: the job’s, or else ft"), "ft|usft|m" },
        { "angles", 0, 0, G_OPTION_ARG_FILENAME, &words->angles,
          N_("How a bare decimal angle is read"), "degrees|dd.mmss" },
        { "job", 0, 0, G_OPTION_ARG_FILENAME, &options->job,
          N_("A file whose points and alignments a sheet may name"), N_("FILE") },
        { "alignment", 0, 0, G_OPTION_ARG_FILENAME, &options->alignment,
          N_("The alignment to station the points on"), N_("NAME") },
        { "columns", 0, 0, G_OPTION_ARG_FILENAME, &options->columns,
          N_("The order of a point file that has no header"), "PNEZD" },
        { "out-columns", 0, 0, G_OPTION_ARG_FILENAME, &options->out_columns,
          N_("The order of a point file that is written, if it is another"), "PNEZD" },
        { "header", 0, 0, G_OPTION_ARG_NONE, &options->header,
          N_("Write a point file with a header"), NULL },
        { "only", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->only,
          N_("Convert only this point, alignment or parcel; may be repeated"), N_("NAME") },
        { "json", 0, 0, G_OPTION_ARG_NONE, &options->json, N_("Print JSON"), NULL },
        { "pdf", 0, 0, G_OPTION_ARG_FILENAME, &options->pdf, N_("Write the printed sheet"),
          N_("FILE") },
        { "figure", 0, 0, G_OPTION_ARG_FILENAME, &options->figure,
          N_("Write the sheet’s figure, as .svg or .png"), N_("FILE") },
        { "csv", 0, 0, G_OPTION_ARG_FILENAME, &options->csv, N_("Write the sheet’s tables as CSV"),
          N_("FILE") },
        { "points", 0, 0, G_OPTION_ARG_FILENAME, &options->points,
          N_("Write the points that the sheet gives, such as those to stake"), N_("FILE") },
        { "paper", 0, 0, G_OPTION_ARG_FILENAME, &words->paper,
          N_("The size of printed pages; letter unless told"), "letter|a4" },
        { "version", 0, 0, G_OPTION_ARG_NONE, &words->version, N_("Print the version"), NULL },
        G_OPTION_ENTRY_NULL,
    };
    GOptionContext *context = g_option_context_new(_("COMMAND [ARGUMENT…]"));
    g_autofree char *commands = list_commands();

    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    g_option_context_set_summary(context, commands);
    return context;
}

static EsExit
refuse_word(const char *option, const char *word, const char *choices)
{
    return es_command_fail(ES_EXIT_USAGE, _("%s: “%s” is not one of: %s."), option, word, choices);
}

/* Puts `columns`, which may be NULL, in capitals. */
static gboolean
read_columns(const char *option, char *columns)
{
    g_autoptr(GError) error = NULL;

    for (char *letter = columns; letter && *letter; letter++)
        *letter = g_ascii_isprint(*letter) ? g_ascii_toupper(*letter) : '?';
    if (!columns || es_columns_check(columns, &error))
        return TRUE;
    es_command_fail(ES_EXIT_USAGE, "%s: %s", option, error->message);
    return FALSE;
}

static EsExit
read_words(const Words *words, EsOptions *options)
{
    options->unit_given = words->unit != NULL;
    options->typing.dd_mmss = g_strcmp0(words->angles, "dd.mmss") == 0;
    options->typing.decimal_comma = es_locale_has_decimal_comma();
    if (words->method && !es_method_from_id(words->method, &options->method))
        return refuse_word("--method", words->method, "exact, adot");
    if (words->unit && !es_unit_from_id(words->unit, &options->unit))
        return refuse_word("--unit", words->unit, "ft, usft, m");
    if (words->angles && !options->typing.dd_mmss && !g_str_equal(words->angles, "degrees"))
        return refuse_word("--angles", words->angles, "degrees, dd.mmss");
    if (words->paper && !es_paper_from_id(words->paper, &options->paper))
        return refuse_word("--paper", words->paper, "letter, a4");
    if (!read_columns("--columns", options->columns) ||
        !read_columns("--out-columns", options->out_columns))
        return ES_EXIT_USAGE;
    return ES_EXIT_ANSWERED;
}

/* `given` is the command line as it was before the options were taken out of it. */
static void
warn_of_idle_options(char *const *given, const char *command, const char *heeded)
{
    for (; *given && !g_str_equal(*given, "--"); given++) {
        int length = (int) strcspn(*given, "=");
        g_autofree char *name = NULL;
        g_autofree char *warning = NULL;

        if (!g_str_has_prefix(*given, "--"))
            continue;
        name = g_strdup_printf(" %.*s ", length - 2, *given + 2);
        if (strstr(heeded, name))
            continue;
        warning = g_strdup_printf(_("%.*s has no effect on “%s”."), length, *given, command);
        es_command_warn(warning);
    }
}

static EsExit
run(char ***arguments, EsOptions *options, Words *words)
{
    g_autoptr(GOptionContext) context = new_context(options, words);
    g_auto(GStrv) given = g_strdupv(*arguments);
    g_autoptr(GError) error = NULL;

    if (!g_option_context_parse_strv(context, arguments, &error))
        return es_command_fail(ES_EXIT_USAGE, "%s", error->message);
    if (words->version) {
        puts("easement-cli " ES_VERSION);
        return ES_EXIT_ANSWERED;
    }
    if (read_words(words, options) != ES_EXIT_ANSWERED)
        return ES_EXIT_USAGE;
    /* JSON does not change with the language. What is typed is still read by the locale. */
    if (options->json) {
        setlocale(LC_MESSAGES, "C");
        setlocale(LC_NUMERIC, "C");
    }

    const char *command = (*arguments)[1];

    for (gsize i = 0; command && i < G_N_ELEMENTS(COMMANDS); i++) {
        if (g_str_equal(command, COMMANDS[i].name)) {
            options->arguments = *arguments + 2;
            options->count = g_strv_length(options->arguments);
            warn_of_idle_options(given, command, COMMANDS[i].options);
            return COMMANDS[i].run(options);
        }
    }

    g_autofree char *commands = list_commands();

    if (command)
        return es_command_fail(ES_EXIT_USAGE, _("There is no command “%s”.\n%s"), command,
                               commands);
    return es_command_fail(ES_EXIT_USAGE, _("Give a command, or --help.\n%s"), commands);
}

static void
free_options(EsOptions *options, Words *words)
{
    char *texts[] = { words->method, words->unit,        words->angles,    words->paper,
                      options->pdf,  options->figure,    options->csv,     options->points,
                      options->job,  options->alignment, options->columns, options->out_columns };

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_strfreev(options->only);
}

int
main(int argc, char **argv)
{
    g_auto(GStrv) arguments = g_strdupv(argv);
    EsOptions options = { 0 };
    Words words = { 0 };

    es_locale_init();

    EsExit status = run(&arguments, &options, &words);

    if (fflush(stdout) != 0 || ferror(stdout))
        status = es_command_fail(ES_EXIT_REFUSED, _("The output could not be written: %s"),
                                 g_strerror(errno));
    free_options(&options, &words);
    return (int) status;
}
