/* The published bounds that apply to a space, each with the quantity that it bounds. */
#ifndef BOUNDS_THEOREMS_H
#define BOUNDS_THEOREMS_H

#include "bounds/sparsity.h"

typedef struct {
    const char *key, *name, *source;
    bool is_total;
} Theorem;

typedef struct {
    const Theorem *theorem;
    char quantity[64];
    mpz_t value, counted;
} Bound;

enum { MAX_BOUNDS = 16 };

/* What has been counted for the chosen algorithm already, and the bounds that theorems_apply adds. */
typedef struct {
    const rankfft_space *space;
    const rankfft_options *options;
    Lattice *lattice;
    const Sparsity *sparsity;
    mpz_srcptr points, multiply_adds;
    Bound bounds[MAX_BOUNDS];
    size_t count;
} Comparison;

/* Clear the comparison whatever this returns. */
rankfft_status theorems_apply(Comparison *comparison);
void comparison_clear(Comparison *comparison);

#endif
