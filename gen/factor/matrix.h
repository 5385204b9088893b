/* Building exact sparse matrices: from runs of equal entries, and as products. */
#ifndef FACTOR_MATRIX_H
#define FACTOR_MATRIX_H

#include "factor/root_table.h"

#include <rankfft/matrix.h>

/* Equal entries down a diagonal. */
typedef struct {
    uint32_t row, column, length;
    RootId root;
} DiagonalRun;

/* Compressed rows whose entries are numbers in some RootTable. */
typedef struct {
    size_t size;
    size_t *starts;
    uint32_t *columns;
    RootId *roots;
} SparseRows;

/* Puts every run of a matrix, in such an order that the columns of each row increase. */
typedef void RunSource(SparseRows *rows, const void *context);

/* Calls the source twice, to count and to fill. Clear the rows whatever this returns. */
rankfft_status sparse_rows_assemble(SparseRows *rows, size_t size, RunSource *source, const void *context);
void sparse_rows_put(SparseRows *rows, DiagonalRun run);

typedef struct {
    DiagonalRun *runs;
    size_t count, capacity;
} RunList;

rankfft_status run_list_add(RunList *list, DiagonalRun run);

/* A RunSource for a RunList. */
void run_list_put(SparseRows *rows, const void *list);

/* Replaces right by left times right. */
rankfft_status sparse_rows_multiply(SparseRows *right, RootTable *table, const SparseRows *left);

void sparse_rows_clear(SparseRows *rows);

/* On success the matrix has taken the rows, and left them cleared. */
rankfft_status matrix_create(rankfft_matrix **result, SparseRows *rows, const RootTable *table);

#endif
