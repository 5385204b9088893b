/* Runs the emitted design "design" on the numbers of standard input, from buffers that are misaligned and
 * of just the stated sizes. Prints its lanes, the spectra, and the inverse of those. Is also C++. */
#include "design.h"

#include <stdio.h>
#include <stdlib.h>

#ifndef REAL
#define REAL double
#endif

static REAL *new_vector(size_t size) {
    return (REAL *)calloc(size + 1, sizeof(REAL)) + 1;
}

int main(int count, char **words) {
    size_t vectors = count > 1 ? strtoul(words[1], NULL, 10) : 1, size = vectors * DESIGN_SIZE;
    REAL *in = new_vector(size), *out = new_vector(size), *work = new_vector(DESIGN_WORK);
    double number;
    for (size_t i = 0; i < size && scanf("%lf", &number) == 1; i++)
        in[i] = (REAL)number;
    if (vectors == 1) {
        design_forward(in, out, work);
        design_inverse(out, in, work);
    } else {
        design_forward_batch(in, out, work, vectors);
        design_inverse_batch(out, in, work, vectors);
    }
    printf("%d\n", design_lanes());
    for (size_t i = 0; i < 2 * size; i++)
        printf("%.17g\n", (double)(i < size ? out[i] : in[i - size]));
    free(in - 1);
    free(out - 1);
    free(work - 1);
    return 0;
}
