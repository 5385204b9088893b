/* How a recursion meets vector lanes and caches: which nodes are groups and leaves, and how much work
 * space a thread needs. None of it changes the arithmetic, or depends on the width of the vectors.
 * docs/speed.md gives the reasons. */
#include "plan/recursion.h"

#include <math.h>

enum {
    GROUP_BYTES = 512 << 10,     /* with its spectrum, about the size of the second cache */
    LARGEST_GROUP = 1 << 29,     /* points: the places of leaves are ints */
    LEAF_POINTS = 1024,          /* times a vector, about the size of the first cache */
    SMALL_POINTS = 32,           /* its rows are so short that a few lanes are better */
    TINY_POINTS = 8,             /* a leaf even with no others beside it */
    BATCH_POINTS = 5040,         /* up to here the vectors of a batch are leaves */
    LEAF_ROOM_BYTES = 192 << 10, /* for more than one vector of leaves */
    SCRATCH_BYTES = 2 << 20,     /* whole rows of S_10: the hardware fetches long rows best */
    LEAST_PANEL_BYTES = 512
};

/* The share of a vector's lanes that the leaves of one kind must fill. */
static const double LEAST_FILL = 0.7;

/* A chain of residents with small children is one group however long, since the leaves of a kind are
 * spread all along it. */
static bool can_be_group(const Recursion *recursion, const rf_node *node, ptrdiff_t most) {
    if (node->size <= most)
        return true;
    for (int i = 0; i < node->children; i++)
        if (i != node->resident &&
            recursion->nodes.at[recursion->children.at[node->first_child + i].node].size > most / 4)
            return false;
    return node->resident >= 0 && node->size <= LARGEST_GROUP;
}

static bool is_worth_lanes(const rf_node *node, double in_group, ptrdiff_t lanes) {
    if (node->size <= SMALL_POINTS)
        return node->size <= TINY_POINTS || in_group > 2;
    return node->size <= LEAF_POINTS && in_group >= LEAST_FILL * (double)lanes;
}

/* groups has, for each node, an estimate of the number of groups among which its runs are spread. */
static void choose_leaves(Recursion *recursion, double *groups, ptrdiff_t number_size) {
    recursion->runs_alone[0] = 1;
    double *outside = groups + recursion->nodes.count; /* runs that are in no group yet */
    outside[0] = 1;
    int leaves = 0;
    for (size_t i = 0; i < recursion->nodes.count; i++) {
        rf_node *node = &recursion->nodes.at[i];
        double runs = recursion->runs_alone[i];
        node->is_group = can_be_group(recursion, node, GROUP_BYTES / number_size);
        if (node->is_group) {
            groups[i] += outside[i];
            outside[i] = 0;
        }
        if ((runs > 0 || node->children == 0) &&
            is_worth_lanes(node, runs / fmax(groups[i], 1), RF_LINE_BYTES / number_size)) {
            node->queue = leaves++ % RF_QUEUES;
            recursion->runs_in_lanes[i] += runs;
            recursion->runs_alone[i] = runs = 0;
        }
        for (int k = 0; k < node->children; k++) {
            int child = recursion->children.at[node->first_child + k].node;
            recursion->runs_alone[child] += runs;
            recursion->runs_in_lanes[child] += recursion->runs_in_lanes[i];
            outside[child] += outside[i];
            groups[child] = fmax(groups[child], runs > 0 ? groups[i] : 0);
        }
    }
    recursion->queues = leaves < RF_QUEUES ? leaves : RF_QUEUES;
}

static ptrdiff_t larger(ptrdiff_t a, ptrdiff_t b) {
    return a > b ? a : b;
}

/* What is wanted, within the budget, but never less than is needed; in whole cache lines. */
static ptrdiff_t room_for(ptrdiff_t wanted, ptrdiff_t budget, ptrdiff_t needed, ptrdiff_t lanes) {
    return (larger(needed, wanted < budget ? wanted : budget) + lanes - 1) / lanes * lanes;
}

static void measure_room(Recursion *recursion, bool batch, ptrdiff_t number_size) {
    const ptrdiff_t lanes = RF_LINE_BYTES / number_size;
    for (size_t i = 0; i < recursion->nodes.count; i++) {
        const rf_node *node = &recursion->nodes.at[i];
        if (node->queue >= 0 || (i == 0 && batch))
            recursion->leaf_room = larger(recursion->leaf_room,
                                          room_for(node->size * RF_MAX_WIDTH, LEAF_ROOM_BYTES / number_size,
                                                   node->size * lanes, lanes));
        for (int k = 0; k < node->pieces; k++) {
            const rf_piece *piece = &recursion->pieces.at[node->first_piece + k];
            ptrdiff_t rows = recursion->routines.at[piece->routine].scratch_rows;
            ptrdiff_t length = piece->columns * (recursion->runs_in_lanes[i] > 0 ? RF_MAX_WIDTH : 1);
            length = (length + lanes - 1) / lanes * lanes;
            ptrdiff_t panel =
                length < LEAST_PANEL_BYTES / number_size ? length : LEAST_PANEL_BYTES / number_size;
            recursion->scratch_room =
                larger(recursion->scratch_room,
                       room_for(rows * length, SCRATCH_BYTES / number_size, rows * panel, lanes));
        }
    }
}

rankfft_status recursion_schedule(Recursion *recursion, const rankfft_options *options) {
    size_t count = recursion->nodes.count;
    ptrdiff_t number_size = (ptrdiff_t)options_number_size(options);
    recursion->runs_alone = memory_new(count, sizeof(double));
    recursion->runs_in_lanes = memory_new(count, sizeof(double));
    double *groups = memory_new(2 * count, sizeof(double));
    bool allocated = recursion->runs_alone && recursion->runs_in_lanes && groups;
    if (allocated) {
        bool batch = options->batch && recursion->nodes.at[0].size <= BATCH_POINTS;
        recursion->runs_in_lanes[0] = batch ? RF_MAX_WIDTH : 0;
        choose_leaves(recursion, groups, number_size);
        measure_room(recursion, batch, number_size);
    }
    free(groups);
    return allocated ? RANKFFT_OK : RANKFFT_ERROR_MEMORY;
}
