/* Characters of the symmetric groups, one value or one product at a time. Whole tables, also of other
 * groups, are in character_table.h.
 *
 * A partition is an array of parts, largest first, and its length; zeros at the end are ignored. Integers
 * are exact at any size, so they come as decimal text; free a `char **` result with rankfft_free. */
#ifndef RANKFFT_CHARACTERS_H
#define RANKFFT_CHARACTERS_H

#include <rankfft/status.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* These problems are #P-hard. Each call may spend the work and memory of a budget, and fails with
 * RANKFFT_ERROR_LIMIT when either runs out. NULL stands for the defaults. */
typedef struct rankfft_budget rankfft_budget;

#define RANKFFT_DEFAULT_WORK 2e10
#define RANKFFT_DEFAULT_MEMORY 2e9

/* A budget with the defaults. */
RANKFFT_API rankfft_status rankfft_budget_create(rankfft_budget **budget);

/* Frees a budget. Nothing that was made with it refers to it. */
RANKFFT_API void rankfft_budget_destroy(rankfft_budget *budget);

/* Steps of work, each about a nanosecond. They are counted, not timed, so a call that succeeds on one
 * machine does not run out of them on another. */
RANKFFT_API void rankfft_budget_set_work(rankfft_budget *budget, double steps);

/* Bytes of memory. No call takes more than half of what the process can have. */
RANKFFT_API void rankfft_budget_set_memory(rankfft_budget *budget, double bytes);

/* A sum of irreducible characters: nonzero terms, in decreasing lexicographic order of partitions. */
typedef struct rankfft_expansion rankfft_expansion;

/* Frees an expansion. */
RANKFFT_API void rankfft_expansion_destroy(rankfft_expansion *expansion);

/* The number of terms. The functions below take a term less than this. */
RANKFFT_API size_t rankfft_expansion_terms(const rankfft_expansion *expansion);

/* The number of parts of a term's partition. */
RANKFFT_API int rankfft_expansion_length(const rankfft_expansion *expansion, size_t term);

/* The parts of a term's partition; valid as long as the expansion. */
RANKFFT_API const int *rankfft_expansion_partition(const rankfft_expansion *expansion, size_t term);

/* A term's coefficient; valid as long as the expansion. */
RANKFFT_API const char *rankfft_expansion_coefficient(const rankfft_expansion *expansion, size_t term);

/* The character of lambda on a permutation with the cycle lengths mu, which may come in any order. */
RANKFFT_API rankfft_status rankfft_character(char **value, const int *lambda, int lambda_length,
                                             const int *mu, int mu_length, const rankfft_budget *budget);

/* The same for a reader: lines that draw each signed removal of a rim hook, and end with the value.
 * RANKFFT_ERROR_LIMIT past 40 boxes or 200 removals. */
RANKFFT_API rankfft_status rankfft_character_explain(char **text, const int *lambda, int lambda_length,
                                                     const int *mu, int mu_length);

/* The Littlewood-Richardson coefficient of nu in the outer product of lambda and mu. */
RANKFFT_API rankfft_status rankfft_lr_coefficient(char **value, const int *nu, int nu_length,
                                                  const int *lambda, int lambda_length, const int *mu,
                                                  int mu_length, const rankfft_budget *budget);

/* The whole outer product of lambda and mu: the product of their Schur functions. */
RANKFFT_API rankfft_status rankfft_lr_product(rankfft_expansion **product, const int *lambda,
                                              int lambda_length, const int *mu, int mu_length,
                                              const rankfft_budget *budget);

/* The skew character nu/lambda. It has no terms if lambda does not fit inside nu. */
RANKFFT_API rankfft_status rankfft_lr_skew(rankfft_expansion **skew, const int *nu, int nu_length,
                                           const int *lambda, int lambda_length,
                                           const rankfft_budget *budget);

/* The Littlewood-Richardson fillings, with content mu, of the generalised diagram whose row i has boxes in
 * columns left[i] + 1 to right[i]. No letter occurs twice in a column, even across a gap. */
RANKFFT_API rankfft_status rankfft_lr_diagram(char **value, const int *left, const int *right, int rows,
                                              const int *mu, int mu_length, const rankfft_budget *budget);

/* The number of lattice words with content lambda, by Kreweras's determinants. */
RANKFFT_API rankfft_status rankfft_lattice_partitions(char **value, const int *lambda, int lambda_length,
                                                      const rankfft_budget *budget);

/* The number of semistandard tableaux of shape lambda with alpha[i] letters i + 1; alpha in any order. */
RANKFFT_API rankfft_status rankfft_kostka(char **value, const int *lambda, int lambda_length,
                                          const int *alpha, int alpha_length, const rankfft_budget *budget);

/* The multiplicity of nu in the tensor product of lambda and mu, all partitions of one n. */
RANKFFT_API rankfft_status rankfft_kronecker_coefficient(char **value, const int *lambda, int lambda_length,
                                                         const int *mu, int mu_length, const int *nu,
                                                         int nu_length, const rankfft_budget *budget);

/* The whole tensor product of lambda and mu. */
RANKFFT_API rankfft_status rankfft_kronecker_product(rankfft_expansion **product, const int *lambda,
                                                     int lambda_length, const int *mu, int mu_length,
                                                     const rankfft_budget *budget);

#ifdef __cplusplus
}
#endif
#endif
