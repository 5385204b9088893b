#include "support/check.h"

#include <math.h>
#include <string.h>

void check_status(rankfft_status got, rankfft_status expected, const char *words, const char *file,
                  int line) {
    if (got == expected && strstr(rankfft_last_error(), words))
        return;
    print_error("expected status %d with \"%s\", got %d: %s\n", expected, words, got, rankfft_last_error());
    _fail(file, line);
}

/* SplitMix64 (Steele, Lea and Flood, 2014). */
static uint64_t random_bits(uint64_t *seed) {
    uint64_t z = *seed += 0x9e3779b97f4a7c15U;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9U;
    z = (z ^ z >> 27) * 0x94d049bb133111ebU;
    return z ^ z >> 31;
}

uint64_t random_below(uint64_t *seed, uint64_t bound) {
    return random_bits(seed) % bound;
}

double random_real(uint64_t *seed) {
    return (double)(random_bits(seed) >> 11) * 0x1p-52 - 1;
}

double relative_error(const double *got, const double *expected, size_t size) {
    double error = 0, length = 0;
    for (size_t i = 0; i < size; i++) {
        error += (got[i] - expected[i]) * (got[i] - expected[i]);
        length += expected[i] * expected[i];
    }
    return error == 0 ? 0 : sqrt(error / length);
}
