/* Counts from the shapes, against published values. emit/standalone counts the arithmetic as it runs. */
#include "plan/operations.h"
#include "plan/recursion.h"
#include "support/trial.h"

#include <stdio.h>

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

/* Each piece of the program's own tables, times the runs of its node. */
static void check_against_program(const char *design) {
    rankfft_space *space = trial_space(design);
    Constants constants = {0};
    Recursion recursion;
    assert_ok(recursion_init(&recursion, &constants, space, &(rankfft_options){.threads = 1}));
    double sum = 0;
    for (size_t i = 0; i < recursion.nodes.count; i++) {
        const rf_node *node = &recursion.nodes.at[i];
        for (int k = 0; k < node->pieces; k++) {
            const rf_piece *piece = &recursion.pieces.at[node->first_piece + k];
            sum += (recursion.runs_alone[i] + recursion.runs_in_lanes[i]) *
                   (double)(recursion.facts.at[piece->routine].operations * piece->columns);
        }
    }
    check_count(design, RANKFFT_BASIS_GROUPOID, (unsigned long)sum);
    recursion_clear(&recursion);
    constants_clear(&constants);
    rankfft_space_destroy(space);
}

static void the_walk_counts_what_the_program_has(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int trial = 0; trial < 40; trial++) {
        char design[32] = "";
        int tiers = 2 + trial % 4, length = 0;
        for (int tier = 0; tier < tiers; tier++)
            length += sprintf(design + length, tier ? ",%d" : "%d",
                              1 + (int)random_below(&seed, (uint64_t)(14 / tiers)));
        check_against_program(design);
    }
    check_against_program("1,200,2");
    check_against_program("R6");
}

static void the_zeta_transform_adds_the_sum_of_ranks(void **state) {
    (void)state;
    check_count("R2", RANKFFT_BASIS_SEMIGROUP, 4 + 8);
    check_count("R9", RANKFFT_BASIS_SEMIGROUP, 400197050 + 116780049);
}

static void the_limit_that_is_passed_is_named(void **state) {
    (void)state;
    rankfft_space *space = trial_space("500,500");
    Operations operations;
    operations_init(&operations);
    assert_fails(operations_count(&operations, space, NULL, NULL), RANKFFT_ERROR_LIMIT, "10000000 strips");
    operations_clear(&operations);
    rankfft_space_destroy(space);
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
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sums_of_squared_block_sizes), cmocka_unit_test(the_walk_counts_what_the_program_has),
        cmocka_unit_test(the_zeta_transform_adds_the_sum_of_ranks),
        cmocka_unit_test(the_limit_that_is_passed_is_named), cmocka_unit_test(allocations_may_fail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
