/* The same recursion as step.c and column.c, on numbers of any size. A block of size c takes c^2
 * multiplications and c (c - 1) additions. */
#include "plan/operations.h"

#include "factor/block.h"
#include "factor/norm.h"
#include "factor/schedule.h"
#include "factor/subspace.h"

/* Work and memory grow with the partitions that are looked at. These allow some seconds. */
enum { MAX_SUBSPACES = 1000000, MAX_VISITS = 30000000, MAX_COLUMNS = 2000000 };

/* The multiplications of some blocks, and their results: one addition fewer is needed for each. */
typedef struct {
    mpz_t products, results;
} Tally;

typedef struct {
    const rankfft_space *space;
    Subspaces subspaces;
    Keys column_keys;
    ARRAY(Tally) columns;
    long visits;
} Counter;

void operations_init(Operations *operations) {
    mpz_inits(operations->multiplications, operations->additions, operations->multiply_adds, NULL);
}

void operations_clear(Operations *operations) {
    mpz_clears(operations->multiplications, operations->additions, operations->multiply_adds, NULL);
}

static rankfft_status tally_column(Tally *sum, mpz_srcptr times, Counter *counter, const Partition *mu,
                                   int content, bool remember);

static rankfft_status tally_cells(Tally *tally, Counter *counter, const Partition *mu, Content whole) {
    Tableaux *tableaux = &counter->subspaces.tableaux;
    Partition inner;
    for (bool more = tableaux_first_inner(&inner, tableaux, mu, whole.last); more;
         more = tableaux_next_inner(&inner, tableaux, mu), counter->visits++)
        TRY(tally_column(tally, tableaux->one, counter, &inner, whole.earlier, true));
    for (bool more = partition_first_strip(&inner, mu, whole.last - 1); more;
         more = partition_next_strip(&inner, mu), counter->visits++) {
        mpz_srcptr rows = tableaux_count(tableaux, &inner, whole.earlier);
        if (mpz_sgn(rows) == 0)
            continue;
        Block block;
        block_init(&block, mu, &inner);
        unsigned long size = block.size > 1 ? (unsigned long)block.size : 0;
        mpz_addmul_ui(tally->products, rows, size * size);
        mpz_addmul_ui(tally->results, rows, size);
    }
    if (counter->visits > MAX_VISITS || counter->columns.count + tableaux->counts.count > MAX_COLUMNS)
        return FAIL(RANKFFT_ERROR_LIMIT,
                    "%.80s has too many partitions to count its operations: the limit is %d",
                    counter->space->name, MAX_COLUMNS);
    return tableaux->status;
}

static rankfft_status tally_column(Tally *sum, mpz_srcptr times, Counter *counter, const Partition *mu,
                                   int content, bool remember) {
    Content whole = content_at(&counter->subspaces.tableaux, content);
    if (whole.tiers <= 1 || mu->length > whole.tiers)
        return RANKFFT_OK;
    ShapeKey key;
    size_t number, length = shape_key(key, mu, content);
    Tally tally;
    bool kept = keys_find(&number, &counter->column_keys, key, length);
    rankfft_status status = RANKFFT_OK;
    if (kept) {
        tally = counter->columns.at[number];
    } else {
        mpz_inits(tally.products, tally.results, NULL);
        status = tally_cells(&tally, counter, mu, whole);
        if (status == RANKFFT_OK && remember)
            status = keys_add(&number, &counter->column_keys, key, length);
        if (status == RANKFFT_OK && remember)
            status = ARRAY_APPEND(counter->columns, tally);
        kept = status == RANKFFT_OK && remember;
    }
    mpz_addmul(sum->products, tally.products, times);
    mpz_addmul(sum->results, tally.results, times);
    if (!kept)
        mpz_clears(tally.products, tally.results, NULL);
    return status;
}

static rankfft_status tally_step(Tally *sum, mpz_srcptr runs, Counter *counter, Subspace subspace) {
    const Tableaux *tableaux = &counter->subspaces.tableaux;
    mpz_t times;
    mpz_init(times);
    rankfft_status status;
    Partition mu = tableaux_first_shape(tableaux, subspace.items - 1);
    do {
        tableaux_columns(times, &mu, subspace.items - 1);
        mpz_mul(times, times, runs);
        status = tally_column(sum, times, counter, &mu, subspace.content, tableaux->partial);
    } while (status == RANKFFT_OK &&
             tableaux_next_shape(&mu, tableaux, subspace.content, subspace.items - 1));
    mpz_clear(times);
    return status;
}

