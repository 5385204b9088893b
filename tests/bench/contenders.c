#include "contenders.h"

#include "support/definition.h"

#include <cblas.h>
#include <dlfcn.h>
#include <fftw3.h>
#include <math.h>
#include <rankfft/rankfft.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Planning a long transform takes FFTW minutes, so what it learns is kept in the build folder. */
#define WISDOM PROJECT_ROOT "/build/fftw.wisdom"

enum { MAX_HELD = 128, DIMENSION_LIMIT = 700 };

static struct {
    void *thing;
    void (*release)(void *thing);
} held[MAX_HELD];
static int held_count;

static void *hold(void *thing, void (*release)(void *thing)) {
    assert_true(held_count < MAX_HELD);
    held[held_count].release = release;
    return held[held_count++].thing = thing;
}

void contenders_release(void) {
    while (held_count > 0) {
        held_count--;
        held[held_count].release(held[held_count].thing);
    }
}

static void *new_vector(size_t count, size_t size) {
    void *vector;
    assert_ok(rankfft_vector_create(&vector, count, size));
    return hold(memset(vector, 0, count * size), rankfft_free);
}

static void require(double error, double tolerance, const char *what) {
    if (error <= tolerance)
        return;
    fprintf(stderr, "%s is wrong by %g\n", what, error);
    exit(1);
}

static void run_plan(const Contender *c) {
    assert_ok(rankfft_plan_execute(c->out, c->plan, c->inverse, c->in, c->count, c->work, NULL, NULL));
}

/* The work space doubles as the expected spectrum, since the largest spaces leave no room for one more. */
static void check_definition(const Contender *c, const rankfft_space *space) {
    double *in = c->in, *out = c->out, *expected = c->work;
    size_t index = space->size / 7 * 3;
    int word[200];
    in[index] = 1;
    run_plan(c);
    Definition *definition =
        definition_create(space->tier_size, space->tiers, space->partial, false, DIMENSION_LIMIT);
    assert_ok(rankfft_space_word(word, space, index, RANKFFT_ORDER_LAST_LETTER));
    definition_add_word(memset(expected, 0, space->size * sizeof *expected), definition, word, 1);
    definition_destroy(definition);
    for (size_t i = 0; i < space->size; i++)
        expected[i] = isnan(expected[i]) ? out[i] : expected[i];
    require(relative_error(out, expected, space->size), 1e-12, "the spectrum of a word");
}

Contender contender_reference(double *round_trip_error, const rankfft_space *space, const rankfft_plan *plan,
                              size_t count) {
    size_t numbers = space->size * count;
    double *in = new_vector(numbers, sizeof(double)), *out = new_vector(numbers, sizeof(double));
    Contender c = {run_plan,
                   (void *)plan,
                   in,
                   out,
                   new_vector(rankfft_plan_work_size(plan), sizeof(double)),
                   .size = space->size,
                   .count = count};
    check_definition(&c, space);
    uint64_t seed = 1, again = 1;
    for (size_t i = 0; i < numbers; i++)
        in[i] = random_real(&seed);
    run_plan(&c);
    assert_ok(rankfft_plan_execute(in, plan, RANKFFT_INVERSE, out, count, c.work, NULL, NULL));
    double error = 0, length = 0;
    for (size_t i = 0; i < numbers; i++) {
        double x = random_real(&again);
        error += (in[i] - x) * (in[i] - x);
        length += x * x;
    }
    require(*round_trip_error = sqrt(error / length), 1e-12, "the round trip");
    return c;
}

/* Runs it once into a vector of its own, to compare. */
static Contender checked(Contender c, const Contender *reference, bool is_float, const char *what) {
    size_t numbers = c.size * c.count;
    Contender trial = c;
    double *got = trial.out = malloc(numbers * sizeof(double));
    trial.run(&trial);
    for (size_t i = numbers; is_float && i-- > 0;) {
        float number;
        memcpy(&number, (char *)got + i * sizeof number, sizeof number);
        got[i] = number;
    }
    reference->run(reference);
    require(relative_error(got, reference->out, numbers), is_float ? 1e-5 : 1e-12, what);
    free(got);
    return c;
}

static void release_plan(void *plan) {
    rankfft_plan_destroy(plan);
}

Contender contender_plan(const Contender *reference, const rankfft_space *space, rankfft_options options) {
    Contender c = *reference;
    bool is_float = options.precision == RANKFFT_PRECISION_FLOAT;
    c.plan = hold(trial_plan(space, options), release_plan);
    c.work = new_vector(rankfft_plan_work_size(c.plan), options_number_size(&options));
    c.in = is_float ? new_vector(c.size, sizeof(float)) : c.in;
    for (size_t i = 0; is_float && i < c.size; i++)
        ((float *)c.in)[i] = (float)((const double *)reference->in)[i];
    return checked(c, reference, is_float, "a plan");
}

static void run_again_and_again(const Contender *c) {
    Contender once = *c;
    once.count = 1;
    for (size_t i = 0; i < c->count; i++)
        run_plan(&once);
}

