/* How emitted code spells constants, subspaces and columns. */
#ifndef EMIT_NOTATION_H
#define EMIT_NOTATION_H

#include "plan/program.h"

/* "K7", "-K7" or "0". */
void notation_constant(Text *text, int constant);

/* The macro behind a positive constant: a hexadecimal literal, which every compiler reads exactly in any
 * locale, with the exact value beside it. */
void notation_define(Text *text, const Program *program, int constant);

/* "tiers 1^3,2" or "3 items on 4 tiers". */
void notation_subspace(Text *text, const Recursion *recursion, int node);

/* "mu = (3,1) under tiers 1^5", or "a block of size 3". */
void notation_routine(Text *text, const Recursion *recursion, int routine);

/* Starts the next element of a list, on a new line if the last has grown long. */
void notation_next_element(Text *text, size_t *line_start);

#endif
