#include "factor/block.h"

void block_init(Block *block, const Partition *mu, const Partition *rho) {
    block->size = 0;
    for (int row = 0; row <= rho->length; row++) {
        if (row > 0 && rho->row[row - 1] <= mu->row[row])
            continue;
        int k = block->size++;
        block->row[k] = row;
        block->x[k] = mu->row[row] - row;
        block->y[k] = row > 0 ? rho->row[row - 1] - row : 0;
    }
}

/* The horizontal strips of at most so many boxes that rho can take in its first row, and from a later one. */
static double count_strips(const Partition *rho, int row, int most) {
    if (row > rho->length || most == 0)
        return most + 1;
    double strips = 0;
    for (int boxes = 0; boxes <= most && boxes <= rho->row[row - 1] - rho->row[row]; boxes++)
        strips += count_strips(rho, row + 1, most - boxes);
    return strips;
}

double block_count(const Partition *rho, int most) {
    return count_strips(rho, 1, most);
}

int block_input(const Block *block, int row) {
    for (int k = 1; k < block->size; k++)
        if (block->row[k] == row + 1)
            return k;
    return -1;
}

/* Multiplies product by the differences from point to values[first .. size - 1], but for one skipped. */
static void multiply_differences(mpz_t product, int point, const int *values, int first, int size, int skip) {
    for (int k = first; k < size; k++)
        if (k != skip)
            mpz_mul_si(product, product, point - values[k]);
}

/* With p_a = prod_b (x_a - y_b) / prod_(a' != a) (x_a - x_a') and q_b = -prod_a (y_b - x_a) /
 * prod_(b' != b) (y_b - y_b'), the entries are sqrt(p_a) for "new" and sqrt(p_a q_b) / (x_a - y_b). */
void block_entry(mpq_t signed_square, const Block *block, int output, int input) {
    mpz_ptr above = mpq_numref(signed_square), below = mpq_denref(signed_square);
    int x = block->x[output], y = block->y[input];
    mpq_set_ui(signed_square, 1, 1);
    multiply_differences(above, x, block->y, 1, block->size, input);
    multiply_differences(below, x, block->x, 0, block->size, output);
    if (input > 0) { /* the factors left out cancel the minus of q_b and (x_a - y_b)^2 */
        multiply_differences(above, y, block->x, 0, block->size, output);
        multiply_differences(below, y, block->y, 1, block->size, input);
    }
    mpq_canonicalize(signed_square);
    if (input > 0 && x < y)
        mpq_neg(signed_square, signed_square);
}
