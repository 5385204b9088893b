#include "support/definition.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ROWS = 16, MAX_ITEMS = 200 };

/* A tableau lists the rows of its boxes, letter by letter and within a letter from left to right. */
typedef struct {
    unsigned char row[MAX_ITEMS];
    unsigned letters; /* in the rook monoid, those that occur */
} Tableau;

typedef struct {
    Tableau *at;
    size_t count;
    bool only_count;
} Tableaux;

typedef struct {
    int boxes;
    size_t offset, columns;
    double scale;
    Tableaux rows, standard, partial;
    /* For each transposition and standard tableau: the axial distance, and the tableau that it leads to. */
    int *distance, *swapped;
} Irreducible;

struct Definition {
    int items, tiers, sizes[MAX_ITEMS], ones[MAX_ITEMS];
    bool is_rook, classical;
    size_t dimension_limit, size, count;
    Irreducible *blocks;
};

typedef struct {
    Tableaux *found;
    const int *sizes;
    bool optional;
    int shape[MAX_ROWS + 1];
    Tableau tableau;
} Search;

static void take_letter(Search *s, int letter, int boxes);

/* Most boxes from the highest row first, which is increasing lexicographic order of what remains. */
static void take_strip(Search *s, int letter, int boxes, int row, int left) {
    if (left == 0) {
        take_letter(s, letter - 1, boxes);
        return;
    }
    if (s->shape[row] < left)
        return;
    int most = s->shape[row] - s->shape[row + 1];
    for (int taken = most < left ? most : left; taken >= 0; taken--) {
        memset(s->tableau.row + boxes - taken, row, (size_t)taken);
        s->shape[row] -= taken;
        take_strip(s, letter, boxes - taken, row + 1, left - taken);
        s->shape[row] += taken;
    }
}

static void take_letter(Search *s, int letter, int boxes) {
    if (letter == 0 && boxes == 0) {
        Tableaux *found = s->found;
        if (!found->only_count && (found->count & (found->count - 1)) == 0)
            found->at = realloc(found->at, (2 * found->count + 1) * sizeof(Tableau)); // NOLINT(bugprone-*)
        if (!found->only_count)
            found->at[found->count] = s->tableau;
        found->count++;
    }
    if (letter == 0)
        return;
    unsigned bit = s->optional ? 1U << letter : 0;
    s->tableau.letters |= bit;
    take_strip(s, letter, boxes, 0, s->sizes[letter - 1]);
    s->tableau.letters &= ~bit;
    if (s->optional)
        take_letter(s, letter - 1, boxes);
}

static Tableaux list(const int *shape, int boxes, const int *sizes, int letters, bool optional,
                     bool only_count) {
    Tableaux found = {.only_count = only_count};
    Search search = {&found, sizes, optional, {0}, {{0}, 0}};
    memcpy(search.shape, shape, MAX_ROWS * sizeof(int));
    take_letter(&search, letters, boxes);
    return found;
}

