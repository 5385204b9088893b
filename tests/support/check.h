/* What every C test includes: cmocka, and the helpers that tests share. */
#ifndef SUPPORT_CHECK_H
#define SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <rankfft/status.h>

#define assert_ok(call) check_status((call), RANKFFT_OK, "", __FILE__, __LINE__)

/* The call fails with this status, and its message contains the words. */
#define assert_fails(call, status, words) check_status((call), (status), (words), __FILE__, __LINE__)

void check_status(rankfft_status got, rankfft_status expected, const char *words, const char *file, int line);

/* Seeded pseudo-random numbers: below a bound, and in [-1, 1). */
uint64_t random_below(uint64_t *seed, uint64_t bound);
double random_real(uint64_t *seed);

/* The distance between two vectors, over the length of the expected one. */
double relative_error(const double *got, const double *expected, size_t size);

/* Runs an action again and again, with its first allocation failing, then its second, and so on. Each
 * run must give RANKFFT_ERROR_MEMORY, or cope; the sanitizer build finds what leaks. */
void assert_survives_allocation_failures(rankfft_status (*action)(void));

#endif
