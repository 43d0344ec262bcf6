/* Prints every step and check that has numbers, for test_steps.py: of each sheet's worked example,
 * and of each calculation in the jobs named, by both methods and in several styles. */

#include "formats/job/es-job-file.h"
#include "sheets/es-worksheet.h"

#include <stdio.h>

static void
print_step(const EsWorksheet *worksheet, const EsStep *step)
{
    if (step->numbers)
        printf("%s\t%s\t%s\t%s\t%s\t%d\n", worksheet->sheet->id, step->name, step->formula,
               step->numbers, step->text, step->quantity == ES_QUANTITY_DIRECTION);
}

static void
print_worksheet(const EsWorksheet *worksheet)
{
    for (guint i = 0; i < worksheet->sections->len; i++) {
        const EsSection *section = g_ptr_array_index(worksheet->sections, i);

        for (guint j = 0; j < section->steps->len; j++)
            print_step(worksheet, g_ptr_array_index(section->steps, j));
    }
    for (guint i = 0; i < worksheet->checks->len; i++)
        print_step(worksheet, ((const EsCheck *) g_ptr_array_index(worksheet->checks, i))->route);
}

static void
print_variants(const EsCalculation *given, const EsJob *job)
{
    g_autoptr(EsCalculation) calculation = es_calculation_copy(given);
    EsStyle usual = es_style_default(es_job_get_unit(job));
    EsStyle styles[] = { usual, es_style_finer(&usual, 2), usual };

    styles[1].angle_style = ES_ANGLE_STYLE_DEGREES;
    styles[1].azimuths = TRUE;
    styles[2].angle_style = ES_ANGLE_STYLE_GONS;
    styles[2].decimal_comma = TRUE;
    styles[2].decimals = 2;
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(styles); i++) {
        calculation->method = i % 2 ? ES_METHOD_ADOT : ES_METHOD_EXACT;

        g_autoptr(EsWorksheet) worksheet =
            es_sheet_solve(es_sheet_lookup(calculation->sheet), calculation, job, &styles[i / 2]);

        if (!worksheet->refused)
            print_worksheet(worksheet);
    }
}

int
main(int argc, char **argv)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL);
    for (const EsSheet *const *sheet = es_sheet_list(); *sheet; sheet++) {
        for (EsUnit unit = ES_UNIT_FOOT; unit <= ES_UNIT_METRE; unit += 2) {
            g_autoptr(EsJob) job = es_job_new(unit);
            g_autoptr(EsCalculation) example = es_sheet_new_example(*sheet, job);

            print_variants(example, job);
        }
    }
    for (int i = 1; i < argc; i++) {
        g_autoptr(GFile) file = g_file_new_for_path(argv[i]);
        g_autoptr(GError) error = NULL;
        g_autoptr(EsJob) job = es_job_file_load(file, NULL, &error);

        g_assert_no_error(error);
        for (guint j = 0; j < es_job_count(job, ES_ITEM_CALCULATION); j++)
            print_variants(es_job_get_calculation(job, j), job);
    }
    return 0;
}
