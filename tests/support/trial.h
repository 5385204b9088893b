/* Holding plans against the definition and against the properties of an orthogonal transform. */
#ifndef SUPPORT_TRIAL_H
#define SUPPORT_TRIAL_H

#include "factor/options.h"
#include "support/check.h"

#include <rankfft/plan.h>

/* "R4" is a rook monoid; anything else is a shape. */
rankfft_space *trial_space(const char *design);

/* The options that are left 0 take their defaults. */
rankfft_plan *trial_plan(const rankfft_space *space, rankfft_options options);

/* A random vector of a small space, or some random words of a large one, must give the spectrum of the
 * definition, and come back. So must a random vector, keeping its length. Buffers are misaligned, of just
 * the stated sizes, and start as NaN. */
void trial_run(const char *design, rankfft_options options);

#endif
