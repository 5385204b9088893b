/* The classical norm against the orthogonal one. */
#ifndef FACTOR_NORM_H
#define FACTOR_NORM_H

#include "young/partition.h"
#include "young/space.h"

/* The square of what the classical norm multiplies a block by: the points of the space, or of the group
 * S_k in the rook monoid, over the dimension. */
void norm_classical_scale(mpq_t square, const rankfft_space *space, const Partition *lambda);

#endif
