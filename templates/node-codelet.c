
/* The transform of ${subspace}: ${operations} multiply-adds. */
static void node_${number}(const rf_real *in, rf_real *out, ptrdiff_t width) {
${body}}
