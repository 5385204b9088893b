/* Spaces and the numbering of their words, against counting through all strings of letters. */
#include "support/check.h"

#include <rankfft/space.h>
#include <stdbool.h>

static bool is_point(const rankfft_space *space, const int *word) {
    int used[8] = {0};
    for (int j = 0; j < rankfft_space_items(space); j++)
        if (word[j] ? ++used[word[j]] > rankfft_space_tier_size(space, word[j])
                    : !rankfft_space_is_rook(space))
            return false;
    return true;
}

static bool next_string(int *word, int n, int tiers, rankfft_order order) {
    for (int step = 0; step < n; step++) {
        int *letter = &word[order == RANKFFT_ORDER_LEX ? n - 1 - step : step];
        *letter = (*letter + 1) % (tiers + 1);
        if (*letter)
            return true;
    }
    return false;
}

static void check_numbering(rankfft_space *space) {
    for (rankfft_order order = 0; order <= RANKFFT_ORDER_LEX; order++) {
        int word[8] = {0}, back[8] = {0};
        size_t seen = 0, index;
        do {
            if (!is_point(space, word)) {
                assert_fails(rankfft_space_index(&index, space, word, order), RANKFFT_ERROR_ARGUMENT,
                             "no point");
                continue;
            }
            assert_ok(rankfft_space_index(&index, space, word, order));
            assert_int_equal(index, seen++);
            assert_ok(rankfft_space_word(back, space, index, order));
            assert_memory_equal(back, word, sizeof word);
        } while (next_string(word, rankfft_space_items(space), rankfft_space_tiers(space), order));
        assert_ok(rankfft_space_size(&index, space));
        assert_int_equal(index, seen);
    }
    rankfft_space_destroy(space);
}

static void words_are_numbered_in_order(void **state) {
    (void)state;
    rankfft_space *space;
    static const char *const shapes[] = {"1", "4", "2,1", "1^5", "1,3,2", "(2, 2, 2)"};
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        assert_ok(rankfft_space_parse_shape(&space, shapes[i]));
        check_numbering(space);
    }
    for (int n = 1; n <= 5; n++) {
        assert_ok(rankfft_space_create_rook(&space, n));
        check_numbering(space);
    }
}

static void malformed_shapes_are_refused(void **state) {
    (void)state;
    rankfft_space *space;
    static const char *const shapes[] = {"",   "3,", ",3",  "0,2",  "2,-1", "1^0",
                                         "2^", "a",  "2.5", "(2,1", "2 1"};
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        assert_fails(rankfft_space_parse_shape(&space, shapes[i]), RANKFFT_ERROR_ARGUMENT, "bad shape");
    assert_fails(rankfft_space_parse_shape(&space, "99999999999999999999^9999999999"), RANKFFT_ERROR_LIMIT,
                 "limit");
}

static void a_huge_space_gives_its_points_and_bytes(void **state) {
    (void)state;
    rankfft_space *space;
    size_t size;
    assert_ok(rankfft_space_create_sn(&space, 25));
    assert_fails(rankfft_space_size(&size, space), RANKFFT_ERROR_LIMIT,
                 "1.55e+25 points, and one vector needs 1.24e+26 bytes");
    rankfft_space_destroy(space);
}

static rankfft_status parse_a_shape(void) {
    rankfft_space *space;
    rankfft_status status = rankfft_space_parse_shape(&space, "1^3,9");
    rankfft_space_destroy(space);
    return status;
}

static void allocations_may_fail(void **state) {
    (void)state;
    assert_survives_allocation_failures(parse_a_shape);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_are_numbered_in_order),
        cmocka_unit_test(malformed_shapes_are_refused),
        cmocka_unit_test(a_huge_space_gives_its_points_and_bytes),
        cmocka_unit_test(allocations_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
