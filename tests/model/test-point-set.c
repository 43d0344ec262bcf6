#include "es-test-jobs.h"

static void
put(EsPointSet *set, const char *name, double x, double y)
{
    es_point_set_put(set, &(EsPoint){ name, { x, y }, NAN });
}

static void
count_cb(const EsPoint *point, gpointer count)
{
    ++*(guint *) count;
}

/* What the set should hold, kept the plain way. */
typedef struct {
    char name[12];
    EsVec at;
    gboolean stored;
} Plain;

static void
assert_holds(const EsPointSet *set, const GArray *plain)
{
    const EsBox box = { { 20, 30 }, { 70, 60 } };
    EsBox bounds = ES_BOX_EMPTY;
    EsBox found = es_point_set_get_bounds(set);
    guint expected[2] = { 0, 0 };
    guint counted[2] = { 0, 0 };

    g_assert_cmpuint(es_point_set_get_count(set), ==, plain->len);
    for (guint i = 0; i < plain->len; i++) {
        const Plain *point = &g_array_index(plain, Plain, i);
        guint index = G_MAXUINT;

        g_assert_cmpstr(es_point_set_get(set, i)->name, ==, point->name);
        g_assert_cmpfloat(es_point_set_lookup(set, point->name)->at.x, ==, point->at.x);
        g_assert_true(es_point_set_find(set, point->name, &index));
        g_assert_cmpuint(index, ==, i);
        bounds = es_box_add(bounds, point->at);
        expected[0] += es_box_contains(box, point->at);
        expected[1] += point->stored;
    }
    es_point_set_foreach_in(set, box, count_cb, &counted[0]);
    es_point_set_foreach_stored(set, count_cb, &counted[1]);
    g_assert_cmpmem(counted, sizeof counted, expected, sizeof expected);
    g_assert_cmpmem(&found, sizeof found, &bounds, sizeof bounds);
}

static void
edit_at_random(EsPointSet *set, GArray *plain, GRand *random, guint serial)
{
    int choice = plain->len == 0 ? 9 : g_rand_int_range(random, 0, 10);
    guint index = choice > 2 ? plain->len : (guint) g_rand_int_range(random, 0, (int) plain->len);
    Plain *point;
    char name[12];

    g_snprintf(name, sizeof name, "%u", serial);
    g_array_set_size(plain, MAX(plain->len, index + 1));
    point = &g_array_index(plain, Plain, index);
    if (choice == 0) {
        es_point_set_remove(set, point->name);
        g_assert_null(es_point_set_lookup(set, point->name));
        g_array_remove_index(plain, index);
        return;
    }
    if (choice == 1)
        es_point_set_rename(set, point->name, name);
    if (choice != 2)
        g_strlcpy(point->name, name, sizeof point->name);
    if (choice != 1) {
        point->at = es_vec(g_rand_double(random) * 100, g_rand_double(random) * 100);
        point->stored = serial % 7 == 0;
        es_point_set_put(set,
                         &(EsPoint){ point->name, point->at, 0, NULL, point->stored ? "c" : NULL });
    }
}

static void
test_random_edits_leave_copies_alone(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(EsPointSet) set = es_point_set_new();
    g_autoptr(GArray) plain = g_array_new(FALSE, TRUE, sizeof(Plain));

    for (guint round = 0; round < 10; round++) {
        g_autoptr(EsPointSet) before = es_point_set_copy(set);
        g_autoptr(GArray) plain_before = g_array_copy(plain);

        for (guint i = 0; i < 900; i++)
            edit_at_random(set, plain, random, round * 1000 + i);
        assert_holds(set, plain);
        assert_holds(before, plain_before);
    }
}

static void
test_free_names(void)
{
    g_autoptr(EsPointSet) set = es_point_set_new();
    const char *const steps[][2] = {
        { NULL, "1" },   { "205", "205" }, { "IP", "IP" },
        { NULL, "206" }, { "IP", "IP_2" }, { "IP", "IP_3" },
    };

    for (guint i = 0; i < G_N_ELEMENTS(steps); i++) {
        g_autofree char *name = es_point_set_free_name(set, steps[i][0]);

        g_assert_cmpstr(name, ==, steps[i][1]);
        put(set, name, 0, 0);
    }
    for (guint i = 0; i < 5000; i++) {
        g_autofree char *name = es_point_set_free_name(set, "same");

        put(set, name, 0, 0);
    }
    g_assert_cmpuint(es_point_set_get_count(set), ==, 5006);
}

static void
test_put_what_is_borrowed(void)
{
    g_autoptr(EsPointSet) set = es_point_set_new();
    EsPoint moved;

    es_point_set_put(set, &(EsPoint){ "1", { 1, 2 }, 3, "pin" });
    moved = *es_point_set_get(set, 0);
    moved.at.x = 9;
    es_point_set_put(set, &moved);
    g_assert_cmpstr(es_point_set_lookup(set, "1")->description, ==, "pin");
    assert_at(es_point_set_get(set, 0)->at, 2, 9, 1e-12);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/point-set/random-edits", test_random_edits_leave_copies_alone);
    g_test_add_func("/point-set/free-names", test_free_names);
    g_test_add_func("/point-set/borrowed", test_put_what_is_borrowed);
    return g_test_run();
}