Contender contender_sustained(const char *design, size_t points) {
    double error;
    rankfft_space *space = trial_space(design);
    rankfft_plan *plan =
        hold(trial_plan(space, (rankfft_options){.backend = RANKFFT_BACKEND_CC}), release_plan);
    Contender c = contender_reference(&error, space, plan, 1);
    rankfft_space_destroy(space);
    c.run = run_again_and_again;
    c.count = points / c.size;
    return c;
}

static void run_emitted(const Contender *c) {
    void (*forward)(const double *, double *, double *);
    memcpy(&forward, &c->plan, sizeof forward);
    forward(c->in, c->out, c->work);
}

static void release_library(void *library) {
    dlclose(library);
}

Contender contender_emitted(const Contender *reference, const rankfft_space *space, const char *compiler) {
    char folder[] = "/tmp/rankfft-bench-XXXXXX", paths[32][128];
    char *words[40] = {(char *)compiler, "-O2", "-march=native", "-fPIC", "-shared", "-o", paths[0]};
    rankfft_source *source;
    assert_non_null(mkdtemp(folder));
    assert_ok(rankfft_source_create(&source, space, NULL, "design"));
    assert_ok(rankfft_source_write(source, folder));
    size_t files = rankfft_source_files(source), count = 7;
    for (size_t i = 0; i <= files; i++) {
        snprintf(paths[i], sizeof paths[i], "%s/%s", folder,
                 i ? rankfft_source_file_name(source, i - 1) : "design.so");
        if (strcmp(strrchr(paths[i], '.'), ".c") == 0)
            words[count++] = paths[i];
    }
    pid_t child;
    int status = -1;
    if (posix_spawnp(&child, compiler, NULL, NULL, words, environ) == 0)
        waitpid(child, &status, 0);
    Contender c = *reference;
    c.run = status == 0 ? run_emitted : NULL;
    c.plan = c.run ? dlsym(hold(dlopen(paths[0], RTLD_NOW), release_library), "design_forward") : NULL;
    for (size_t i = 0; i <= files; i++)
        unlink(paths[i]);
    rmdir(folder);
    rankfft_source_destroy(source);
    return c.run ? checked(c, reference, false, "emitted code") : c;
}

/* The last factor writes out. */
static void run_sparse(const Contender *c) {
    rankfft_matrix **factors = c->plan;
    size_t count = 0;
    while (factors[count])
        count++;
    const double *x = c->in;
    for (size_t i = 0; i < count; i++) {
        double *y = (count - i) % 2 ? c->out : c->work;
        rankfft_matrix_apply(y, factors[i], x);
        x = y;
    }
}

static void release_matrix(void *matrix) {
    rankfft_matrix_destroy(matrix);
}

Contender contender_sparse(const Contender *reference, const rankfft_space *space) {
    rankfft_factors *factors;
    assert_ok(rankfft_factors_create(&factors, space, NULL));
    rankfft_matrix **matrices = new_vector(rankfft_factors_count(factors) + 1, sizeof(void *));
    for (size_t i = 0; i < rankfft_factors_count(factors); i++) {
        assert_ok(rankfft_matrix_create_factor(&matrices[i], factors, i));
        hold(matrices[i], release_matrix);
    }
    rankfft_factors_destroy(factors);
    Contender c = *reference;
    c.run = run_sparse;
    c.plan = matrices;
    return checked(c, reference, false, "the product of the factors");
}

/* The plan is the transposed matrix. */
static void run_dense(const Contender *c) {
    int n = (int)c->size;
    if (c->count == 1)
        cblas_dgemv(CblasRowMajor, CblasTrans, n, n, 1, c->plan, n, c->in, 1, 0, c->out, 1);
    else
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, (int)c->count, n, n, 1, c->in, n, c->plan, n,
                    0, c->out, n);
}

Contender contender_dense(const Contender *reference) {
    Contender c = *reference;
    double *identity = new_vector(c.size * c.size, sizeof(double));
    for (size_t i = 0; i < c.size; i++)
        identity[i * c.size + i] = 1;
    c.run = run_dense;
    c.plan = new_vector(c.size * c.size, sizeof(double));
    assert_ok(
        rankfft_plan_execute(c.plan, reference->plan, RANKFFT_FORWARD, identity, c.size, NULL, NULL, NULL));
    openblas_set_num_threads(1);
    return checked(c, reference, false, "the dense matrix");
}

static void run_fftw(const Contender *c) {
    fftw_execute(c->plan);
}

static void release_fftw(void *plan) {
    fftw_destroy_plan(plan);
}

Contender contender_fftw(size_t length) {
    double *in = new_vector(length, sizeof(double)), *out = new_vector(length + 2, sizeof(double));
    fftw_import_wisdom_from_filename(WISDOM);
    fftw_plan plan =
        hold(fftw_plan_dft_r2c_1d((int)length, in, (fftw_complex *)out, FFTW_MEASURE), release_fftw);
    fftw_export_wisdom_to_filename(WISDOM);
    uint64_t seed = 1;
    double alternating = 0;
    for (size_t i = 0; i < length; i++)
        alternating += (in[i] = random_real(&seed)) * (i % 2 ? -1 : 1);
    fftw_execute(plan);
    require(fabs(out[length] - alternating), 1e-9 * sqrt((double)length), "FFTW's highest frequency");
    return (Contender){run_fftw, plan, .size = length, .count = 1};
}
