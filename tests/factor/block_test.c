/* The local rule, and the exact numbers that it is written in. */
#include "factor/block.h"
#include "factor/root.h"
#include "factor/root_table.h"
#include "support/check.h"

#include <math.h>

static RootId entry_of(RootTable *table, const Block *block, int output, int input) {
    RootId id;
    mpq_t entry;
    mpq_init(entry);
    block_entry(entry, block, output, input);
    assert_ok(root_table_add(&id, table, entry));
    mpq_clear(entry);
    assert_int_not_equal(id, ROOT_ZERO);
    return id;
}

static void check_block(RootTable *table, const Partition *mu, const Partition *rho) {
    Block block;
    block_init(&block, mu, rho);
    for (int a = 0; a < block.size; a++) {
        assert_true(partition_can_add(mu, block.row[a]));
        assert_true(a == 0 || (partition_can_remove(rho, block.row[a] - 1) &&
                               block_input(&block, block.row[a] - 1) == a));
        for (int b = 0; b <= a; b++) {
            RootId sum = ROOT_ZERO, term;
            for (int k = 0; k < block.size; k++) {
                assert_ok(root_table_product(&term, table, entry_of(table, &block, a, k),
                                             entry_of(table, &block, b, k)));
                assert_ok(root_table_sum(&sum, table, sum, term));
            }
            assert_int_equal(sum, a == b ? ROOT_ONE : ROOT_ZERO);
        }
    }
}

static void blocks_are_exactly_orthogonal(void **state) {
    (void)state;
    RootTable table;
    assert_ok(root_table_init(&table, NULL));
    for (int n = 0; n <= 10; n++) {
        Partition mu = partition_first(n), rho;
        do
            for (int size = 0; size <= n; size++)
                for (bool more = partition_first_strip(&rho, &mu, size); more;
                     more = partition_next_strip(&rho, &mu))
                    check_block(&table, &mu, &rho);
        while (partition_next(&mu, n));
    }
    Partition long_rows = {4, {900000, 50000, 700, 3}};
    check_block(&table, &long_rows, &(Partition){4, {800000, 40000, 600, 2}});
    root_table_clear(&table);
}

static void check_root(const char *signed_square, const char *printed, double nearest) {
    mpq_t root;
    Text text = {0};
    mpq_init(root);
    mpq_set_str(root, signed_square, 10);
    root_print(&text, root);
    assert_string_equal(text_string(&text), printed);
    assert_true(root_to_double(root) == nearest);
    text_clear(&text);
    mpq_clear(root);
}

static void roots_print_in_their_simplest_form(void **state) {
    (void)state;
    check_root("0", "0", 0);
    check_root("1", "1", 1);
    check_root("-1/4", "-1/2", -0.5);
    check_root("-2/3", "-sqrt(2/3)", -0.81649658092772603273);
    check_root("4/3", "sqrt(4/3)", 1.15470053837925152902);
    check_root("1/10000000000000000000000000000000000000000", "1/100000000000000000000", 1e-20);
}

/* IEEE 754 rounds the square root of a double, and a quotient, correctly. */
static void roots_round_to_the_nearest_double(void **state) {
    (void)state;
    uint64_t seed = 7;
    mpq_t square;
    mpq_init(square);
    for (int trial = 0; trial < 5000; trial++) {
        double x = ldexp(random_real(&seed), (int)random_below(&seed, 400) - 200);
        mpq_set_d(square, x);
        assert_true(root_to_double(square) == copysign(sqrt(fabs(x)), x));
        unsigned long above = random_below(&seed, 1U << 31), below = 1 + random_below(&seed, 1U << 31);
        mpq_set_ui(square, above * above, below * below);
        mpq_canonicalize(square);
        assert_true(root_to_double(square) == (double)above / (double)below);
    }
    mpq_clear(square);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_exactly_orthogonal),
        cmocka_unit_test(roots_print_in_their_simplest_form),
        cmocka_unit_test(roots_round_to_the_nearest_double),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
