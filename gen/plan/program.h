/* The one program behind emitted code, plans and counts: an orthogonal core, with passes around it for
 * dictionary order, the semigroup basis and the classical norm. */
#ifndef PLAN_PROGRAM_H
#define PLAN_PROGRAM_H

#include "plan/operations.h"
#include "plan/product.h"
#include "plan/selection.h"

typedef enum {
    CORE_STRAIGHT,  /* a small space, all in one scalar codelet */
    CORE_RECURSION, /* tables, and codelets where they pay */
    CORE_GROUPS,    /* the recursion of S_n, on the groups within R_n */
    CORE_PRODUCT,   /* factors multiplied out, or the dense matrix */
} Core;

/* A block that the classical norm scales, by a constant for each direction. */
typedef struct {
    size_t block;
    int by[2];
} Scale;

typedef struct {
    const rankfft_space *space;
    rankfft_options options;
    rankfft_blocks *blocks;
    Constants constants;
    Core core;
    Codelet whole;
    Recursion recursion;
    Selection selection;
    Product product;
    bool needs_zeta[2]; /* for each direction */
    ARRAY(Scale) scales;
    size_t work_size;
} Program;

/* The options must be resolved, and the space must outlive the program. */
rankfft_status program_create(Program **program, const rankfft_space *space, const rankfft_options *options);
void program_destroy(Program *program);

rankfft_status program_count(Operations *operations, const Program *program);

bool program_recurses(const Program *program);

/* For a compiler that has vectors. It changes no result and no count. */
rankfft_status program_add_codelets(Program *program);

#endif
