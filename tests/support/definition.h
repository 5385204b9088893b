/* The transform by its definition, from Young's orthogonal form. It shares no code with the library. */
#ifndef SUPPORT_DEFINITION_H
#define SUPPORT_DEFINITION_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Definition Definition;

/* Blocks of a dimension above the limit are left out, to save time in large spaces. */
Definition *definition_create(const int *tier_sizes, int tiers, bool is_rook, bool classical,
                              size_t dimension_limit);
void definition_destroy(Definition *definition);

/* Adds weight times the transform of one word. A block that is left out becomes NaN. */
void definition_add_word(double *spectrum, const Definition *definition, const int *word, double weight);

#endif
