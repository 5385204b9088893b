/* Counts from the shapes, against published values. emit/standalone counts the arithmetic as it runs. */
#include "plan/operations.h"
#include "support/trial.h"

static void check_count(const char *design, rankfft_basis basis, unsigned long expected) {
    rankfft_space *space = trial_space(design);
    Operations operations;
    operations_init(&operations);
    assert_ok(operations_count(&operations, space, &(rankfft_options){.basis = basis, .threads = 1}, NULL));
    assert_int_equal(mpz_get_ui(operations.multiply_adds), expected);
    operations_clear(&operations);
    rankfft_space_destroy(space);
}

static void sums_of_squared_block_sizes(void **state) {
    (void)state;
    static const struct {
        const char *design;
        unsigned long count;
    } cases[] = {{"5", 0},        {"8,1", 32},     {"5,3", 524},        {"6,1,1", 488},
                 {"2,2,2", 1094}, {"7,2,1", 4711}, {"4,1,1,1", 2872},   {"3,3,3", 34754},
                 {"1^3", 28},     {"1^6", 13284},  {"1^10", 172690684}, {"1^13", 479704881736},
                 {"R1", 0},       {"R2", 4},       {"R5", 9874},        {"R9", 400197050}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        check_count(cases[i].design, RANKFFT_BASIS_GROUPOID, cases[i].count);
}

static void the_zeta_transform_adds_the_sum_of_ranks(void **state) {
    (void)state;
    check_count("R2", RANKFFT_BASIS_SEMIGROUP, 4 + 8);
    check_count("R9", RANKFFT_BASIS_SEMIGROUP, 400197050 + 116780049);
}

static rankfft_status count_something(void) {
    rankfft_space *space;
    rankfft_status status = rankfft_space_create_rook(&space, 3);
    Operations operations;
    operations_init(&operations);
    if (status == RANKFFT_OK)
        status = operations_count(&operations, space,
                                  &(rankfft_options){.norm = RANKFFT_NORM_CLASSICAL, .threads = 1}, NULL);
    operations_clear(&operations);
    rankfft_space_destroy(space);
    return status;
}

static void allocations_may_fail(void **state) {
    (void)state;
    assert_survives_allocation_failures(count_something);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(sums_of_squared_block_sizes),
                                       cmocka_unit_test(the_zeta_transform_adds_the_sum_of_ranks),
                                       cmocka_unit_test(allocations_may_fail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
