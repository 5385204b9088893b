/* Timing that stands up to a noisy machine: contenders take turns, and each keeps its best time. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include <stddef.h>

typedef struct Contender Contender;
struct Contender {
    void (*run)(const Contender *self); /* NULL for one that does not take part */
    void *plan, *in, *out, *work;
    int inverse;
    size_t size, count; /* points in a vector, and vectors in a run */
    double best;        /* ns a point; NaN if it took no part */
};

double race_clock(void);
void race(Contender *contenders, int count);

/* Multiply-adds a ns on one core, with nothing else to do. */
double race_peak(void);

/* The bytes that the process has taken, at most, since the last call. */
double race_memory(void);

#endif
