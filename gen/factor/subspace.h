/* The spaces that remain when the last letters of a word are fixed. Fixing letters in another order often
 * leaves the same subspace, so there are few. */
#ifndef FACTOR_SUBSPACE_H
#define FACTOR_SUBSPACE_H

#include "young/tableaux.h"

typedef struct {
    int content, items;
} Subspace;

/* Subspaces by decreasing number of items, the whole space first. Those with one point count as one. */
typedef struct {
    Tableaux tableaux;
    Keys keys;
} Subspaces;

/* Refuses a space with more than limit subspaces. Clear them whatever it returns. */
rankfft_status subspaces_init(Subspaces *subspaces, const rankfft_space *space, size_t limit);
void subspaces_clear(Subspaces *subspaces);

Subspace subspace_at(const Subspaces *subspaces, size_t number);
int subspace_number(const Subspaces *subspaces, Subspace subspace);

/* What each last letter leaves, in the order of the letters. A subspace with one point has none. */
enum { SUBSPACE_MAX_CHILDREN = PARTITION_MAX_ROWS + 1 };
int subspace_children(Subspace children[SUBSPACE_MAX_CHILDREN], Subspaces *subspaces, Subspace subspace);

#endif
