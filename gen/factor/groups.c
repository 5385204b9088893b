#include "factor/groups.h"

#include "base/memory.h"
#include "young/partition.h"
#include "young/space.h"

/* The first place of each copy, by the bits of its range and then those of its domain. */
static uint32_t *first_places(int n) {
    uint32_t *first = memory_new((size_t)1 << 2 * n, sizeof *first), place = 0, order = 1;
    for (int k = 0; first && k <= n; order *= (uint32_t)++k) {
        for (unsigned copy = 0; copy < 1U << 2 * n; copy++) {
            if (__builtin_popcount(copy >> n) == k && __builtin_popcount(copy) == 2 * k) {
                first[copy] = place;
                place += order;
            }
        }
    }
    return first;
}

static unsigned bits_of(const int *numbers, int count) {
    unsigned bits = 0;
    for (int i = 0; i < count; i++)
        bits |= 1U << numbers[i] >> 1;
    return bits;
}

rankfft_status groups_place_words(uint32_t *places, const rankfft_space *space) {
    int n = space->items, word[PARTITION_MAX_ROWS];
    uint32_t *next = first_places(n);
    rankfft_status status = next ? RANKFFT_OK : RANKFFT_ERROR_MEMORY;
    for (size_t i = 0; i < space->size && status == RANKFFT_OK; i++) {
        status = rankfft_space_word(word, space, i, RANKFFT_ORDER_LAST_LETTER);
        unsigned copy = bits_of(word, n) << n;
        for (int item = 0; item < n; item++)
            copy |= (unsigned)(word[item] > 0) << item;
        places[i] = next[copy]++;
    }
    free(next);
    return status;
}

/* Rows and columns have the same tableaux, so one list of sets serves as ranges and as domains. */
static rankfft_status place_block(uint32_t *places, uint32_t *next, int n, const rankfft_blocks *blocks,
                                  size_t block) {
    size_t size = rankfft_blocks_rows(blocks, block);
    unsigned *sets = memory_new(size, sizeof *sets);
    rankfft_status status = sets ? RANKFFT_OK : RANKFFT_ERROR_MEMORY;
    for (size_t i = 0; i < size && status == RANKFFT_OK; i++) {
        int tableau[PARTITION_MAX_ROWS] = {0};
        status = rankfft_blocks_column_tableau(tableau, blocks, block, i);
        sets[i] = bits_of(tableau, n);
    }
    for (size_t i = 0; i < size * size && status == RANKFFT_OK; i++)
        places[i] = next[sets[i / size] << n | sets[i % size]]++;
    free(sets);
    return status;
}

rankfft_status groups_place_spectrum(uint32_t *places, const rankfft_space *space,
                                     const rankfft_blocks *blocks) {
    uint32_t *next = first_places(space->items);
    rankfft_status status = next ? RANKFFT_OK : RANKFFT_ERROR_MEMORY;
    for (size_t block = 0; block < rankfft_blocks_count(blocks) && status == RANKFFT_OK; block++)
        status =
            place_block(places + rankfft_blocks_offset(blocks, block), next, space->items, blocks, block);
    free(next);
    return status;
}