static int find(const Irreducible *block, const Tableau *tableau) {
    for (size_t low = 0, high = block->standard.count; low < high;) {
        size_t middle = (low + high) / 2;
        int k = block->boxes - 1;
        while (k >= 0 && block->standard.at[middle].row[k] == tableau->row[k])
            k--;
        if (k < 0)
            return (int)middle;
        if (block->standard.at[middle].row[k] < tableau->row[k])
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

static void tabulate_transpositions(Irreducible *block) {
    size_t d = block->standard.count;
    block->distance = calloc(d * (size_t)block->boxes + 1, sizeof(int));
    block->swapped = calloc(d * (size_t)block->boxes + 1, sizeof(int));
    for (size_t t = 0; t < d; t++) {
        const Tableau *tableau = &block->standard.at[t];
        int length[MAX_ROWS] = {0}, content[MAX_ITEMS];
        for (int k = 0; k < block->boxes; k++)
            content[k] = length[tableau->row[k]]++ - tableau->row[k];
        for (int k = 0; k + 1 < block->boxes; k++) {
            Tableau other = *tableau;
            other.row[k] = tableau->row[k + 1];
            other.row[k + 1] = tableau->row[k];
            int distance = block->distance[(size_t)k * d + t] = content[k + 1] - content[k];
            block->swapped[(size_t)k * d + t] = abs(distance) == 1 ? (int)t : find(block, &other);
        }
    }
}

static double hook_dimension(const int *shape, int boxes) {
    double log_dimension = lgamma(boxes + 1);
    for (int row = 0; shape[row]; row++) {
        for (int column = 0; column < shape[row]; column++) {
            int leg = 0;
            while (shape[row + leg + 1] > column)
                leg++;
            log_dimension -= log(shape[row] - column + leg);
        }
    }
    return round(exp(log_dimension));
}

static void add_block(Definition *def, const int *shape, int boxes) {
    double dimension = hook_dimension(shape, boxes), order = lgamma(boxes + 1);
    bool left_out = dimension > (double)def->dimension_limit;
    Irreducible block = {.boxes = boxes, .offset = def->size};
    block.rows = list(shape, boxes, def->sizes, def->tiers, def->is_rook, left_out);
    if (block.rows.count == 0)
        return;
    block.columns = (size_t)dimension;
    for (int tier = 0; tier < def->tiers; tier++)
        order -= lgamma(def->sizes[tier] + 1);
    block.scale = def->classical ? 1 : sqrt(dimension / round(exp(order)));
    if (def->is_rook) {
        block.partial = list(shape, boxes, def->ones, def->items, true, left_out);
        block.columns = block.partial.count;
    }
    if (!left_out) {
        block.standard = list(shape, boxes, def->ones, boxes, false, false);
        tabulate_transpositions(&block);
    }
    def->size += block.rows.count * block.columns;
    def->blocks = realloc(def->blocks, (def->count + 1) * sizeof block); // NOLINT(bugprone-*)
    def->blocks[def->count++] = block;
}

static void add_blocks(Definition *def, int *shape, int row, int left, int boxes) {
    if (left == 0) {
        add_block(def, shape, boxes);
        return;
    }
    for (int part = row && shape[row - 1] < left ? shape[row - 1] : left; part > 0 && row < def->tiers;
         part--) {
        shape[row] = part;
        add_blocks(def, shape, row + 1, left - part, boxes);
    }
    shape[row] = 0;
}

Definition *definition_create(const int *tier_sizes, int tiers, bool is_rook, bool classical,
                              size_t dimension_limit) {
    Definition *def = calloc(1, sizeof *def);
    *def = (Definition){
        .tiers = tiers, .is_rook = is_rook, .classical = classical, .dimension_limit = dimension_limit};
    for (int tier = 0; tier < tiers; tier++)
        def->items += def->sizes[tier] = tier_sizes[tier];
    for (int item = 0; item < def->items; item++)
        def->ones[item] = 1;
    int shape[MAX_ROWS + 1] = {0};
    for (int boxes = is_rook ? 0 : def->items; boxes <= def->items; boxes++)
        add_blocks(def, shape, 0, boxes, boxes);
    return def;
}

void definition_destroy(Definition *def) {
    for (Irreducible *block = def->blocks; block < def->blocks + def->count; block++) {
        free(block->rows.at);
        free(block->standard.at);
        free(block->partial.at);
        free(block->distance);
        free(block->swapped);
    }
    free(def->blocks);
    free(def);
}

/* The unit vector that the transpositions within tiers fix, spread from the standardization of Q. */
static void fixed_vector(double *v, const Irreducible *block, const Tableau *q, const int *tier_of) {
    size_t d = block->standard.count, reached = 1;
    int *queue = calloc(d, sizeof(int));
    double square = 0;
    memset(v, 0, d * sizeof *v);
    v[queue[0] = find(block, q)] = 1;
    for (size_t i = 0; i < reached; i++) {
        size_t t = (size_t)queue[i];
        square += v[t] * v[t];
        for (int k = 0; k + 1 < block->boxes; k++) {
            int other = block->swapped[(size_t)k * d + t];
            double r = block->distance[(size_t)k * d + t];
            if (tier_of[k] == tier_of[k + 1] && v[other] == 0)
                v[queue[reached++] = other] = v[t] * (1 - 1 / r) / sqrt(1 - 1 / (r * r));
        }
    }
    for (size_t t = 0; t < d; t++)
        v[t] /= sqrt(square);
    free(queue);
}

/* Multiplies the row vector by rho(sigma), where sigma takes item_of[k] to k. */
static void multiply(double *v, const Irreducible *block, const int *item_of) {
    size_t d = block->standard.count;
    int items[MAX_ITEMS];
    memcpy(items, item_of, sizeof items);
    for (int k = 0; k + 1 < block->boxes; k++) {
        if (items[k] < items[k + 1])
            continue;
        for (size_t t = 0; t < d; t++) {
            size_t other = (size_t)block->swapped[(size_t)k * d + t];
            double diagonal = 1.0 / block->distance[(size_t)k * d + t], x = v[t], y = v[other];
            if (other < t)
                continue;
            v[other] = sqrt(1 - diagonal * diagonal) * x - diagonal * y;
            v[t] = diagonal * x + sqrt(1 - diagonal * diagonal) * y;
        }
        int item = items[k];
        items[k] = items[k + 1];
        items[k + 1] = item;
        k = k > 0 ? k - 2 : -1;
    }
}

void definition_add_word(double *spectrum, const Definition *def, const int *word, double weight) {
    int item_of[MAX_ITEMS] = {0}, tier_of[MAX_ITEMS] = {0}, rank = 0;
    unsigned range = 0, domain = 0;
    for (int tier = 1; tier <= def->tiers; tier++) {
        for (int item = 0; item < def->items; item++) {
            if (word[item] != tier)
                continue;
            item_of[rank] = item;
            tier_of[rank++] = tier;
            range |= def->is_rook ? 1U << tier : 0;
            domain |= def->is_rook ? 2U << item : 0;
        }
    }
    for (const Irreducible *block = def->blocks; block < def->blocks + def->count; block++) {
        double *out = spectrum + block->offset;
        for (size_t i = 0; block->rows.only_count && i < block->rows.count * block->columns; i++)
            out[i] = NAN;
        if (block->rows.only_count || block->boxes != rank)
            continue;
        double *v = calloc(block->standard.count, sizeof *v);
        for (size_t row = 0; row < block->rows.count; row++, out += block->columns) {
            if (block->rows.at[row].letters != range)
                continue;
            fixed_vector(v, block, &block->rows.at[row], tier_of);
            multiply(v, block, item_of);
            for (size_t column = 0, t = 0; column < block->columns; column++)
                if (!def->is_rook || block->partial.at[column].letters == domain)
                    out[column] += weight * block->scale * v[t++];
        }
        free(v);
    }
}
