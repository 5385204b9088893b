#include "factor/schedule.h"

#include <stdio.h>

bool schedule_fuses_zeta(const rankfft_options *options) {
    return options->basis == RANKFFT_BASIS_SEMIGROUP && options->algorithm == RANKFFT_ALGORITHM_ROOK_CHAIN;
}

size_t schedule_length(const rankfft_space *space, const rankfft_options *options) {
    size_t n = (size_t)space->items;
    if (options->algorithm == RANKFFT_ALGORITHM_DIRECT)
        return 1;
    if (options->algorithm == RANKFFT_ALGORITHM_ODIF)
        return n > 1 ? 2 * n - 3 : 0;
    if (options->basis == RANKFFT_BASIS_SEMIGROUP)
        return schedule_fuses_zeta(options) ? n : 2 * n - 1;
    return n - 1;
}

static FactorStep named(StepKind kind, int index) {
    FactorStep step = {kind, index, ""};
    snprintf(step.name, sizeof step.name, index ? "%c_%d" : "%c", (char)kind, index);
    return step;
}

FactorStep schedule_step(const rankfft_space *space, const rankfft_options *options, size_t position) {
    int at = (int)position, after = (int)schedule_length(space, options) - 1 - at;
    if (options->algorithm == RANKFFT_ALGORITHM_DIRECT)
        return named(STEP_DENSE, 0);
    if (options->algorithm == RANKFFT_ALGORITHM_ODIF)
        return named(at % 2 ? STEP_ROW : STEP_COLUMN, 2 + at / 2);
    if (options->basis == RANKFFT_BASIS_SEMIGROUP && !schedule_fuses_zeta(options) && at < space->items)
        return named(STEP_ZETA, at + 1);
    return named(STEP_ITEM, space->items - after);
}
