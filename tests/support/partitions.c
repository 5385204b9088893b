#include "support/partitions.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static char *result;

char **exact_text(void) {
    return &result;
}

long exact_value(rankfft_status status) {
    assert_ok(status);
    char *end;
    errno = 0;
    long value = strtol(result, &end, 10);
    assert_true(end > result && !*end && errno == 0);
    rankfft_free(result);
    return value;
}

void exact_compare(rankfft_status status, const char *expected) {
    assert_ok(status);
    assert_string_equal(result, expected);
    rankfft_free(result);
}

long expansion_coefficient_of(const rankfft_expansion *expansion, const Partition *lambda) {
    for (size_t term = 0; term < rankfft_expansion_count(expansion); term++)
        if (rankfft_expansion_length(expansion, term) == lambda->length &&
            !memcmp(rankfft_expansion_partition(expansion, term), lambda->row,
                    (size_t)lambda->length * sizeof(int)))
            return strtol(rankfft_expansion_coefficient(expansion, term), NULL, 10);
    return 0;
}
