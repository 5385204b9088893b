#include "sparse/points.h"
#include "support/check.h"

#include <math.h>
#include <rankfft/rankfft.h>
#include <stdlib.h>

static rankfft_space *shape(const char *text) {
    rankfft_space *space;
    assert_ok(rankfft_space_parse_shape(&space, text));
    return space;
}

static void shuffled_word(int *word, const rankfft_space *space, uint64_t *seed) {
    int placed = 0;
    for (int tier = 1; tier <= space->tiers; tier++)
        for (int i = 0; i < space->tier_size[tier - 1]; i++, placed++) {
            int other = (int)random_below(seed, (uint64_t)placed + 1);
            word[placed] = tier;
            word[placed] = word[other];
            word[other] = tier;
        }
}

static void gives_the_documented_spectrum_of_s3(void **state) {
    (void)state;
    const int words[] = {3, 2, 1, 2, 3, 1, 3, 1, 2, 1, 3, 2, 2, 1, 3, 1, 2, 3, 3, 2, 1};
    const double values[] = {3, 2, 3, 4, 5, 6, -2};
    const double expected[] = {21 / sqrt(6), 1 / sqrt(3), 2, 1, 2 * sqrt(3), 1 / sqrt(6)};
    rankfft_space *space = shape("1,1,1");
    rankfft_band *band;
    assert_ok(rankfft_band_create(&band, space, NULL, 1, words, values, 7));
    assert_int_equal(rankfft_band_size(band), 5);
    assert_true(relative_error(rankfft_band_values(band), expected, 5) < 1e-14);
    assert_true(fabs(rankfft_band_remainder(band) - expected[5] * expected[5]) < 1e-12);
    rankfft_band_destroy(band);
    rankfft_space_destroy(space);
}

/* In the classical norm the first-order blocks of two words have the inner product
 * sum over tiers of |items that both put there| / size - 1. So spaces of any size can be checked. */
static void first_order_counts_agreements_in_vast_spaces(void **state) {
    (void)state;
    static const char *const shapes[] = {"1^150,60", "40,1^30,7,2^9", "1^3,376"};
    uint64_t seed = 3;
    rankfft_options *options;
    assert_ok(rankfft_options_create(&options));
    rankfft_options_set_norm(options, RANKFFT_NORM_CLASSICAL);
    for (size_t s = 0; s < sizeof shapes / sizeof *shapes; s++) {
        rankfft_space *space = shape(shapes[s]);
        int words[2][400] = {{0}};
        rankfft_band *bands[2];
        for (int i = 0; i < 2; i++) {
            shuffled_word(words[i], space, &seed);
            assert_ok(rankfft_band_create(&bands[i], space, options, 1, words[i], &(double){1}, 1));
        }
        double expected = -1, product = 0;
        for (int item = 0; item < space->items; item++)
            if (words[0][item] == words[1][item])
                expected += 1.0 / space->tier_size[words[0][item] - 1];
        for (size_t i = rankfft_band_offset(bands[0], 1); i < rankfft_band_size(bands[0]); i++)
            product += rankfft_band_values(bands[0])[i] * rankfft_band_values(bands[1])[i];
        assert_true(fabs(product - expected) < 1e-11);
        assert_true(fabs(rankfft_band_values(bands[0])[0] - 1) < 1e-12);
        rankfft_band_destroy(bands[0]);
        rankfft_band_destroy(bands[1]);
        rankfft_space_destroy(space);
    }
    rankfft_options_destroy(options);
}

