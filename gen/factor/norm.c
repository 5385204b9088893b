#include "factor/norm.h"

void norm_classical_scale(mpq_t square, const rankfft_space *space, const Partition *lambda) {
    if (space->partial)
        mpz_fac_ui(mpq_numref(square), (unsigned long)partition_size(lambda));
    else
        space_points(mpq_numref(square), space);
    partition_dimension(mpq_denref(square), lambda);
    mpq_canonicalize(square);
}
