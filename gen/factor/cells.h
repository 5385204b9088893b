/* The local rule (block.h) on numbered partitions and numbered roots, worked out once for each cell. */
#ifndef FACTOR_CELLS_H
#define FACTOR_CELLS_H

#include "factor/root_table.h"
#include "young/partition.h"

typedef uint32_t ShapeId; /* 0 is the empty partition */

typedef struct {
    ShapeId nu, mu, rho;
    uint32_t marked;
} CellInput;

typedef struct {
    ShapeId lambda;
    RootId root;
} CellOutput;

typedef struct {
    size_t first, count;
} CellOutputs;

typedef struct {
    Keys shapes, inputs;
    RootTable roots;
    CellOutputs *ranges; /* of each input */
    CellOutput *outputs;
    size_t range_capacity, output_count, output_capacity;
} CellTable;

/* Clear the table whatever this returns. */
rankfft_status cell_table_init(CellTable *table);
void cell_table_clear(CellTable *table);

/* Valid until the next cell_table_pass. */
const Partition *cell_table_shape(const CellTable *table, ShapeId shape);

/* Which of table->outputs the input leads to. */
rankfft_status cell_table_pass(CellOutputs *outputs, CellTable *table, CellInput input);

#endif
