/* R_n in the groupoid basis as C(n,k)^2 copies of each S_k, one for each range and domain, laid out by k
 * (Malandro and Rockmore, section 9). Within a copy, words and spectrum keep the order of S_k. */
#ifndef FACTOR_GROUPS_H
#define FACTOR_GROUPS_H

#include "base/error.h"

#include <rankfft/space.h>
#include <stdint.h>

/* Where each word, in last-letter order, lies among the copies. Both take memory in proportion to 4^n. */
rankfft_status groups_place_words(uint32_t *places, const rankfft_space *space);

/* The same for each position of the spectrum. */
rankfft_status groups_place_spectrum(uint32_t *places, const rankfft_space *space,
                                     const rankfft_blocks *blocks);

#endif
