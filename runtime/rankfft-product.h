/* rankfft runtime: the core of a program that multiplies by sparse factors, one after another. */
#ifndef RANKFFT_PRODUCT_H
#define RANKFFT_PRODUCT_H

#include "rankfft-program.h"

#include <string.h>

static void rf_apply(const rf_sparse *factor, const rf_real *constants, const rf_real *x, rf_real *y,
                     ptrdiff_t size) {
    const int *entry = factor->entries;
    for (ptrdiff_t row = 0; row < size; row++) {
        const int *end = entry + 2 * factor->row_lengths[row];
        rf_real sum = entry[1] ? constants[entry[1]] * x[entry[0]] : x[entry[0]];
        for (entry += 2; entry < end; entry += 2)
            sum = sum + (entry[1] ? constants[entry[1]] * x[entry[0]] : x[entry[0]]);
        y[row] = sum;
    }
}

static void rf_multiply_out(const rf_job *job) {
    const rf_product *product = job->program->product;
    const ptrdiff_t size = job->program->size;
    for (ptrdiff_t i = 0; i < job->count; i++) {
        rf_real *out = job->out + i * size;
        const rf_real *x = job->in + i * size;
        for (int k = 0; k < product->count; k++) {
            rf_real *y = k % 2 ? out : job->work;
            rf_apply(&product->factors[job->inverse][k], product->constants, x, y, size);
            x = y;
        }
        if (x != out)
            memcpy(out, x, (size_t)size * sizeof(rf_real));
    }
}

#endif
