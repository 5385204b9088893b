/* Reads rankings of 5 of 12 items, as the lines "count: a,b,c,d,e" of a PrefLib file, and prints how much
 * of their counts lies in each of the first components. */
#include "top5.h"

#include <stdio.h>

static double counts[TOP5_SIZE], spectrum[TOP5_SIZE], work[TOP5_WORK];

/* A word gives each item its tier: places 1 to 5, and 6 for the items that are left out. */
static ptrdiff_t position(const int *choices) {
    int word[TOP5_ITEMS];
    for (int item = 0; item < TOP5_ITEMS; item++)
        word[item] = 6;
    for (int place = 0; place < 5; place++)
        if (choices[place] >= 1 && choices[place] <= TOP5_ITEMS)
            word[choices[place] - 1] = place + 1;
    return top5_index(word);
}

int main(void) {
    char line[1000];
    while (fgets(line, sizeof line, stdin)) {
        int count, c[5];
        if (line[0] == '#')
            continue;
        if (sscanf(line, "%d: %d,%d,%d,%d,%d", &count, c, c + 1, c + 2, c + 3, c + 4) != 6 ||
            position(c) < 0) {
            fprintf(stderr, "not a ranking of five items: %s", line);
            return 1;
        }
        counts[position(c)] += count;
    }

    top5_forward(counts, spectrum, work);

    for (const top5_block *block = top5_blocks; block < top5_blocks + 4; block++) {
        double squares = 0;
        for (size_t i = 0; i < block->rows * block->columns; i++)
            squares += spectrum[block->offset + i] * spectrum[block->offset + i];
        for (int row = 0; row < block->length; row++)
            printf(row ? ",%d" : "%d", block->partition[row]);
        printf(": %zu x %zu, sum of squares %.1f\n", block->rows, block->columns, squares);
    }
    return 0;
}