static rankfft_status tally_steps(Tally *sum, Counter *counter) {
    Subspaces *subspaces = &counter->subspaces;
    size_t count = subspaces->keys.count;
    mpz_t *runs = memory_new(count, sizeof(mpz_t));
    if (!runs)
        return RANKFFT_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++)
        mpz_init_set_ui(runs[i], i == 0);
    rankfft_status status = RANKFFT_OK;
    for (size_t i = 0; i < count && status == RANKFFT_OK; i++) {
        Subspace subspace = subspace_at(subspaces, i), children[SUBSPACE_MAX_CHILDREN];
        int child_count = subspace_children(children, subspaces, subspace);
        for (int k = 0; k < child_count; k++) {
            int child = subspace_number(subspaces, children[k]);
            mpz_add(runs[child], runs[child], runs[i]);
        }
        if (child_count > 0)
            status = tally_step(sum, runs[i], counter, subspace);
    }
    for (size_t i = 0; i < count; i++)
        mpz_clear(runs[i]);
    free(runs);
    return status;
}

static void tally_product(Tally *sum, const rankfft_space *space, const rankfft_options *options,
                          mpz_srcptr nonzeros) {
    space_points(sum->results, space);
    if (options->algorithm == RANKFFT_ALGORITHM_DIRECT) {
        mpz_mul(sum->products, sum->results, sum->results);
        return;
    }
    unsigned long factors = 0;
    for (size_t factor = 0; factor < schedule_length(space, options); factor++)
        factors += schedule_step(space, options, factor).kind != STEP_ZETA;
    mpz_set(sum->products, nonzeros);
    mpz_mul_ui(sum->results, sum->results, factors);
}

static rankfft_status count_core(Operations *operations, Counter *counter, const rankfft_options *options,
                                 mpz_srcptr nonzeros) {
    Tally sum;
    mpz_inits(sum.products, sum.results, NULL);
    rankfft_status status = RANKFFT_OK;
    if (algorithm_keeps_cells_apart(options->algorithm))
        status = tally_steps(&sum, counter);
    else
        tally_product(&sum, counter->space, options, nonzeros);
    mpz_set(operations->multiplications, sum.products);
    mpz_set(operations->multiply_adds, sum.products);
    mpz_sub(operations->additions, sum.products, sum.results);
    mpz_clears(sum.products, sum.results, NULL);
    return status;
}

/* Each word is added once for each item that it ranks. */
static void count_zeta(Operations *operations, unsigned long n) {
    mpz_t words;
    mpz_init_set_ui(words, 1);
    for (unsigned long rank = 1; rank <= n; rank++) {
        mpz_mul_ui(words, words, (n - rank + 1) * (n - rank + 1));
        mpz_divexact_ui(words, words, rank);
        mpz_addmul_ui(operations->additions, words, rank);
        mpz_addmul_ui(operations->multiply_adds, words, rank);
    }
    mpz_clear(words);
}

static rankfft_status count_scaling(Operations *operations, Counter *counter) {
    Tableaux *tableaux = &counter->subspaces.tableaux;
    Subspace whole = {counter->subspaces.content, counter->space->items};
    mpq_t square;
    mpz_t size;
    mpq_init(square);
    mpz_init(size);
    Partition lambda = tableaux_first_shape(tableaux, whole.items);
    do {
        norm_classical_scale(square, counter->space, &lambda);
        if (mpq_cmp_ui(square, 1, 1) == 0)
            continue;
        tableaux_columns(size, &lambda, whole.items);
        mpz_mul(size, size, tableaux_count(tableaux, &lambda, whole.content));
        mpz_add(operations->multiplications, operations->multiplications, size);
        mpz_add(operations->multiply_adds, operations->multiply_adds, size);
    } while (tableaux_next_shape(&lambda, tableaux, whole.content, whole.items));
    mpq_clear(square);
    mpz_clear(size);
    return tableaux->status;
}

static rankfft_status count_program(Operations *operations, Counter *counter, const rankfft_options *options,
                                    mpz_srcptr nonzeros) {
    TRY(subspaces_init(&counter->subspaces, counter->space, MAX_SUBSPACES));
    TRY(count_core(operations, counter, options, nonzeros));
    if (options->basis == RANKFFT_BASIS_SEMIGROUP && !schedule_fuses_zeta(options))
        count_zeta(operations, (unsigned long)counter->space->items);
    return options->norm == RANKFFT_NORM_CLASSICAL ? count_scaling(operations, counter) : RANKFFT_OK;
}

rankfft_status operations_count(Operations *operations, const rankfft_space *space,
                                const rankfft_options *options, mpz_srcptr nonzeros) {
    rankfft_options resolved;
    TRY(options_resolve(&resolved, options, space));
    if (space->tiers > PARTITION_MAX_ROWS - 1)
        return FAIL(RANKFFT_ERROR_LIMIT, "%.80s has %d tiers, and operations are counted for up to %d",
                    space->name, space->tiers, PARTITION_MAX_ROWS - 1);
    Counter counter = {.space = space};
    rankfft_status status = count_program(operations, &counter, &resolved, nonzeros);
    for (size_t i = 0; i < counter.columns.count; i++)
        mpz_clears(counter.columns.at[i].products, counter.columns.at[i].results, NULL);
    free(counter.columns.at);
    keys_clear(&counter.column_keys);
    subspaces_clear(&counter.subspaces);
    return status;
}
