/* Reads the books back with pdftotext. With ES_PICTURES set to a folder, they are kept there. */
#include "es-test-sheet.h"
#include "render/es-export.h"

#include <string.h>

#define AWKWARD "<b>&amp; \"Peña\" 'Müller' %%d Lot_7 Δ"

static void
keep(GBytes *bytes)
{
    g_autofree char *name = g_path_get_basename(g_test_get_path());
    g_autofree char *path = NULL;

    if (g_getenv("ES_PICTURES") == NULL)
        return;
    path = g_strdup_printf("%s/%s.pdf", g_getenv("ES_PICTURES"), name);
    g_file_set_contents(path, g_bytes_get_data(bytes, NULL), (gssize) g_bytes_get_size(bytes),
                        NULL);
}

/* The text of each page. */
static GStrv
read_pages(EsBook *book)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) pdf = es_export_pdf(book, NULL, NULL, NULL, &error);
    g_autoptr(GSubprocess) reader = NULL;
    g_autoptr(GBytes) output = NULL;
    g_autofree char *text = NULL;
    GStrv pages;

    g_assert_no_error(error);
    keep(pdf);
    reader = g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE,
                              &error, "pdftotext", "-layout", "-", "-", NULL);
    g_assert_no_error(error);
    g_subprocess_communicate(reader, pdf, NULL, &output, NULL, &error);
    g_assert_no_error(error);
    text = g_strndup(g_bytes_get_data(output, NULL), g_bytes_get_size(output));
    pages = g_strsplit(g_strchomp(text), "\f", -1);
    g_assert_cmpuint(g_strv_length(pages), ==, es_book_count_pages(book));
    return pages;
}

static GStrv
print(const EsWorksheet *worksheet, EsPaper paper)
{
    g_autoptr(EsBook) book = es_book_new(worksheet->job, paper);

    es_book_add_worksheet(book, worksheet);
    return read_pages(book);
}

static void
assert_has(const char *page, const char *text)
{
    if (strstr(page, text) == NULL)
        g_error("“%s” is not on this page:\n%s", text, page);
}

/* The one page that has `text`, which is there once. */
static guint
find_once(GStrv pages, const char *text)
{
    guint found = 0;
    guint count = 0;

    for (guint i = 0; pages[i] != NULL; i++) {
        for (const char *at = strstr(pages[i], text); at != NULL; at = strstr(at + 1, text)) {
            found = i;
            count++;
        }
    }
    if (count != 1)
        g_error("“%s” is printed %u times", text, count);
    return found;
}

static EsWorksheet *
new_worksheet(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_US_FOOT);

    es_job_set_title(job, ES_TITLE_PROJECT, AWKWARD);
    es_job_set_title(job, ES_TITLE_NUMBER, "H-0417");
    return es_test_sheet_solve(job, "200");
}

static void
add_table(EsWorksheet *worksheet, guint n_rows, guint n_columns)
{
    EsTable *table = es_table(worksheet, NULL, "Stakes");

    for (guint column = 0; column < n_columns; column++)
        es_column(table, NULL, es_text(worksheet, "Head%u.", column), ES_QUANTITY_LENGTH);
    for (guint i = 0; i < n_rows * n_columns; i++)
        es_cell(worksheet, table, 13700000 + i);
}

static void
test_steps(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;

    es_section(worksheet, NULL, "Halves");
    es_note(worksheet, "Note %s", AWKWARD);
    es_step(worksheet, "half", "L_half", "Half the length", ES_QUANTITY_LENGTH, "Ls / 2");
    es_check(worksheet, "Twice the half", ES_QUANTITY_LENGTH, "2 × L_half", 200, 0.001);
    es_check(worksheet, "Thrice the half", ES_QUANTITY_LENGTH, "3 × L_half", 200, 0.001);
    es_answer(worksheet, "It is a hundred.");
    pages = print(worksheet, ES_PAPER_LETTER);
    g_assert_cmpuint(find_once(pages, "Note " AWKWARD), ==, 0);
    g_assert_true(strstr(pages[0], AWKWARD) < strstr(pages[0], "Note "));
    assert_has(pages[0], "T-1 · Trial sheet");
    assert_has(pages[0], "US survey feet");
    assert_has(pages[0], "SEAL");
    assert_has(pages[0], "It is a hundred.");
    assert_has(pages[0], "= Ls / 2 = 200");
    assert_has(pages[0], "100.0000 ft");
    find_once(pages, "Checks\n");
    find_once(pages, "FAILS");
    g_assert_null(strstr(pages[0], "L_half"));
}

static void
test_long_formula(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_autoptr(GString) formula = g_string_new("0");
    g_auto(GStrv) pages = NULL;

    for (int i = 1; i <= 12; i++)
        g_string_append_printf(formula, " + (Ls − %d) × sin(%d°) / 7", i, i);
    es_section(worksheet, NULL, "Sum");
    es_step(worksheet, "S", "S", "Sum", ES_QUANTITY_LENGTH, formula->str);
    pages = print(worksheet, ES_PAPER_A4);
    for (int i = 1; i <= 12; i++)
        find_once(pages, es_text(worksheet, "+ (Ls − %d) × sin(%d°) / 7", i, i));
}

