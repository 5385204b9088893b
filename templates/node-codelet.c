
/* The transform of ${subspace}: ${operations} multiply-adds. */
static void node_${number}(const rf_real *in, rf_real *out, ptrdiff_t width) {
    RF_ROLLED for (ptrdiff_t t = 0; t < width; t += RF_LANES) {
        const rf_real *from = in + t;
        rf_real *to = out + t;
${body}    }
}
