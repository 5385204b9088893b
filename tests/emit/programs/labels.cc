/* Prints words and blocks of two emitted designs. */
#include "rook.h"
#include "top.h"

#include <cstdio>

int main() {
    int word[TOP_ITEMS];
    for (size_t i = 0; top_word(word, i) == 0 && top_index(word) == (ptrdiff_t)i; i++)
        printf("%s%d%d%d", i ? " " : "", word[0], word[1], word[2]);
    const int twice[] = {1, 0, 1, 0}, beyond[] = {0, 5, 0, 0}, last[] = {1, 2, 3, 4};
    printf("\n%td %td %td\n", rook_index(twice), rook_index(beyond), rook_index(last));
    for (const rook_block *block = rook_blocks; block < rook_blocks + 4; block++) {
        printf("(");
        for (int i = 0; i < block->length; i++)
            printf("%s%d", i ? "," : "", block->partition[i]);
        printf(") %zux%zu at %zu\n", block->rows, block->columns, block->offset);
    }
}
