#include "pair.h"
#include "swap.h"

#include <rankfft/rankfft.h>
#include <stdio.h>

/* Names that the library and libtcc use within must stay free for their hosts. */
int text_clear, tcc_new, next;

int main(void) {
    const double in[PAIR_SIZE] = {1, 2, 4};
    double planned[PAIR_SIZE], emitted[PAIR_SIZE], work[PAIR_WORK];
    rankfft_space *space;
    rankfft_plan *plan;
    if (rankfft_space_parse_shape(&space, "2,1") || rankfft_plan_create(&plan, space, NULL) ||
        rankfft_plan_forward(planned, plan, in, NULL)) {
        fprintf(stderr, "%s\n", rankfft_last_error());
        return 1;
    }
    rankfft_plan_destroy(plan);
    rankfft_space_destroy(space);
    pair_forward(in, emitted, work);
    for (int i = 0; i < PAIR_SIZE; i++)
        printf("%.8f %.8f\n", planned[i], emitted[i]);

    const float two[SWAP_SIZE] = {1, 3};
    float sums[SWAP_SIZE], swap_work[SWAP_WORK];
    swap_forward(two, sums, swap_work);
    printf("%g %g\n", sums[0], sums[1]);
    return 0;
}
