/* The transform as a product of exact sparse matrices, for each algorithm (docs/factors.md). */
#ifndef RANKFFT_FACTORS_H
#define RANKFFT_FACTORS_H

#include <rankfft/matrix.h>
#include <rankfft/options.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rankfft_factors rankfft_factors;

#define RANKFFT_FACTORS_MAX_POINTS 4194304
#define RANKFFT_FACTORS_MAX_ITEMS 1000
#define RANKFFT_FACTORS_MAX_DIRECT_POINTS 2048

/* The factors for the options' algorithm, basis, order and norm, in a compact form that does not refer
 * to its arguments. RANKFFT_ERROR_LIMIT past the limits above. */
RANKFFT_API rankfft_status rankfft_factors_create(rankfft_factors **factors, const rankfft_space *space,
                                                  const rankfft_options *options);

/* Frees the factors. Matrices made from them stay valid. */
RANKFFT_API void rankfft_factors_destroy(rankfft_factors *factors);

/* The number of factors; factor 0 is applied first. With one item there may be none. */
RANKFFT_API size_t rankfft_factors_count(const rankfft_factors *factors);

/* A factor's name, such as "F_3"; valid as long as the factors. */
RANKFFT_API const char *rankfft_factors_name(const rankfft_factors *factors, size_t factor);

/* One factor, written out. Free it with rankfft_matrix_destroy. */
RANKFFT_API rankfft_status rankfft_factors_matrix(rankfft_matrix **matrix, const rankfft_factors *factors,
                                                  size_t factor);

#ifdef __cplusplus
}
#endif
#endif
