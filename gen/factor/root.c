#include "factor/root.h"

#include "base/memory.h"

#include <math.h>
#include <stdbool.h>

double root_to_double(const mpq_t signed_square) {
    if (mpq_sgn(signed_square) == 0)
        return 0;
    /* Scale by 4^shift, so that the integer root has 60 or 61 bits. */
    long excess = (long)mpz_sizeinbase(mpq_numref(signed_square), 2) -
                  (long)mpz_sizeinbase(mpq_denref(signed_square), 2);
    long shift = (121 - excess) / 2;
    mpz_t root, denominator, rest;
    mpz_inits(root, denominator, rest, NULL);
    mpz_mul_2exp(root, mpq_numref(signed_square), shift > 0 ? (mp_bitcnt_t)(2 * shift) : 0);
    mpz_mul_2exp(denominator, mpq_denref(signed_square), shift < 0 ? (mp_bitcnt_t)(-2 * shift) : 0);
    mpz_abs(root, root);
    mpz_tdiv_qr(root, rest, root, denominator);
    bool inexact = mpz_sgn(rest) != 0;
    mpz_sqrtrem(root, rest, root);
    /* A last bit that remembers what was cut off makes the one rounding below the right one. */
    unsigned long bits = mpz_get_ui(root) | (inexact || mpz_sgn(rest) != 0);
    mpz_clears(root, denominator, rest, NULL);
    return mpq_sgn(signed_square) * ldexp((double)bits, (int)-shift);
}

void root_print(Text *text, const mpq_t signed_square) {
    mpq_t size;
    mpq_init(size);
    mpq_abs(size, signed_square);
    bool rational = mpz_perfect_square_p(mpq_numref(size)) && mpz_perfect_square_p(mpq_denref(size));
    if (rational) {
        mpz_sqrt(mpq_numref(size), mpq_numref(size));
        mpz_sqrt(mpq_denref(size), mpq_denref(size));
    }
    char *digits =
        memory_new(mpz_sizeinbase(mpq_numref(size), 10) + mpz_sizeinbase(mpq_denref(size), 10) + 3, 1);
    if (digits)
        text_printf(text, rational ? "%s%s" : "%ssqrt(%s)", mpq_sgn(signed_square) < 0 ? "-" : "",
                    mpq_get_str(digits, 10, size));
    else
        text->status = RANKFFT_ERROR_MEMORY;
    free(digits);
    mpq_clear(size);
}
