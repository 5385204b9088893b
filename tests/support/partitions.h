/* Partitions for tests to run through, and exact results as machine integers. */
#ifndef SUPPORT_PARTITIONS_H
#define SUPPORT_PARTITIONS_H

#include "support/check.h"
#include "young/partition.h"

#include <rankfft/character_table.h>

#define FOR_PARTITIONS(lambda, n)                                                                            \
    for (Partition lambda = partition_first(n); (lambda).length >= 0;                                        \
         (lambda).length = partition_next(&(lambda), PARTITION_MAX_ROWS) ? (lambda).length : -1)

/* A partition as the library's two arguments: from a Partition, or from its parts. */
#define ROWS(lambda) (lambda).row, (lambda).length
#define PARTS(...) (const int[]){__VA_ARGS__}, (int)(sizeof((int[]){__VA_ARGS__}) / sizeof(int))

/* The result of a library function with the default budget, which must succeed and fit. */
#define VALUE(function, ...) exact_value(function(exact_text(), __VA_ARGS__, NULL))

/* The same as text, at any size. */
#define assert_exact(expected, function, ...)                                                                \
    exact_compare(function(exact_text(), __VA_ARGS__, NULL), expected)

/* Where a call puts its text, which the two functions after it read and free. */
char **exact_text(void);
long exact_value(rankfft_status status);
void exact_compare(rankfft_status status, const char *expected);

/* The coefficient of a partition, or 0. */
long expansion_coefficient_of(const rankfft_expansion *expansion, const Partition *lambda);

#endif
