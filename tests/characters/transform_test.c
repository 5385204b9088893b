/* Characters against the rest of the library: block heights, representation matrices and projections. */
#include "support/partitions.h"
#include "support/trial.h"

#include <math.h>
#include <rankfft/algebra.h>
#include <stdlib.h>

enum { MAX_ITEMS = 16, MAX_POINTS = 256 };

static void kostka_numbers_are_block_heights(void **state) {
    (void)state;
    const char *designs[] = {"1^7", "2,2,2,2,1,1", "1,4,2,3", "6,6", "3,3,3,3", "1^3,9", "5"};
    for (size_t d = 0; d < sizeof designs / sizeof *designs; d++) {
        rankfft_space *space = trial_space(designs[d]);
        rankfft_blocks *blocks;
        assert_ok(rankfft_blocks_create(&blocks, space));
        int alpha[MAX_ITEMS], tiers = rankfft_space_tiers(space);
        for (int i = 0; i < tiers; i++)
            alpha[i] = rankfft_space_tier_size(space, i + 1);
        size_t block = 0;
        FOR_PARTITIONS (lambda, rankfft_space_items(space)) {
            long kostka = VALUE(rankfft_kostka, ROWS(lambda), alpha, tiers);
            if (kostka == 0)
                continue;
            assert_true(block < rankfft_blocks_count(blocks));
            assert_memory_equal(rankfft_blocks_partition(blocks, block), lambda.row,
                                (size_t)lambda.length * sizeof(int));
            assert_int_equal(rankfft_blocks_rows(blocks, block++), kostka);
        }
        assert_int_equal(block, rankfft_blocks_count(blocks));
        rankfft_blocks_destroy(blocks);
        rankfft_space_destroy(space);
    }
}

/* The cycles of a partial permutation, longest first; the points on chains are left out. */
static Partition cycle_type(const int *word, int n) {
    Partition type = {0};
    for (int length = n; length > 0; length--) {
        int points = 0;
        for (int j = 1; j <= n; j++) {
            int steps = 1, at = word[j - 1];
            for (; at != j && at != 0; at = word[at - 1])
                steps++;
            points += at == j && steps == length;
        }
        for (; points > 0; points -= length)
            type.row[type.length++] = length;
    }
    return type;
}

static size_t column_of(const Partition *type, bool rook) {
    size_t column = 0;
    int size = partition_size(type);
    for (int m = rook ? 0 : size; m <= size; m++)
        FOR_PARTITIONS (other, m) {
            column += m < size || partition_compare(&other, type) < 0;
        }
    return column;
}

static double trace(const rankfft_blocks *blocks, size_t block, const int *word, int n, rankfft_form form) {
    rankfft_matrix *matrix;
    assert_ok(rankfft_matrix_create_representation(&matrix, rankfft_blocks_partition(blocks, block),
                                                   rankfft_blocks_length(blocks, block), word, n, form,
                                                   RANKFFT_BASIS_SEMIGROUP));
    double sum = 0;
    const size_t *starts = rankfft_matrix_row_starts(matrix);
    for (size_t i = 0; i < rankfft_matrix_size(matrix); i++)
        for (size_t entry = starts[i]; entry < starts[i + 1]; entry++)
            sum += rankfft_matrix_columns(matrix)[entry] == i ? rankfft_matrix_values(matrix)[entry] : 0;
    rankfft_matrix_destroy(matrix);
    return sum;
}

