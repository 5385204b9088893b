/* A shape that is accepted has a name that parses to the same shape, and words that find their indices. */
#include "base/memory.h"
#include "young/space.h"

#include <stdint.h>
#include <string.h>

enum { MOST_ITEMS = 500 };

static void check_name(const rankfft_space *space) {
    const char *shape = strchr(space->name, ' ');
    rankfft_space *again;
    if (!shape)
        return;
    if (rankfft_space_parse_shape(&again, shape) != RANKFFT_OK || again->tiers != space->tiers ||
        memcmp(again->tier_size, space->tier_size, (size_t)space->tiers * sizeof(int)) != 0)
        abort();
    rankfft_space_destroy(again);
}

static void check_words(const rankfft_space *space) {
    int word[MOST_ITEMS];
    size_t size, index;
    if (rankfft_space_size(&size, space) != RANKFFT_OK || space->items > MOST_ITEMS)
        return;
    rankfft_order order = size % 3 ? RANKFFT_ORDER_LEX : RANKFFT_ORDER_LAST_LETTER;
    if (rankfft_space_word(word, space, size / 3, order) != RANKFFT_OK ||
        rankfft_space_index(&index, space, word, order) != RANKFFT_OK || index != size / 3)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = memory_copy(data, size);
    rankfft_space *space;
    if (rankfft_space_parse_shape(&space, text) == RANKFFT_OK) {
        check_name(space);
        check_words(space);
    }
    rankfft_space_destroy(space);
    free(text);
    return 0;
}
