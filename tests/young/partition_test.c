/* Partitions, against their known numbers and the identities of the symmetric group. */
#include "support/check.h"
#include "young/partition.h"

static void partitions_come_once_in_decreasing_order(void **state) {
    (void)state;
    static const int cases[][3] = {{0, 5, 1},   {1, 1, 1},    {7, 1, 1},     {12, 2, 7},
                                   {12, 3, 19}, {10, 10, 42}, {30, 30, 5604}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Partition lambda = partition_first(cases[i][0]), before = lambda;
        int count = 1;
        for (; partition_next(&lambda, cases[i][1]); before = lambda, count++) {
            assert_int_equal(partition_size(&lambda), cases[i][0]);
            assert_in_range(lambda.length, 1, cases[i][1]);
            assert_true(partition_compare(&lambda, &before) < 0 && partition_compare(&before, &lambda) > 0);
            for (int row = 0; row < PARTITION_MAX_ROWS; row++)
                assert_true(lambda.row[row] >= lambda.row[row + 1] &&
                            (lambda.row[row] > 0) == (row < lambda.length));
        }
        assert_int_equal(count, cases[i][2]);
    }
}

static unsigned long dimension_of(Partition lambda) {
    mpz_t dimension;
    mpz_init(dimension);
    partition_dimension(dimension, &lambda);
    unsigned long value = mpz_get_ui(dimension);
    mpz_clear(dimension);
    return value;
}

static void dimensions_obey_the_branching_rules(void **state) {
    (void)state;
    unsigned long order = 1;
    for (int n = 1; n <= 12; order *= (unsigned long)++n) {
        unsigned long squares = 0;
        Partition lambda = partition_first(n);
        do {
            unsigned long below = 0, above = 0, dimension = dimension_of(lambda);
            for (int row = 0; row <= lambda.length; row++) {
                below +=
                    partition_can_remove(&lambda, row) ? dimension_of(partition_remove(&lambda, row)) : 0;
                if (!partition_can_add(&lambda, row))
                    continue;
                Partition larger = partition_add(&lambda, row);
                above += dimension_of(larger);
                assert_int_equal(partition_extra_row(&larger, &lambda), row);
                assert_true(partition_contains(&larger, &lambda) && !partition_contains(&lambda, &larger));
            }
            assert_int_equal(below, dimension);
            assert_int_equal(above, (unsigned long)(n + 1) * dimension);
            squares += dimension * dimension;
        } while (partition_next(&lambda, n));
        assert_int_equal(squares, order);
    }
    assert_int_equal(dimension_of((Partition){2, {999998, 2}}), 1000000UL * 999997 / 2);
}

static void check_strips(const Partition *lambda, int size) {
    Partition expected[64], inner = partition_first(partition_size(lambda) - size);
    int count = 0;
    do {
        bool is_strip = partition_contains(lambda, &inner);
        for (int row = 0; row < lambda->length; row++)
            is_strip &= inner.row[row] >= lambda->row[row + 1];
        if (is_strip)
            expected[count++] = inner;
    } while (partition_next(&inner, PARTITION_MAX_ROWS));
    for (bool more = partition_first_strip(&inner, lambda, size); more;
         more = partition_next_strip(&inner, lambda)) {
        assert_true(count > 0);
        assert_memory_equal(&inner, &expected[--count], sizeof inner);
    }
    assert_int_equal(count, 0);
}

static void strips_are_those_of_the_definition(void **state) {
    (void)state;
    for (int n = 0; n <= 10; n++) {
        Partition lambda = partition_first(n);
        do
            for (int size = 0; size <= n; size++)
                check_strips(&lambda, size);
        while (partition_next(&lambda, n));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(partitions_come_once_in_decreasing_order),
        cmocka_unit_test(dimensions_obey_the_branching_rules),
        cmocka_unit_test(strips_are_those_of_the_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