/* Every element: its matrices, the blocks of its classical transform, and the size of its class. */
static void check_traces(const char *design) {
    rankfft_space *space = trial_space(design);
    int n = rankfft_space_items(space), word[MAX_ITEMS];
    bool rook = rankfft_space_is_rook(space);
    rankfft_plan *plan = trial_plan(
        space, (rankfft_options){.norm = RANKFFT_NORM_CLASSICAL,
                                 .backend = RANKFFT_BACKEND_TCC,
                                 .basis = rook ? RANKFFT_BASIS_SEMIGROUP : RANKFFT_BASIS_GROUPOID});
    rankfft_blocks *blocks;
    rankfft_character_table *table;
    assert_ok(rankfft_blocks_create(&blocks, space));
    assert_ok(
        (rook ? rankfft_character_table_create_rook : rankfft_character_table_create_sn)(&table, n, NULL));
    assert_int_equal(rankfft_character_table_classes(table), rankfft_blocks_count(blocks));
    long members[MAX_ITEMS] = {0};
    for (size_t point = 0; point < rankfft_plan_size(plan); point++) {
        double impulse[MAX_POINTS] = {0}, spectrum[MAX_POINTS];
        impulse[point] = 1;
        assert_ok(rankfft_plan_forward(spectrum, plan, impulse, NULL));
        assert_ok(rankfft_space_word(word, space, point, RANKFFT_ORDER_LAST_LETTER));
        Partition type = cycle_type(word, n);
        size_t column = column_of(&type, rook);
        members[column]++;
        for (size_t block = 0; block < rankfft_blocks_count(blocks); block++) {
            double value =
                       (double)exact_value(rankfft_character_table_value(exact_text(), table, block, column)),
                   sum = 0;
            for (size_t i = 0, side = rankfft_blocks_rows(blocks, block); i < side; i++)
                sum += spectrum[rankfft_blocks_offset(blocks, block) + i * (side + 1)];
            assert_true(fabs(sum - value) < 1e-12);
            assert_true(fabs(trace(blocks, block, word, n, RANKFFT_FORM_ORTHOGONAL) - value) < 1e-12);
            assert_true(fabs(trace(blocks, block, word, n, RANKFFT_FORM_SEMINORMAL) - value) < 1e-12);
        }
    }
    for (size_t column = 0; column < rankfft_character_table_classes(table); column++)
        assert_int_equal(strtol(rankfft_character_table_class_size(table, column), NULL, 10),
                         members[column]);
    rankfft_character_table_destroy(table);
    rankfft_blocks_destroy(blocks);
    rankfft_plan_destroy(plan);
    rankfft_space_destroy(space);
}

static void characters_are_traces(void **state) {
    (void)state;
    check_traces("1^5");
    check_traces("R4");
}

/* The projection is X(1)/n! times the sum over S_n of X(s) times the vector with its items moved by s. */
static void project_by_characters(double *out, const double *in, size_t size, const rankfft_space *space,
                                  const int *lambda, int length, size_t degree) {
    int n = rankfft_space_items(space), permutation[MAX_ITEMS], word[MAX_ITEMS], moved[MAX_ITEMS];
    rankfft_space *group;
    size_t order, index;
    assert_ok(rankfft_space_create_sn(&group, n));
    assert_ok(rankfft_space_size(&order, group));
    for (size_t s = 0; s < order; s++) {
        assert_ok(rankfft_space_word(permutation, group, s, RANKFFT_ORDER_LEX));
        Partition type = cycle_type(permutation, n);
        double weight =
            (double)VALUE(rankfft_character, lambda, length, ROWS(type)) * (double)degree / (double)order;
        for (size_t point = 0; weight != 0 && point < size; point++) {
            assert_ok(rankfft_space_word(word, space, point, RANKFFT_ORDER_LAST_LETTER));
            for (int j = 0; j < n; j++)
                moved[j] = word[permutation[j] - 1];
            assert_ok(rankfft_space_index(&index, space, moved, RANKFFT_ORDER_LAST_LETTER));
            out[point] += weight * in[index];
        }
    }
    rankfft_space_destroy(group);
}

static void projections_agree(void **state) {
    (void)state;
    const char *designs[] = {"1^5", "2,1,3", "3,3"};
    uint64_t seed = 6;
    for (size_t d = 0; d < sizeof designs / sizeof *designs; d++) {
        rankfft_space *space = trial_space(designs[d]);
        rankfft_algebra *algebra;
        size_t size;
        assert_ok(rankfft_space_size(&size, space));
        assert_ok(rankfft_algebra_create(&algebra, space, NULL));
        const rankfft_blocks *blocks = rankfft_algebra_blocks(algebra);
        double in[MAX_POINTS];
        for (size_t point = 0; point < size; point++)
            in[point] = random_real(&seed);
        for (size_t block = 0; block < rankfft_blocks_count(blocks); block++) {
            double by_transform[MAX_POINTS], by_characters[MAX_POINTS] = {0};
            assert_ok(rankfft_algebra_project(by_transform, algebra, in, &block, 1));
            project_by_characters(by_characters, in, size, space, rankfft_blocks_partition(blocks, block),
                                  rankfft_blocks_length(blocks, block),
                                  rankfft_blocks_columns(blocks, block));
            assert_true(relative_error(by_transform, by_characters, size) < 1e-12);
        }
        rankfft_algebra_destroy(algebra);
        rankfft_space_destroy(space);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kostka_numbers_are_block_heights),
        cmocka_unit_test(characters_are_traces),
        cmocka_unit_test(projections_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
