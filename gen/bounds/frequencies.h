/* McDermott's frequency spaces. Within an orbit of S_j of content eta, each tableau of shape mu on j - 1
 * items has one, whose dimension is the sum of the Kostka numbers K(lambda, eta) over lambda = mu plus a
 * box, and F_j has one square block on each. */
#ifndef BOUNDS_FREQUENCIES_H
#define BOUNDS_FREQUENCIES_H

#include "bounds/figure.h"
#include "bounds/lattice.h"

/* For each j up to the items, the sum of the squared dimensions: equation (5.1) times the points. largest
 * is the largest dimension, K(lambda). All start from 0, and are left out if the budget runs short. */
rankfft_status frequencies_count(mpz_t *squares, mpz_t largest, Lattice *lattice, double budget);

#endif
