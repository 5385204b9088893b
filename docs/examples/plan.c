/* Transforms a function on the rankings of three items, and prints each block of its spectrum. */
#include <rankfft/rankfft.h>
#include <stdio.h>

int main(void) {
    const double votes[6] = {1, 2, 3, 4, 5, 6};
    double spectrum[6];
    rankfft_space *space = NULL;
    rankfft_plan *plan = NULL;
    rankfft_blocks *blocks = NULL;

    /* RANKFFT_OK is 0, so the first failure ends the chain. */
    int failed = rankfft_space_create_sn(&space, 3) || rankfft_plan_create(&plan, space, NULL) ||
                 rankfft_plan_forward(spectrum, plan, votes, NULL) || rankfft_blocks_create(&blocks, space);
    if (failed)
        fprintf(stderr, "%s\n", rankfft_last_error());

    for (size_t block = 0; !failed && block < rankfft_blocks_count(blocks); block++) {
        size_t size = rankfft_blocks_rows(blocks, block) * rankfft_blocks_columns(blocks, block);
        for (int row = 0; row < rankfft_blocks_length(blocks, block); row++)
            printf(row ? ",%d" : "%d", rankfft_blocks_partition(blocks, block)[row]);
        printf(":");
        for (size_t i = 0; i < size; i++)
            printf(" %.4f", spectrum[rankfft_blocks_offset(blocks, block) + i]);
        printf("\n");
    }

    rankfft_blocks_destroy(blocks);
    rankfft_plan_destroy(plan);
    rankfft_space_destroy(space);
    return failed;
}
