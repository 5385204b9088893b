/* Prints the multiplications, additions and multiply-adds of one forward transform. */
#include "design.h"

int main() {
    static Counted in[DESIGN_SIZE], out[DESIGN_SIZE], work[DESIGN_WORK];
    design_forward(in, out, work);
    printf("%lu %lu %lu\n", multiplications, additions, multiplications + additions - fused);
}
