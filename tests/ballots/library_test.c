/* Ballots through the public functions, and with every allocation failing in turn. */
#include "support/check.h"

#include "base/error.h"

#include <math.h>
#include <rankfft/ballots.h>
#include <string.h>

static void builds_ballots_in_memory(void **state) {
    (void)state;
    rankfft_ballots *ballots;
    assert_ok(rankfft_ballots_create(&ballots, (const char *[]){"a\tb", NULL, "c\xff", "d"}, 4));
    assert_string_equal(rankfft_ballots_item_name(ballots, 0), "a b");
    assert_string_equal(rankfft_ballots_item_name(ballots, 1), "2");
    assert_string_equal(rankfft_ballots_item_name(ballots, 2), "c?");
    assert_null(rankfft_ballots_item_name(ballots, 4));
    assert_ok(rankfft_ballots_add_ranks(ballots, (int[]){7, 0, 1, 1}, 2));
    assert_ok(rankfft_ballots_add_ordering(ballots, (int[]){3, 1, 3}, 3, 3));
    assert_ok(rankfft_ballots_add_ranks(ballots, (int[]){0, 2, 0, 1}, 1));
    assert_ok(rankfft_ballots_add_ordering(ballots, NULL, 0, 5));
    assert_int_equal(rankfft_ballots_distinct(ballots), 2);
    assert_true(rankfft_ballots_total(ballots) == 6 && rankfft_ballots_squared_weight(ballots, 1) == 4);
    const double faults[RANKFFT_FAULT_KINDS] = {3, 2, 0, 5, 0};
    for (rankfft_fault fault = 0; fault < RANKFFT_FAULT_KINDS; fault++)
        assert_true(rankfft_ballots_faults(ballots, fault) == faults[fault]);
    int word[4], items[4], tiers[4];
    assert_int_equal(rankfft_ballots_word(word, ballots, 0), 2);
    assert_memory_equal(word, ((int[]){2, 0, 1, 1}), sizeof word);
    assert_int_equal(rankfft_ballots_ordering(items, tiers, ballots, 0), 3);
    assert_memory_equal(items, ((int[]){2, 3, 0}), 3 * sizeof(int));
    assert_memory_equal(tiers, ((int[]){1, 1, 2}), 3 * sizeof(int));
    assert_ok(rankfft_ballots_add_ordering(ballots, (int[]){3, 1}, 2, 0.5));
    assert_true(rankfft_ballots_squared_weight(ballots, 1) == 9 + 1 + 0.25);
    rankfft_ballots_destroy(ballots);
}

static void refused_ballots_leave_no_trace(void **state) {
    (void)state;
    rankfft_ballots *ballots;
    assert_fails(rankfft_ballots_create(&ballots, NULL, 0), RANKFFT_ERROR_ARGUMENT, "at least one");
    assert_fails(rankfft_ballots_create(&ballots, NULL, RANKFFT_BALLOTS_MAX_ITEMS + 1), RANKFFT_ERROR_LIMIT,
                 "10000");
    assert_ok(rankfft_ballots_create(&ballots, NULL, 2));
    assert_fails(rankfft_ballots_add_ranks(ballots, (int[]){1, -1}, 1), RANKFFT_ERROR_ARGUMENT, "negative");
    assert_fails(rankfft_ballots_add_ordering(ballots, (int[]){0, 2}, 2, 1), RANKFFT_ERROR_ARGUMENT,
                 "no item 2");
    assert_fails(rankfft_ballots_add_ranks(ballots, (int[]){1, 2}, NAN), RANKFFT_ERROR_ARGUMENT, "weight");
    assert_fails(rankfft_ballots_add_ranks(ballots, (int[]){1, 2}, INFINITY), RANKFFT_ERROR_LIMIT, "weights");
    assert_ok(rankfft_ballots_add_ordering(ballots, (int[]){1}, 1, 1));
    int word[2];
    rankfft_ballots_word(word, ballots, 0);
    assert_true(rankfft_ballots_total(ballots) == 1 && word[0] == 0 && word[1] == 1);
    rankfft_ballots_destroy(ballots);
}

static void commonest_ballots_come_first(void **state) {
    (void)state;
    enum { ITEMS = 200 };
    uint64_t seed = 5;
    rankfft_ballots *ballots;
    assert_ok(rankfft_ballots_create(&ballots, NULL, ITEMS));
    for (int item = 0; item < ITEMS; item++)
        assert_ok(rankfft_ballots_add_ordering(ballots, &item, 1, (double)(1 + random_below(&seed, 30))));
    size_t order[ITEMS];
    for (size_t count = 1; count <= ITEMS; count += 1 + count / 2) {
        rankfft_ballots_commonest(order, ballots, count);
        for (size_t position = 0; position < count; position++) {
            size_t ahead = 0;
            double weight = rankfft_ballots_weight(ballots, order[position]);
            for (size_t other = 0; other < ITEMS; other++)
                ahead += rankfft_ballots_weight(ballots, other) > weight ||
                         (rankfft_ballots_weight(ballots, other) == weight && other < order[position]);
            assert_int_equal(ahead, position);
        }
    }
    rankfft_ballots_destroy(ballots);
}

static const char *content, *columns;

static rankfft_status read_with(rankfft_ballots **ballots, rankfft_reading *reading) {
    TRY(rankfft_reading_set_columns(reading, columns));
    TRY(rankfft_reading_add_blank_label(reading, "void"));
    TRY(rankfft_ballots_parse(ballots, content, strlen(content), "sample", reading));
    TRY(rankfft_ballots_add_ranks(*ballots, (int[RANKFFT_BALLOTS_MAX_ITEMS]){1}, 1));
    char *text;
    TRY(rankfft_ballots_to_preflib(&text, *ballots));
    assert_non_null(strstr(text, "# NUMBER VOTERS: 4\n"));
    rankfft_free(text);
    return RANKFFT_OK;
}

static rankfft_status read_content(void) {
    rankfft_reading *reading;
    rankfft_ballots *ballots = NULL;
    TRY(rankfft_reading_create(&reading));
    rankfft_status status = read_with(&ballots, reading);
    rankfft_ballots_destroy(ballots);
    rankfft_reading_destroy(reading);
    return status;
}

static void survives_failing_allocations(void **state) {
    (void)state;
    static const char *const samples[] = {
        "# TITLE: T\n# NUMBER VOTERS: 9\n# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B\n3: {1,2}\n",
        "3 1\n[nick a b c]\n-2\n3 a c 0\n0\n\"A\"\n\"B\"\n\"C\"\n\"T\"\n",
        "Title\nage;Zo\xeb;B;Q [X];Q [Y];count\n3;1st;2nd;1;2;1\n4;2nd;1st;2;1;2\nTotal;;;;;3\n",
        "Rank 1,Rank 2\nAl,Bo=Cy\nBo,al\nCy,void\n",
        "A,B\nB,A\nA\n",
        "2: a > b = c\n1: b > a\n",
        "A,B,C\n1,2,3\n2,1,3\n1,3,2\n",
    };
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        content = samples[i];
        assert_survives_allocation_failures(read_content);
    }
    columns = "A-B";
    assert_survives_allocation_failures(read_content);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(builds_ballots_in_memory),
        cmocka_unit_test(refused_ballots_leave_no_trace),
        cmocka_unit_test(commonest_ballots_come_first),
        cmocka_unit_test(survives_failing_allocations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
