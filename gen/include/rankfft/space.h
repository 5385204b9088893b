/* Spaces of rankings, and the positions of their vectors.
 *
 * A point is a word with one letter for each item: the tier that the item was given, 1 being best, or
 * 0 for an unranked item of the rook monoid. */
#ifndef RANKFFT_SPACE_H
#define RANKFFT_SPACE_H

#include <rankfft/status.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rankfft_space rankfft_space;

/* How the words of a space are numbered. */
typedef enum {
    RANKFFT_ORDER_LAST_LETTER = 0, /* compared from the last letter back */
    RANKFFT_ORDER_LEX = 1          /* dictionary order */
} rankfft_order;

/* Rankings in tiers of the given sizes, best tier first. A space only describes: it may be far too
 * large to hold. */
RANKFFT_API rankfft_status rankfft_space_create_shape(rankfft_space **space, const int *tier_sizes,
                                                      int tiers);

/* The same from text such as "1,1,1,9" or "1^3,9". */
RANKFFT_API rankfft_status rankfft_space_parse_shape(rankfft_space **space, const char *shape);

/* Full rankings of n items, S_n: the shape 1^n. */
RANKFFT_API rankfft_status rankfft_space_create_sn(rankfft_space **space, int n);

/* Partial rankings of n items, of every length: the rook monoid R_n. */
RANKFFT_API rankfft_status rankfft_space_create_rook(rankfft_space **space, int n);

/* Frees a space. */
RANKFFT_API void rankfft_space_destroy(rankfft_space *space);

/* The number of items, which is the length of a word. */
RANKFFT_API int rankfft_space_items(const rankfft_space *space);

/* The number of tiers; n for S_n and R_n. */
RANKFFT_API int rankfft_space_tiers(const rankfft_space *space);

/* The size of a tier from 1 to rankfft_space_tiers; 0 for any other. */
RANKFFT_API int rankfft_space_tier_size(const rankfft_space *space, int tier);

/* Nonzero for a rook monoid. */
RANKFFT_API int rankfft_space_is_rook(const rankfft_space *space);

/* "S_5", "R_4" or "shape 1^3,9"; valid as long as the space. */
RANKFFT_API const char *rankfft_space_name(const rankfft_space *space);

/* The number of points. RANKFFT_ERROR_LIMIT if a vector of that many doubles cannot be addressed. */
RANKFFT_API rankfft_status rankfft_space_size(size_t *size, const rankfft_space *space);

/* The position of a word in an input vector. RANKFFT_ERROR_ARGUMENT if it is no point of the space. */
RANKFFT_API rankfft_status rankfft_space_index(size_t *index, const rankfft_space *space, const int *word,
                                               rankfft_order order);

/* The word at a position of an input vector; word needs room for rankfft_space_items letters. */
RANKFFT_API rankfft_status rankfft_space_word(int *word, const rankfft_space *space, size_t index,
                                              rankfft_order order);

/* The block table of a spectrum: one row-major block for each partition, by size and then in
 * decreasing lexicographic order. Rows are tableaux Q of tiers, columns are tableaux T of items. */
typedef struct rankfft_blocks rankfft_blocks;

/* The table of a space. It does not refer to the space afterwards. */
RANKFFT_API rankfft_status rankfft_blocks_create(rankfft_blocks **blocks, const rankfft_space *space);

/* Frees a table. */
RANKFFT_API void rankfft_blocks_destroy(rankfft_blocks *blocks);

/* The number of blocks. The functions below take a block less than this. */
RANKFFT_API size_t rankfft_blocks_count(const rankfft_blocks *blocks);

/* The number of parts of a block's partition. */
RANKFFT_API int rankfft_blocks_length(const rankfft_blocks *blocks, size_t block);

/* The parts of a block's partition, largest first; valid as long as the table. */
RANKFFT_API const int *rankfft_blocks_partition(const rankfft_blocks *blocks, size_t block);

/* Where a block starts in the spectrum. */
RANKFFT_API size_t rankfft_blocks_offset(const rankfft_blocks *blocks, size_t block);

/* A block's height: a Kostka number, or C(n,k) times the dimension for a partition of k in R_n. */
RANKFFT_API size_t rankfft_blocks_rows(const rankfft_blocks *blocks, size_t block);

/* A block's width: the dimension of the irreducible representation. */
RANKFFT_API size_t rankfft_blocks_columns(const rankfft_blocks *blocks, size_t block);

/* The tableau Q of a row: for each box of the partition, row by row, its tier. */
RANKFFT_API rankfft_status rankfft_blocks_row_tableau(int *tableau, const rankfft_blocks *blocks,
                                                      size_t block, size_t row);

/* The tableau T of a column: for each box of the partition, row by row, its item (from 1). */
RANKFFT_API rankfft_status rankfft_blocks_column_tableau(int *tableau, const rankfft_blocks *blocks,
                                                         size_t block, size_t column);

#ifdef __cplusplus
}
#endif
#endif
