/* Partitions with few rows, as plain values. Rows count from 0, and those past the length are 0. */
#ifndef YOUNG_PARTITION_H
#define YOUNG_PARTITION_H

#include "base/text.h"

#include <gmp.h>
#include <stdbool.h>

/* A space with r tiers has at least r! points and partitions of at most r rows. */
enum { PARTITION_MAX_ROWS = 32 };

typedef struct {
    int length;
    int row[PARTITION_MAX_ROWS + 1];
} Partition;

int partition_size(const Partition *lambda);

/* Lexicographic, as strcmp. */
int partition_compare(const Partition *a, const Partition *b);

bool partition_contains(const Partition *outer, const Partition *inner);
bool partition_can_add(const Partition *lambda, int row);
bool partition_can_remove(const Partition *lambda, int row);
Partition partition_add(const Partition *lambda, int row);
Partition partition_remove(const Partition *lambda, int row);

/* The row of the one box that outer has more than inner, or -1 if they are equal. */
int partition_extra_row(const Partition *outer, const Partition *inner);

/* The first partition of n in decreasing lexicographic order, and the next with at most max_rows rows. */
Partition partition_first(int n);
bool partition_next(Partition *lambda, int max_rows);

/* The partitions that leave a horizontal strip of the given size in lambda, in increasing lexicographic
 * order. Both return false when there is none. */
bool partition_first_strip(Partition *inner, const Partition *lambda, int size);
bool partition_next_strip(Partition *inner, const Partition *lambda);

/* The number of standard tableaux. */
void partition_dimension(mpz_t dimension, const Partition *lambda);

/* The bytes that tell a partition from others, for hashing. */
size_t partition_key_size(const Partition *lambda);

/* "3,1,1"; nothing for the empty partition. */
void partition_print(Text *text, const Partition *lambda);

#endif
