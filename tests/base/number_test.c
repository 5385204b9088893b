/* The quick conversions against the C library's. */
#include "support/check.h"

#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 30000 };

static void check_reading(const char *text) {
    char *end, *expected_end;
    double value = number_strtod(text, &end), expected = strtod(text, &expected_end);
    if (memcmp((char *)&value, (char *)&expected, sizeof value) != 0 || end != expected_end)
        fail_msg("'%s' was read as %a, and not %a", text, value, expected);
}

static void check_writing(double value) {
    char text[NUMBER_TEXT_SIZE], expected[NUMBER_TEXT_SIZE];
    int digits = 15;
    do
        snprintf(expected, sizeof expected, "%.*g", digits, value);
    while (strtod(expected, NULL) != value && ++digits <= 17);
    assert_string_equal(number_format(text, value), expected);
    check_reading(text);
    digits = 6;
    do
        snprintf(expected, sizeof expected, "%.*g", digits, (float)value);
    while (strtof(expected, NULL) != (float)value && ++digits <= 9);
    assert_string_equal(number_format_float(text, (float)value), expected);
}

static void powers_and_their_neighbours_are_written_exactly(void **state) {
    (void)state;
    for (int exponent = -90; exponent <= 70; exponent++) {
        double powers[] = {ldexp(1, exponent), pow(10, exponent)};
        for (int i = 0; i < 2; i++) {
            check_writing(powers[i]);
            check_writing(nextafter(powers[i], 0));
            check_writing(-nextafter(powers[i], INFINITY));
            check_writing(nextafterf((float)powers[i], 0));
        }
    }
    const double special[] = {0, -0.0, INFINITY, 5e-324, 1.7976931348623157e308, 0.1, 1.0 / 3, 123456};
    for (size_t i = 0; i < sizeof special / sizeof *special; i++)
        check_writing(special[i]);
}

static void random_values_are_written_exactly(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        check_writing(ldexp(random_real(&seed), (int)random_below(&seed, 140) - 80));
        /* Few bits make ties, and few digits make short texts. */
        check_writing(ldexp((double)random_below(&seed, 1 << 20), -(int)random_below(&seed, 40)));
        check_writing((double)random_below(&seed, 100000) / pow(10, (double)random_below(&seed, 12)));
    }
}

static void texts_are_read_as_strtod_reads_them(void **state) {
    (void)state;
    const char *const texts[] = {"",
                                 "-",
                                 ".5",
                                 "5.",
                                 "1e",
                                 "1e+",
                                 "1e5",
                                 "1e-05x",
                                 "1.5e-100",
                                 "0x10",
                                 "-0",
                                 "1.2.3",
                                 " 1",
                                 "9007199254740993",
                                 "9007199254740992.5",
                                 "4503599627370497.5",
                                 "18446744073709551616",
                                 "0.000000000000000000000000001",
                                 "1.5e+01",
                                 "15e+01",
                                 "1e-05e",
                                 "inf"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        check_reading(texts[i]);
    uint64_t seed = 2;
    for (int round = 0; round < ROUNDS; round++) {
        char text[80];
        snprintf(text, sizeof text, round % 2 ? "%.*e" : "%.*f", (int)random_below(&seed, 22),
                 ldexp(random_real(&seed), (int)random_below(&seed, 110) - 45));
        check_reading(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(powers_and_their_neighbours_are_written_exactly),
        cmocka_unit_test(random_values_are_written_exactly),
        cmocka_unit_test(texts_are_read_as_strtod_reads_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
