/* The block table, for the library's own use. */
#ifndef YOUNG_BLOCKS_H
#define YOUNG_BLOCKS_H

#include "young/partition.h"

#include <rankfft/space.h>

Partition blocks_partition(const rankfft_blocks *blocks, size_t block);

#endif
