/* The algebras of S_n and R_n: products, isotypic projections, the change of basis, and the matrices of
 * the irreducible representations (docs/algebra.md). Words compose as maps: (st)(j) = s(t(j)). */
#ifndef RANKFFT_ALGEBRA_H
#define RANKFFT_ALGEBRA_H

#include <rankfft/matrix.h>
#include <rankfft/options.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A plan and a block table for one space, for any number of products and projections. */
typedef struct rankfft_algebra rankfft_algebra;

/* The options' order and basis say how vectors are given; their norm and precision play no part. The
 * algebra does not refer to its arguments afterwards. */
RANKFFT_API rankfft_status rankfft_algebra_create(rankfft_algebra **algebra, const rankfft_space *space,
                                                  const rankfft_options *options);

/* Frees an algebra. */
RANKFFT_API void rankfft_algebra_destroy(rankfft_algebra *algebra);

/* The isotypic components are the blocks of this table, which is valid as long as the algebra. */
RANKFFT_API const rankfft_blocks *rankfft_algebra_blocks(const rankfft_algebra *algebra);

/* The block of a partition, given largest part first. RANKFFT_ERROR_ARGUMENT if the space has none. */
RANKFFT_API rankfft_status rankfft_blocks_find(size_t *block, const rankfft_blocks *blocks,
                                               const int *partition, int length);

/* out(s) is the sum of f(r) g(t) over rt = s; in the groupoid basis, only where the domain of r is the
 * range of t. For S_n and R_n. out may be f or g. */
RANKFFT_API rankfft_status rankfft_algebra_convolve(double *out, const rankfft_algebra *algebra,
                                                    const double *f, const double *g);

/* The projection onto the sum of the given blocks' components, in any space. out may be in. */
RANKFFT_API rankfft_status rankfft_algebra_project(double *out, const rankfft_algebra *algebra,
                                                   const double *in, const size_t *blocks, size_t count);

/* From the semigroup basis of R_n to the groupoid basis: out(s) is the sum of in(t) over the t that
 * extend s. It serves both orders of the points. out may be in, and must not overlap it otherwise. */
RANKFFT_API rankfft_status rankfft_space_zeta(double *out, const rankfft_space *space, const double *in);

/* The inverse of rankfft_space_zeta. */
RANKFFT_API rankfft_status rankfft_space_moebius(double *out, const rankfft_space *space, const double *in);

typedef enum {
    RANKFFT_FORM_ORTHOGONAL = 0, /* Young's orthogonal form, which the transforms use */
    RANKFFT_FORM_SEMINORMAL = 1  /* Young's seminormal form, whose entries are rational */
} rankfft_form;

#define RANKFFT_REPRESENTATION_MAX_DIMENSION 2500

/* The matrix of a word of so many items in the irreducible representation of a partition, given largest
 * part first, with rows and columns in the order of a spectrum's block. For a permutation and a partition
 * of as many boxes, that is a representation of S_n in either basis. Otherwise it is one of R_n: the
 * semigroup basis gives the matrix of the placement itself, and the groupoid basis that of its basis
 * element. RANKFFT_ERROR_LIMIT past the dimension above, or if the work would take minutes. */
RANKFFT_API rankfft_status rankfft_matrix_create_representation(rankfft_matrix **matrix, const int *partition,
                                                                int length, const int *word, int items,
                                                                rankfft_form form, rankfft_basis basis);

#ifdef __cplusplus
}
#endif
#endif
