/* rankfft runtime: the loops that touch numbers. Blocks, routines, and moving leaves into lanes. */
#ifndef RANKFFT_KERNELS_H
#define RANKFFT_KERNELS_H

#include "rankfft-vector.h"

RF_INLINE void rf_multiply(const int size, rf_vector *y, const rf_vector *matrix, const rf_vector *x) {
    RF_UNROLLED for (int a = 0; a < size; a++) {
        y[a] = matrix[a * size] * x[0];
        RF_UNROLLED for (int b = 1; b < size; b++) {
            y[a] = RF_FMA(matrix[a * size + b], x[b], y[a]);
        }
    }
}

/* Inlined for each size, so that the matrix stays in registers. A block of size 1 is a copy. */
RF_INLINE void rf_block_of_size(const int size, const rf_real *entries, int inverse, const rf_port *ports,
                                ptrdiff_t rows, ptrdiff_t length) {
    rf_vector matrix[RF_MAX_BLOCK * RF_MAX_BLOCK], x[RF_MAX_BLOCK], y[RF_MAX_BLOCK];
    const rf_port *source = ports + (inverse ? size : 0), *target = ports + (inverse ? 0 : size);
    rf_real *from[RF_MAX_BLOCK], *to[RF_MAX_BLOCK];
    RF_UNROLLED for (int a = 0; a < size; a++) {
        from[a] = source[a].at;
        to[a] = target[a].at;
        RF_UNROLLED for (int b = 0; b < size; b++) {
            matrix[a * size + b] = rf_splat(entries[inverse ? b * size + a : a * size + b]);
        }
    }
    const ptrdiff_t whole = length & -(ptrdiff_t)RF_LANES;
    const rf_part tail = rf_first(length - whole);
    for (;;) {
        RF_ROLLED for (ptrdiff_t t = 0; t < whole; t += RF_LANES) {
            RF_UNROLLED for (int a = 0; a < size; a++) x[a] = y[a] = rf_load(from[a] + t);
            if (size > 1)
                rf_multiply(size, y, matrix, x);
            RF_UNROLLED for (int a = 0; a < size; a++) rf_store(to[a] + t, y[a]);
        }
        if (whole < length) {
            RF_UNROLLED for (int a = 0; a < size; a++) x[a] = y[a] = rf_load_part(from[a] + whole, tail);
            if (size > 1)
                rf_multiply(size, y, matrix, x);
            RF_UNROLLED for (int a = 0; a < size; a++) rf_store_part(to[a] + whole, tail, y[a]);
        }
        if (--rows == 0)
            return;
        RF_UNROLLED for (int a = 0; a < size; a++) {
            from[a] += source[a].stride;
            to[a] += target[a].stride;
        }
    }
}

static void rf_block(int size, const rf_real *entries, int inverse, const rf_port *ports, ptrdiff_t rows,
                     ptrdiff_t length) {
    switch (size) {
    case 1:
        rf_block_of_size(1, entries, inverse, ports, rows, length);
        break;
    case 2:
        rf_block_of_size(2, entries, inverse, ports, rows, length);
        break;
    case 3:
        rf_block_of_size(3, entries, inverse, ports, rows, length);
        break;
    case 4:
        rf_block_of_size(4, entries, inverse, ports, rows, length);
        break;
    case 5:
        rf_block_of_size(5, entries, inverse, ports, rows, length);
        break;
    default:
        rf_block_of_size(RF_MAX_BLOCK, entries, inverse, ports, rows, length);
    }
}

/* Some columns of a piece. */
typedef struct {
    const rf_recursion *recursion;
    int inverse;
    rf_routine_codelet *const *codelets;
    ptrdiff_t length;
} rf_panel;

/* The port after the inputs and outputs is scratch space. */
static void rf_run_routine(const rf_panel *panel, const rf_routine *routine, const rf_port *ports) {
    const rf_recursion *recursion = panel->recursion;
    const rf_real *constants = recursion->constants + routine->first_constant;
    if (routine->codelet >= 0 && panel->codelets) {
        panel->codelets[routine->codelet](ports, constants, panel->length);
        return;
    }
    if (routine->calls == 0) {
        rf_block(routine->inputs, constants, panel->inverse, ports, routine->rows, panel->length);
        return;
    }
    rf_port passed[RF_MAX_PORTS], scratch = ports[routine->inputs + routine->outputs];
    scratch.at += routine->rows * scratch.stride;
    for (int i = 0; i < routine->calls; i++) {
        const rf_call *call =
            &recursion->calls[routine->first_call + (panel->inverse ? routine->calls - 1 - i : i)];
        const rf_routine *callee = &recursion->routines[call->routine];
        const rf_link *link = &recursion->links[call->first_link];
        const int count = callee->inputs + callee->outputs;
        RF_ROLLED for (int p = 0; p < count; p++) {
            passed[p].stride = ports[link[p].port].stride;
            passed[p].at = ports[link[p].port].at + link[p].row * passed[p].stride;
        }
        passed[count] = scratch;
        rf_run_routine(panel, callee, passed);
    }
}

/* Copies RF_LANES vectors of size numbers into lanes: number i of each goes to row i. */
static void rf_gather(rf_real *rows, ptrdiff_t width, rf_real *const *vectors, ptrdiff_t size) {
    if (size < RF_LANES) {
        for (int lane = 0; lane < RF_LANES; lane++)
            RF_ROLLED for (ptrdiff_t i = 0; i < size; i++) rows[i * width + lane] = vectors[lane][i];
        return;
    }
    for (ptrdiff_t i = 0; i < size; i += RF_LANES) {
        rf_vector tile[RF_LANES];
        i = i > size - RF_LANES ? size - RF_LANES : i;
        RF_UNROLLED for (int lane = 0; lane < RF_LANES; lane++) tile[lane] = rf_load(vectors[lane] + i);
        rf_transpose(tile);
        RF_UNROLLED for (int k = 0; k < RF_LANES; k++) rf_store(rows + (i + k) * width, tile[k]);
    }
}

static void rf_scatter(const rf_real *rows, ptrdiff_t width, rf_real *const *vectors, ptrdiff_t size) {
    if (size < RF_LANES) {
        for (int lane = 0; lane < RF_LANES; lane++)
            RF_ROLLED for (ptrdiff_t i = 0; i < size; i++) vectors[lane][i] = rows[i * width + lane];
        return;
    }
    for (ptrdiff_t i = 0; i < size; i += RF_LANES) {
        rf_vector tile[RF_LANES];
        i = i > size - RF_LANES ? size - RF_LANES : i;
        RF_UNROLLED for (int k = 0; k < RF_LANES; k++) tile[k] = rf_load(rows + (i + k) * width);
        rf_transpose(tile);
        RF_UNROLLED for (int lane = 0; lane < RF_LANES; lane++) rf_store(vectors[lane] + i, tile[lane]);
    }
}

#endif
