/* The local rule, on which every transform rests (docs/mathematics.md). A cell of the grid has corners
 *
 *     nu -- rho      going right adds an item: one box or none
 *     |      |       going down adds a tier: a horizontal strip
 *     mu -- lambda
 *
 * and passing it replaces nu and the cell's mark by lambda. With no mark and nu = rho, lambda is mu. If
 * rho is not inside mu, lambda is their union. Otherwise the cell applies an orthogonal block, which
 * depends on mu and rho alone. */
#ifndef FACTOR_BLOCK_H
#define FACTOR_BLOCK_H

#include "young/partition.h"

/* Input 0 is "new": the cell is marked and nu = rho. Input k > 0 is nu = rho less a box in row
 * row[k] - 1. Output k is lambda = mu plus a box in row row[k]; row[0] is 0 and the rows increase. */
typedef struct {
    int size;
    int row[PARTITION_MAX_ROWS + 1];
    int x[PARTITION_MAX_ROWS + 1]; /* the content of the box that output k adds */
    int y[PARTITION_MAX_ROWS + 1]; /* the content of the box that input k lacks */
} Block;

/* mu / rho must be a horizontal strip. */
void block_init(Block *block, const Partition *mu, const Partition *rho);

/* How many mu add at most so many boxes to rho. It is much quicker than going through them. */
double block_count(const Partition *rho, int most);

/* The input for nu = rho less a box in the given row, or -1 if the block has none. */
int block_input(const Block *block, int row);

/* An entry, as a signed square (root.h). None is 0. */
void block_entry(mpq_t signed_square, const Block *block, int output, int input);

#endif
