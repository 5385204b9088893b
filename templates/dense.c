/* The matrix, row by row. */
static const rf_real matrix[] = {${entries}};

static const rf_product product = {.constants = matrix};
