/* Counting tableaux of tiers: chains of partitions in which each tier adds a horizontal strip. They are
 * the rows of a spectrum's blocks, compared from the largest partition down.
 *
 * A content is a list of tier sizes, known by its number; number 0 is the empty list. In the rook monoid
 * a tier may also add nothing. A failed allocation sticks in status, and every count after it is 0. */
#ifndef YOUNG_TABLEAUX_H
#define YOUNG_TABLEAUX_H

#include "base/array.h"
#include "base/keys.h"
#include "young/partition.h"
#include "young/space.h"

typedef struct {
    int earlier; /* the content without its last tier */
    int last;    /* the size of that tier */
    int tiers, size;
} Content;

typedef struct {
    bool partial;
    Keys content_keys, count_keys;
    ARRAY(Content) contents;
    ARRAY(ptrdiff_t) counts;
    rankfft_status status;
} Tableaux;

/* Gives the content of the space, which must be small enough to address. */
int tableaux_init(Tableaux *tableaux, const rankfft_space *space);
void tableaux_clear(Tableaux *tableaux);

Content content_at(const Tableaux *tableaux, int content);

/* The content with one item less in a tier, counted from 0. A tier that is left empty is dropped. */
int content_less(Tableaux *tableaux, int content, int tier);

/* A partition with a content, as a key. Returns its length in bytes. */
typedef int ShapeKey[PARTITION_MAX_ROWS + 1];
size_t shape_key(ShapeKey key, const Partition *lambda, int content);

/* The number of tableaux of shape lambda: for a shape, the Kostka number. */
ptrdiff_t tableaux_rows(Tableaux *tableaux, const Partition *lambda, int content);

/* The partitions that a tier of the given size can grow into lambda, in increasing lexicographic order. */
bool tableaux_first_inner(Partition *inner, const Tableaux *tableaux, const Partition *lambda, int size);
bool tableaux_next_inner(Partition *inner, const Tableaux *tableaux, const Partition *lambda);

/* The first of lambda's tableaux that reach inner before the last tier. */
ptrdiff_t tableaux_first_row(Tableaux *tableaux, const Partition *lambda, int content,
                             const Partition *inner);

/* The number of tableaux of so many items: the columns of lambda's block. */
void tableaux_columns(mpz_t columns, const Partition *lambda, int items);
ptrdiff_t tableaux_column_count(const Partition *lambda, int items);

/* The partitions that may have tableaux of so many items, in the order of a spectrum's blocks. */
Partition tableaux_first_shape(const Tableaux *tableaux, int items);
bool tableaux_next_shape(Partition *lambda, const Tableaux *tableaux, int content, int items);

#endif
