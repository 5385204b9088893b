/* What a transform costs, beside the published bounds (docs/counts.md). All of it is worked out from
 * the shapes, so the space may be far too large to hold.
 *
 * Numbers are exact at any size, and so are given as decimal strings, valid as long as their object. A
 * number that would take more than a few seconds to find is left out, and is NULL. */
#ifndef RANKFFT_COUNTS_H
#define RANKFFT_COUNTS_H

#include <rankfft/options.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rankfft_counts rankfft_counts;

#define RANKFFT_COUNTS_MAX_TIERS 31
#define RANKFFT_COUNTS_MAX_ITEMS 10000

/* The counts of the forward program that the options choose. They do not refer to the arguments. */
RANKFFT_API rankfft_status rankfft_counts_create(rankfft_counts **counts, const rankfft_space *space,
                                                 const rankfft_options *options);

/* Frees the counts. */
RANKFFT_API void rankfft_counts_destroy(rankfft_counts *counts);

typedef enum {
    RANKFFT_TOTAL_POINTS = 0,
    RANKFFT_TOTAL_MULTIPLICATIONS = 1,
    RANKFFT_TOTAL_ADDITIONS = 2,
    RANKFFT_TOTAL_MULTIPLY_ADDS = 3, /* the papers' operation: one term of a sum */
    RANKFFT_TOTAL_NONZEROS = 4,      /* of all the factors */
    RANKFFT_TOTAL_WIDEST = 5         /* the most nonzeros in a row or column of any factor */
} rankfft_total;

/* One of the totals. The points are never left out. */
RANKFFT_API const char *rankfft_counts_total(const rankfft_counts *counts, rankfft_total total);

typedef enum {
    RANKFFT_FACTOR_NAME = 0,
    RANKFFT_FACTOR_NONZEROS = 1,
    RANKFFT_FACTOR_WIDEST_ROW = 2,
    RANKFFT_FACTOR_WIDEST_COLUMN = 3,
    RANKFFT_FACTOR_BOUND = 4 /* on its nonzeros: McDermott's (5.1) or Koyama's (4.1); else NULL */
} rankfft_factor_field;

/* The number of factors: those of rankfft_factors_create, in the same order. */
RANKFFT_API size_t rankfft_counts_factors(const rankfft_counts *counts);

/* A field of a factor less than rankfft_counts_factors. */
RANKFFT_API const char *rankfft_counts_factor(const rankfft_counts *counts, size_t factor,
                                              rankfft_factor_field field);

typedef enum {
    RANKFFT_BOUND_KEY = 0, /* an identifier, such as "odif_full" */
    RANKFFT_BOUND_NAME = 1,
    RANKFFT_BOUND_SOURCE = 2,
    RANKFFT_BOUND_QUANTITY = 3, /* what it bounds, in words */
    RANKFFT_BOUND_VALUE = 4,    /* rounded down, if the formula gives a fraction */
    RANKFFT_BOUND_COUNTED = 5   /* the quantity's own value */
} rankfft_bound_field;

typedef enum {
    RANKFFT_VERDICT_UNKNOWN = 0, /* a number was left out */
    RANKFFT_VERDICT_HOLDS = 1,
    RANKFFT_VERDICT_EXCEEDED = 2
} rankfft_verdict;

/* The number of bounds that apply to the space. */
RANKFFT_API size_t rankfft_counts_bounds(const rankfft_counts *counts);

/* A field of a bound less than rankfft_counts_bounds. */
RANKFFT_API const char *rankfft_counts_bound(const rankfft_counts *counts, size_t bound,
                                             rankfft_bound_field field);

/* Whether the quantity is at most the bound. */
RANKFFT_API rankfft_verdict rankfft_counts_verdict(const rankfft_counts *counts, size_t bound);

/* Nonzero if a bound is on a whole transform, and 0 if it is on one row or column. */
RANKFFT_API int rankfft_counts_bound_is_total(const rankfft_counts *counts, size_t bound);

/* McDermott's question for a shape: do F_2 ... F_n grow ever denser, so that the last is the densest?
 * Gives the first j at which F_j has fewer nonzeros than F_(j-1), and the first at which its bound (5.1)
 * is smaller; 0 for none. Nothing is left out, however long it takes. */
RANKFFT_API rankfft_status rankfft_space_first_sparser_factor(int *by_nonzeros, int *by_bound,
                                                              const rankfft_space *space);

/* Koyama's (S_k, S_h) double cosets in S_n. Below, 1 <= k < n, h is k or k + 1, and a type t is from
 * max(0, k + h - n) to k: the number of the first h items that are placed among the first k. */
typedef struct rankfft_cosets rankfft_cosets;

#define RANKFFT_COSETS_MAX_ITEMS 20

/* The tables for S_n. */
RANKFFT_API rankfft_status rankfft_cosets_create(rankfft_cosets **cosets, int n);

/* Frees the tables. */
RANKFFT_API void rankfft_cosets_destroy(rankfft_cosets *cosets);

/* How many double cosets have the type, and the size of each. */
RANKFFT_API rankfft_status rankfft_cosets_count(uint64_t *count, uint64_t *size, const rankfft_cosets *cosets,
                                                int k, int h, int type);

/* The number of partitions of a size from 0 to n. */
RANKFFT_API size_t rankfft_cosets_partitions(const rankfft_cosets *cosets, int size);

/* One of them, in decreasing lexicographic order: its parts and then a 0. Valid as long as the tables. */
RANKFFT_API const int *rankfft_cosets_partition(const rankfft_cosets *cosets, int size, size_t index);

/* The Malm matrix, row-major: the multiplicity in one double coset of the bimodule of each partition of
 * k (rows) and of h (columns). */
RANKFFT_API rankfft_status rankfft_cosets_malm(uint64_t *matrix, const rankfft_cosets *cosets, int k, int h,
                                               int type);

/* The sizes of the double coset frequencies (DCFs) that ODIF joins into one double coset, row-major, for
 * each partition of h - 1 (rows) and of k (columns). */
RANKFFT_API rankfft_status rankfft_cosets_frequencies(uint64_t *matrix, const rankfft_cosets *cosets, int k,
                                                      int h, int type);

#ifdef __cplusplus
}
#endif
#endif