static void refuses_what_it_cannot_do(void **state) {
    (void)state;
    rankfft_band *band;
    rankfft_space *small = shape("2,1"), *wide = shape("1^100"), *vast = shape("1^400");
    const double one = 1, infinite = INFINITY;
    assert_fails(rankfft_band_create(&band, small, NULL, 1, (int[]){2, 1, 2}, &one, 1),
                 RANKFFT_ERROR_ARGUMENT, "word 1 is no point of shape 2,1");
    assert_fails(rankfft_band_create(&band, small, NULL, 1, (int[]){2, 1, 1}, &infinite, 1),
                 RANKFFT_ERROR_ARGUMENT, "not finite");
    assert_fails(rankfft_band_create(&band, small, NULL, -1, NULL, NULL, 0), RANKFFT_ERROR_ARGUMENT, "order");
    assert_fails(rankfft_band_create(&band, wide, NULL, 4, NULL, NULL, 0), RANKFFT_ERROR_LIMIT, "too big");
    assert_fails(rankfft_band_create(&band, wide, NULL, 99, NULL, NULL, 0), RANKFFT_ERROR_LIMIT, "1e+15");
    assert_fails(rankfft_band_create(&band, vast, NULL, 1, NULL, NULL, 0), RANKFFT_ERROR_LIMIT, "classical");
    assert_null(band);
    rankfft_space_destroy(small);
    rankfft_space_destroy(wide);
    rankfft_space_destroy(vast);
}

static void reads_points_and_names_the_broken_line(void **state) {
    (void)state;
    static const char *const broken[][2] = {{"1 1 2\n1 2 2\n", "line 2: no point"},
                                            {"1 1 2 x\n", "line 1: expected a number, not 'x'"},
                                            {"\n1 1\n", "line 2: expected the tiers of 3"},
                                            {"1 1 2 0,5\n", "decimals with a point"},
                                            {"1 1.5 2\n", "a tier from 1 to 2 for item 2"},
                                            {"1 1 2 7\n2 1 1\n", "as on the lines before"},
                                            {"1 1 2\nword\n", "line 2"},
                                            {"# nothing\n", "has no points"}};
    rankfft_space *space = shape("2,1");
    Points points = {0};
    assert_ok(points_parse(&points, space, "a,b,c,value\n\n\"1,2,1\";2.5 # note\n2\t1\t1\t-1e3", "f"));
    assert_int_equal(points.count, 2);
    assert_memory_equal(points.words, ((int[]){1, 2, 1, 2, 1, 1}), 6 * sizeof(int));
    assert_true(points.values[0] == 2.5 && points.values[1] == -1000);
    points_clear(&points);
    for (size_t i = 0; i < sizeof broken / sizeof *broken; i++) {
        assert_fails(points_parse(&points, space, broken[i][0], "f"), RANKFFT_ERROR_DATA, broken[i][1]);
        points_clear(&points);
    }
    rankfft_space_destroy(space);
}

static rankfft_status transform_on_a_rook_monoid(void) {
    rankfft_space *space = NULL;
    rankfft_options *options = NULL;
    rankfft_band *band = NULL;
    Points points = {0};
    rankfft_status status = rankfft_space_create_rook(&space, 3);
    if (status == RANKFFT_OK)
        status = rankfft_options_create(&options);
    if (status == RANKFFT_OK)
        status = points_parse(&points, space, "1 0 2\n3 1 2\n", "f");
    if (status == RANKFFT_OK) {
        rankfft_options_set_basis(options, RANKFFT_BASIS_SEMIGROUP);
        status = rankfft_band_create(&band, space, options, 1, points.words, points.values, points.count);
    }
    points_clear(&points);
    rankfft_band_destroy(band);
    rankfft_options_destroy(options);
    rankfft_space_destroy(space);
    return status;
}

static void survives_allocation_failures(void **state) {
    (void)state;
    assert_survives_allocation_failures(transform_on_a_rook_monoid);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gives_the_documented_spectrum_of_s3),
        cmocka_unit_test(first_order_counts_agreements_in_vast_spaces),
        cmocka_unit_test(refuses_what_it_cannot_do),
        cmocka_unit_test(reads_points_and_names_the_broken_line),
        cmocka_unit_test(survives_allocation_failures),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
