/* Numbers of the form +-sqrt(rational), held exactly as their signed square: q stands for
 * sign(q) sqrt|q|. The product of two of them is then mpq_mul. */
#ifndef FACTOR_ROOT_H
#define FACTOR_ROOT_H

#include "base/text.h"

#include <gmp.h>

/* The nearest double. */
double root_to_double(const mpq_t signed_square);

/* "1", "-1/2" or "-sqrt(2/3)". */
void root_print(Text *text, const mpq_t signed_square);

#endif
