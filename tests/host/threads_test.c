/* Plans made, run and destroyed by many threads at once, from the library's very first use.
 * `./run sanitize` runs this under ThreadSanitizer. */
#include "support/check.h"
#include "support/scratch.h"

#include <pthread.h>
#include <rankfft/rankfft.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 8, ROUNDS = 4, MOST_POINTS = 5040 };

typedef struct {
    pthread_t thread;
    int number;
    const rankfft_plan *common;
    char failure[256];
} Worker;

static pthread_barrier_t start;

static bool goes_round(const rankfft_plan *plan, uint64_t seed) {
    double in[MOST_POINTS], out[MOST_POINTS], back[MOST_POINTS];
    size_t size = rankfft_plan_size(plan);
    for (size_t i = 0; i < size; i++)
        in[i] = random_real(&seed);
    return rankfft_plan_forward(out, plan, in, NULL) == RANKFFT_OK &&
           rankfft_plan_inverse(back, plan, out, NULL) == RANKFFT_OK &&
           relative_error(back, in, size) < 1e-12 && relative_error(out, in, size) > 0.1;
}

static bool live_one_plan(const char *shape, rankfft_backend backend, uint64_t seed) {
    rankfft_space *space = NULL;
    rankfft_options *options = NULL;
    rankfft_plan *plan = NULL;
    bool fine = rankfft_space_parse_shape(&space, shape) == RANKFFT_OK &&
                rankfft_options_create(&options) == RANKFFT_OK;
    if (fine)
        rankfft_options_set_backend(options, backend);
    fine = fine && rankfft_plan_create(&plan, space, options) == RANKFFT_OK && goes_round(plan, seed);
    rankfft_plan_destroy(plan);
    rankfft_options_destroy(options);
    rankfft_space_destroy(space);
    return fine;
}

static bool keeps_its_own_error(int number) {
    char shape[16];
    rankfft_space *space;
    snprintf(shape, sizeof shape, "thread %d", number);
    return rankfft_space_parse_shape(&space, shape) != RANKFFT_OK && strstr(rankfft_last_error(), shape);
}

/* Half of the threads ask a compiler for the same plan, and so race to fill one entry of the cache. */
static void *work(void *context) {
    static const char *const shapes[] = {"1^7", "3,3,2", "1,1,20", "1^4"};
    Worker *worker = context;
    uint64_t seed = (uint64_t)worker->number;
    pthread_barrier_wait(&start);
    bool fine = true;
    for (int round = 0; round < ROUNDS && fine; round++) {
        if (worker->common)
            fine = goes_round(worker->common, seed);
        else
            fine = (worker->number % 2 || live_one_plan("2,1", RANKFFT_BACKEND_CC, seed)) &&
                   live_one_plan(shapes[(worker->number + round) % 4], RANKFFT_BACKEND_AUTO, seed) &&
                   keeps_its_own_error(worker->number);
    }
    if (!fine)
        snprintf(worker->failure, sizeof worker->failure, "a wrong result, or: %s", rankfft_last_error());
    return NULL;
}

static void run_workers(const rankfft_plan *common) {
    Worker workers[THREADS];
    pthread_barrier_init(&start, NULL, THREADS);
    for (int i = 0; i < THREADS; i++) {
        workers[i] = (Worker){.number = i, .common = common};
        assert_int_equal(pthread_create(&workers[i].thread, NULL, work, &workers[i]), 0);
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(workers[i].thread, NULL);
    pthread_barrier_destroy(&start);
    for (int i = 0; i < THREADS; i++)
        assert_string_equal(workers[i].failure, "");
}

static void each_thread_has_its_own_plans(void **state) {
    setenv("RANKFFT_CACHE", *state, 1);
    run_workers(NULL);
    assert_int_equal(scratch_count("*"), 1);
}

static void all_threads_run_one_plan(void **state) {
    (void)state;
    rankfft_space *space;
    rankfft_plan *plan;
    assert_ok(rankfft_space_create_sn(&space, 7));
    assert_ok(rankfft_plan_create(&plan, space, NULL));
    run_workers(plan);
    rankfft_plan_destroy(plan);
    rankfft_space_destroy(space);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(each_thread_has_its_own_plans),
        cmocka_unit_test(all_threads_run_one_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