static void
test_long_table(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;
    guint n_rows = 130;

    es_section(worksheet, NULL, "Notes");
    add_table(worksheet, n_rows, 3);
    pages = print(worksheet, ES_PAPER_LETTER);
    g_assert_cmpuint(g_strv_length(pages), ==, 3);
    for (guint i = 0; i < 3; i++) {
        assert_has(pages[i], "Stakes");
        assert_has(pages[i], "Head2. (ft)");
        assert_has(pages[i], "H-0417");
        assert_has(pages[i], es_text(worksheet, "%u of 3", i + 1));
    }
    for (guint i = 0; i < 3 * n_rows; i++)
        find_once(pages, es_text(worksheet, "%u.0000", 13700000 + i));
}

static void
test_wide_table(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;

    es_section(worksheet, NULL, "Notes");
    add_table(worksheet, 1, 25);
    pages = print(worksheet, ES_PAPER_A4);
    for (guint i = 1; i < 25; i++) {
        find_once(pages, es_text(worksheet, "Head%u.", i));
        find_once(pages, es_text(worksheet, "%u.0000", 13700000 + i));
    }
}

static void
test_long_note(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_autoptr(GString) note = g_string_new(NULL);
    g_auto(GStrv) pages = NULL;

    for (int i = 0; i < 300; i++)
        g_string_append_printf(note, "thence S 75°37'%02d\" E to corner (%d); ", i % 60, i);
    es_section(worksheet, NULL, "Description");
    es_note(worksheet, "%s", note->str);
    pages = print(worksheet, ES_PAPER_LETTER);
    g_assert_cmpuint(find_once(pages, "(0);"), ==, 0);
    g_assert_cmpuint(find_once(pages, "(299);"), ==, 1);
    for (int i = 0; i < 300; i++)
        find_once(pages, es_text(worksheet, "(%d);", i));
    g_assert_false(g_regex_match_simple("( S|\")$", pages[0], G_REGEX_MULTILINE, 0));
}

/* One row that is taller than many pages. */
static void
test_many_lines(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_autoptr(GString) calls = g_string_new(NULL);
    g_auto(GStrv) pages = NULL;

    for (int i = 0; i < 600; i++)
        g_string_append_printf(calls, "N 45°00'00\" E 100.00 ft (%d)\n", i);
    es_warn(worksheet, "%s", calls->str);
    pages = print(worksheet, ES_PAPER_LETTER);
    for (int i = 0; i < 600; i++)
        find_once(pages, es_text(worksheet, "N 45°00'00\" E 100.00 ft (%d)", i));
}

static void
test_no_orphans(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;

    for (int i = 0; i < 120; i++) {
        es_section(worksheet, NULL, es_text(worksheet, "Part (%d)", i));
        for (int j = 0; j <= i % 3; j++)
            es_step(worksheet, NULL, "H", es_text(worksheet, "Step (%d.%d)", i, j),
                    ES_QUANTITY_LENGTH, "Ls / 2");
    }
    pages = print(worksheet, ES_PAPER_LETTER);
    for (int i = 1; i < 120; i++)
        g_assert_cmpuint(find_once(pages, es_text(worksheet, "Part (%d)", i)), ==,
                         find_once(pages, es_text(worksheet, "Step (%d.0)", i)));
}

static void
test_heading_continues(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;

    es_section(worksheet, NULL, "Inside curve");
    for (int i = 0; i < 60; i++)
        es_step(worksheet, NULL, "H", "Half", ES_QUANTITY_LENGTH, "Ls / 2");
    pages = print(worksheet, ES_PAPER_LETTER);
    g_assert_cmpuint(find_once(pages, "Inside curve (continued)"), ==, 1);
}

static void
test_refused(void)
{
    g_autoptr(EsWorksheet) worksheet = new_worksheet();
    g_auto(GStrv) pages = NULL;

    es_section(worksheet, NULL, "Halves");
    es_step(worksheet, "half", "H", "Half the length", ES_QUANTITY_LENGTH, "Ls / 2");
    es_answer(worksheet, "It is a hundred.");
    es_refuse(worksheet, "Ls", "That is too long.");
    pages = print(worksheet, ES_PAPER_LETTER);
    assert_has(pages[0], "Not solved");
    assert_has(pages[0], "That is too long.");
    g_assert_null(strstr(pages[0], "100.0000"));
    g_assert_null(strstr(pages[0], "hundred"));
}

static void
count_calls_cb(cairo_t *cr, EsVec size, gpointer calls)
{
    g_assert_cmpfloat_with_epsilon(size.x * ES_PAPER_SCALE, 7.5 * 72, 1e-9);
    ++*(int *) calls;
}

