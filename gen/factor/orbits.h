/* Factors as direct sums over orbits.
 *
 * Once some leading rows and columns of the grid are passed, the points that agree on the marks not yet
 * passed form an orbit: a coset for a chain of columns, a double coset for ODIF. Deleting the lines of
 * those marks leaves a smaller grid, and orbits with the same grid share one basis and one matrix. The
 * line passed last splits an orbit into branches, by the cell that holds its mark, so orbits nest, and
 * in the nested order every factor is block diagonal. */
#ifndef FACTOR_ORBITS_H
#define FACTOR_ORBITS_H

#include "factor/cells.h"
#include "factor/matrix.h"

/* No mark lies both below the passed rows and right of the passed columns. */
typedef struct {
    int tiers, items;
    int rows, columns; /* passed */
    int tier_size[PARTITION_MAX_ROWS];
} OrbitGrid;

typedef struct Orbit Orbit;

/* A basis vector is a tableau T on the passed columns and a path of shapes from the foot of the last
 * passed column to the top right corner. The vectors of one path lie together, in the order of T. */
struct Orbit {
    OrbitGrid grid;
    uint32_t size;
    const Orbit *branch[PARTITION_MAX_ROWS + 1]; /* for no mark in the line, then for each cell; or NULL */
    Keys paths;
    uint32_t *sorted_paths, *path_start;
    RunList matrix; /* from the bases of the branches, one after another */
};

typedef struct {
    bool partial;  /* tiers and items may stay unused */
    bool l_shaped; /* columns and rows take turns */
    bool zeta;     /* a column also does its item's pass of the zeta transform */
    CellTable cells;
    Keys grids;
    Orbit **orbits;
    size_t capacity;
} Orbits;

/* Set the three flags first, and clear the orbits whatever this returns. */
rankfft_status orbits_init(Orbits *orbits);
void orbits_clear(Orbits *orbits);

/* The one orbit of a whole space after its last cell; its basis is in the order of the spectrum. */
rankfft_status orbits_whole(const Orbit **orbit, Orbits *orbits, const int *tier_sizes, int tiers, int items);

/* Puts the factor that passes the given line, for an orbit at an offset. Lines count from 1 in the order
 * of passing; past the orbit's last, the factor is the identity. */
void orbit_put_factor(SparseRows *rows, const Orbit *orbit, int line, uint32_t offset);

/* The position of a word of a whole space in the nested order. */
uint32_t orbit_position(const Orbit *whole, const int *word);

#endif
