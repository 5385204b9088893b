/* The factors of each algorithm, in the order in which they are applied. A factor that only relabels,
 * such as F_1, is left out. */
#ifndef FACTOR_SCHEDULE_H
#define FACTOR_SCHEDULE_H

#include "factor/options.h"

/* Each is the letter in the factor's name. */
typedef enum {
    STEP_ZETA = 'Z',   /* one item's pass of the zeta transform */
    STEP_ITEM = 'F',   /* a whole column of the grid */
    STEP_COLUMN = 'C', /* ODIF: column k from row k down */
    STEP_ROW = 'R',    /* ODIF: the rest of row k */
    STEP_DENSE = 'M'   /* the whole transform */
} StepKind;

typedef struct {
    StepKind kind;
    int index; /* the item, column or row, from 1 */
    char name[16];
} FactorStep;

size_t schedule_length(const rankfft_space *space, const rankfft_options *options);
FactorStep schedule_step(const rankfft_space *space, const rankfft_options *options, size_t position);

/* Whether F_j also does item j's pass of the zeta transform. */
bool schedule_fuses_zeta(const rankfft_options *options);

#endif
