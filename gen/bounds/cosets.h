/* Koyama's double cosets, Malm matrices and double coset frequencies (rankfft/counts.h). */
#ifndef BOUNDS_COSETS_H
#define BOUNDS_COSETS_H

#include "bounds/figure.h"
#include "bounds/lattice.h"

int cosets_least_type(int n, int k, int h);

/* The (S_k, S_h) double cosets of a type in S_n (Koyama, Theorem 3.3). */
void cosets_number(mpz_t number, int n, int k, int h, int type);

/* The squared sizes of all the frequencies that ODIF joins into (S_k, S_h) double cosets, summed: one term
 * of Koyama's (4.1). The lattice is that of S_n. It is left out if the budget runs short. */
rankfft_status cosets_full_bound(mpz_t bound, const Lattice *lattice, int k, int h, double *budget);

#endif
