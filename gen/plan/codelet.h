/* Straight-line code, found by running a node or a routine on names instead of numbers. Every value is
 * made once and used once, so the statements read backwards, with each block transposed and loads
 * exchanged for stores, are the inverse. */
#ifndef PLAN_CODELET_H
#define PLAN_CODELET_H

#include "plan/recursion.h"

typedef enum { STATEMENT_LOAD, STATEMENT_BLOCK, STATEMENT_STORE } StatementKind;

/* Nothing but ints, so that a list of them is a key. */
typedef struct {
    int kind;
    int port, row; /* of a load or store */
    int size;      /* of a block */
    int matrix;    /* where its entries start: among the recursion's, or a routine codelet's own */
    int in[RF_MAX_BLOCK], out[RF_MAX_BLOCK]; /* values; a load has out[0] and a store in[0] */
} Statement;

/* A routine's codelet is given its constants, so that it serves every routine that is wired alike. */
typedef struct {
    ARRAY(Statement) statements;
    ARRAY(int) entries; /* the routine's constants */
    ptrdiff_t operations;
} Codelet;

/* Start from {0}. A node reads port 0 and writes port 1. */
rankfft_status codelet_of_node(Codelet *codelet, const Recursion *recursion, int node);
rankfft_status codelet_of_routine(Codelet *codelet, const Recursion *recursion, int routine);
void codelet_clear(Codelet *codelet);

#endif
