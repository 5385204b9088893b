/* Which nodes and routines become codelets. Compiling straight-line code is slow, so there is a budget of
 * operations, which goes to the codelets that spare the most reading of tables. */
#ifndef PLAN_SELECTION_H
#define PLAN_SELECTION_H

#include "plan/codelet.h"

typedef struct {
    Codelet codelet;
    int first_user; /* a node or a routine */
    int users;
} Selected;

typedef ARRAY(Selected) SelectedList;

typedef struct {
    SelectedList nodes, routines;
} Selection;

/* Start from {0}. Enters the codelets, and the constants that they take, in the recursion's tables. */
rankfft_status selection_make(Selection *selection, Recursion *recursion);
void selection_clear(Selection *selection);

#endif
