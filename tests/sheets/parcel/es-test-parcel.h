/* Solves a sheet for a parcel that is given as text, in a job with a road and two points. */
#pragma once

#include "es-test-jobs.h"
#include "sheets/es-worksheet.h"

/* 50 right of the road, which is inside its curve, from the tangent to the middle of the second
 * spiral, and back along the centerline. */
#define TAKING "Main @ 5+00 50 along\nMain @ 12+00 50\nMain @ 12+00 along\nMain @ 5+00"

static inline EsWorksheet *
solve_in(EsUnit unit, const char *sheet, const char *sides, const char *fields)
{
    g_autoptr(EsJob) job = es_job_new(unit);
    g_autoptr(EsCalculation) calculation = new_calculation(NULL, sheet, fields);
    EsStyle style = es_style_default(unit);
    EsWorksheet *worksheet;

    es_job_put_alignment(job, new_road("Main"));
    es_job_put_point(job, &(EsPoint){ "1", { 0, 0 }, NAN, "1/2\" pin, 100%d" });
    put_point(job, "2", -30, -40);
    put_parcel(job, "Lot", sides);
    es_calculation_set(calculation, "parcel", "Lot");
    worksheet = es_sheet_solve(es_sheet_lookup(sheet), calculation, job, &style);
    g_assert_true(worksheet->refused || worksheet->checks->len > 0);
    for (guint i = 0; i < worksheet->checks->len; i++)
        g_assert_true(((const EsCheck *) worksheet->checks->pdata[i])->passed);
    return worksheet;
}

static inline EsWorksheet *
solve(const char *sheet, const char *sides, const char *fields)
{
    return solve_in(ES_UNIT_FOOT, sheet, sides, fields);
}

static inline double
result(const EsWorksheet *worksheet, const char *key)
{
    const EsStep *step = es_worksheet_lookup_result(worksheet, key);

    g_assert_nonnull(step);
    return step->value;
}
