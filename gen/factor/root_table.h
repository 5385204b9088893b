/* Exact numbers (root.h) by number. A matrix has few distinct entries, so each is stored once and each
 * product or sum is worked out once. */
#ifndef FACTOR_ROOT_TABLE_H
#define FACTOR_ROOT_TABLE_H

#include "base/keys.h"

#include <gmp.h>

typedef uint32_t RootId;

enum { ROOT_ZERO, ROOT_ONE };

typedef struct {
    Keys roots, operations;
    RootId *results; /* of each operation */
    size_t result_capacity;
} RootTable;

/* A table of 0 and 1 or, if there is an original, of its roots under the same numbers. Clear the table
 * whatever this returns. */
rankfft_status root_table_init(RootTable *table, const RootTable *original);
void root_table_clear(RootTable *table);

rankfft_status root_table_add(RootId *id, RootTable *table, const mpq_t signed_square);

/* Points view at a signed square until the table next grows. The view is only to be read, not cleared. */
mpq_srcptr root_table_view(mpq_t view, const RootTable *table, RootId id);

rankfft_status root_table_product(RootId *product, RootTable *table, RootId a, RootId b);

/* The ratio of the terms must be rational, as it is for any two paths between the same basis vectors. */
rankfft_status root_table_sum(RootId *sum, RootTable *table, RootId a, RootId b);

#endif