static void
test_contents(void)
{
    g_autoptr(EsWorksheet) first = new_worksheet();
    g_autoptr(EsWorksheet) second = es_test_sheet_with_line(es_vec(200, 2.327), 1);
    g_autoptr(EsBook) book = es_book_new(first->job, ES_PAPER_LETTER);
    g_auto(GStrv) pages = NULL;
    int calls = 0;

    es_section(first, NULL, "Notes");
    add_table(first, 70, 2);
    es_book_add_worksheet(book, first);
    es_book_add_page(book, "Plan", count_calls_cb, &calls, NULL);
    es_book_add_worksheet(book, second);
    es_book_set_contents(book, TRUE);
    pages = read_pages(book);
    g_assert_true(
        g_regex_match_simple("sheet +2\\s+Plan +4\\s+T-1 · Trial sheet +5", pages[0], 0, 0));
    g_assert_cmpint(calls, ==, 1);
    assert_has(pages[3], "Plan");
    assert_has(pages[4], "Offsets exaggerated");
    assert_has(pages[4], "1 in = ");
    assert_has(pages[4], "5 of 5");
}

static void
cancel_cb(double share, gpointer cancellable)
{
    g_cancellable_cancel(cancellable);
}

static gpointer
paginate_cb(gpointer book)
{
    return GINT_TO_POINTER(es_book_paginate(book, NULL, NULL, NULL, NULL));
}

static void
test_cancel_and_thread(void)
{
    g_autoptr(EsWorksheet) worksheet = es_test_sheet_with_line(es_vec(200, 2.327), 1);
    g_autoptr(EsBook) book = es_book_new(worksheet->job, ES_PAPER_A4);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) pages = NULL;

    es_book_add_worksheet(book, worksheet);
    es_book_add_worksheet(book, worksheet);
    g_assert_null(es_export_pdf(book, cancellable, cancel_cb, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_nonnull(g_thread_join(g_thread_new("paginate", paginate_cb, book)));
    pages = read_pages(book);
    assert_has(pages[1], "2 of 2");
}

static void
break_cairo_cb(cairo_t *cr, EsVec size, gpointer data)
{
    cairo_scale(cr, 0, 0);
}

static void
test_images(void)
{
    g_autoptr(EsWorksheet) worksheet = es_test_sheet_with_line(es_vec(200, 2.327), 1);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) png = es_export_figure(worksheet, ES_IMAGE_PNG, FALSE, NULL);
    g_autoptr(GBytes) svg = es_export_figure(worksheet, ES_IMAGE_SVG, FALSE, NULL);
    const char *markup = g_bytes_get_data(svg, NULL);

    g_assert_cmpmem(g_bytes_get_data(png, NULL), 4, "\x89PNG", 4);
    g_assert_nonnull(g_strstr_len(markup, (gssize) g_bytes_get_size(svg), "</svg>"));
    g_assert_null(g_strstr_len(markup, (gssize) g_bytes_get_size(svg), "<image"));
    g_assert_null(es_export_image(ES_IMAGE_SVG, es_vec(10, 10), break_cairo_cb, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_FAILED);
}

static void
assert_steps_printed(const EsWorksheet *worksheet, const char *text)
{
    for (guint i = 0; i < worksheet->sections->len; i++) {
        const EsSection *section = worksheet->sections->pdata[i];

        for (guint j = 0; j < section->steps->len; j++)
            assert_has(text, ((const EsStep *) section->steps->pdata[j])->text);
    }
}

/* Every step of every sheet's example is on that sheet's own pages. */
static void
test_examples(void)
{
    g_autoptr(EsJob) job = es_job_new(ES_UNIT_FOOT);
    g_autoptr(EsBook) book = es_book_new(job, ES_PAPER_A4);
    g_autoptr(GPtrArray) worksheets =
        g_ptr_array_new_with_free_func((GDestroyNotify) es_worksheet_unref);
    g_auto(GStrv) pages = NULL;

    for (guint i = 0; es_sheet_list()[i] != NULL; i++) {
        g_ptr_array_add(worksheets,
                        es_test_sheet_example(es_sheet_list()[i], ES_UNIT_FOOT, ES_METHOD_EXACT));
        es_book_add_worksheet(book, worksheets->pdata[i]);
    }
    pages = read_pages(book);
    for (guint i = worksheets->len, end = g_strv_length(pages); i-- > 0;) {
        g_autoptr(GString) text = g_string_new(NULL);
        guint first;

        es_book_get_part(book, i, &first);
        while (end > first)
            g_string_append(text, pages[--end]);
        assert_steps_printed(worksheets->pdata[i], text->str);
    }
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/book/steps", test_steps);
    g_test_add_func("/book/long-formula", test_long_formula);
    g_test_add_func("/book/long-table", test_long_table);
    g_test_add_func("/book/wide-table", test_wide_table);
    g_test_add_func("/book/long-note", test_long_note);
    g_test_add_func("/book/many-lines", test_many_lines);
    g_test_add_func("/book/no-orphans", test_no_orphans);
    g_test_add_func("/book/heading-continues", test_heading_continues);
    g_test_add_func("/book/refused", test_refused);
    g_test_add_func("/book/contents", test_contents);
    g_test_add_func("/book/cancel-and-thread", test_cancel_and_thread);
    g_test_add_func("/book/images", test_images);
    g_test_add_func("/book/examples", test_examples);
    return g_test_run();
}
