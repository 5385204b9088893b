/* Words and their positions. A word's position is the number of words before it, found one letter at a
 * time from the most significant: the last for last-letter order, the first for dictionary order. */
#include "base/error.h"
#include "young/partition.h"
#include "young/space.h"

#include <string.h>

/* The words that agree with the letters read so far. */
typedef struct {
    bool partial;
    int length, tiers_left;
    int left[PARTITION_MAX_ROWS + 1]; /* how often each tier may still occur */
    size_t words;
} Completions;

static rankfft_status start(Completions *all, const rankfft_space *space, rankfft_order order) {
    *all = (Completions){.partial = space->partial, .length = space->items, .tiers_left = space->tiers};
    if (order != RANKFFT_ORDER_LAST_LETTER && order != RANKFFT_ORDER_LEX)
        return FAIL(RANKFFT_ERROR_ARGUMENT, "%d is no rankfft_order", (int)order);
    TRY(rankfft_space_size(&all->words, space));
    memcpy(all->left + 1, space->tier_size, (size_t)space->tiers * sizeof(int));
    return RANKFFT_OK;
}

static size_t words_with(const Completions *all, int letter) {
    if (all->partial && (letter == 0 || all->left[letter]))
        return rook_words(all->length - 1, all->tiers_left - (letter > 0));
    size_t length = (size_t)all->length, left = (size_t)all->left[letter];
    return all->words / length * left + all->words % length * left / length;
}

static void read_letter(Completions *all, int letter) {
    all->words = words_with(all, letter);
    all->length--;
    if (letter > 0)
        all->tiers_left -= --all->left[letter] == 0;
}

static int item_at(const rankfft_space *space, int step, rankfft_order order) {
    return order == RANKFFT_ORDER_LEX ? step : space->items - 1 - step;
}

rankfft_status rankfft_space_index(size_t *index, const rankfft_space *space, const int *word,
                                   rankfft_order order) {
    Completions all;
    TRY(start(&all, space, order));
    *index = 0;
    for (int step = 0; step < space->items; step++) {
        int item = item_at(space, step, order), letter = word[item];
        if (letter < 0 || letter > space->tiers || words_with(&all, letter) == 0)
            return FAIL(RANKFFT_ERROR_ARGUMENT,
                        "the word is no point of %s: there is no room for item %d in tier %d", space->name,
                        item + 1, letter);
        for (int smaller = 0; smaller < letter; smaller++)
            *index += words_with(&all, smaller);
        read_letter(&all, letter);
    }
    return RANKFFT_OK;
}

rankfft_status rankfft_space_word(int *word, const rankfft_space *space, size_t index, rankfft_order order) {
    Completions all;
    TRY(start(&all, space, order));
    if (index >= all.words)
        return FAIL(RANKFFT_ERROR_ARGUMENT, "%s has %zu points, so none at index %zu", space->name, all.words,
                    index);
    for (int step = 0; step < space->items; step++) {
        int letter = 0;
        for (size_t words; index >= (words = words_with(&all, letter)); letter++)
            index -= words;
        word[item_at(space, step, order)] = letter;
        read_letter(&all, letter);
    }
    return RANKFFT_OK;
}
