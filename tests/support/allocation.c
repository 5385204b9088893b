/* Failing allocations. The linker sends the project's calls of the allocator here (--wrap). */
#include "support/check.h"

#include <errno.h>
#include <stdbool.h>

void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
int __real_posix_memalign(void **memory, size_t alignment, size_t size);

static _Thread_local long countdown; /* the allocation that takes it to 0 fails */

static bool fails_now(void) {
    return countdown > 0 && --countdown == 0;
}

void *__wrap_calloc(size_t count, size_t size) {
    return fails_now() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *memory, size_t size) {
    return fails_now() ? NULL : __real_realloc(memory, size);
}

int __wrap_posix_memalign(void **memory, size_t alignment, size_t size) {
    return fails_now() ? ENOMEM : __real_posix_memalign(memory, alignment, size);
}

void assert_survives_allocation_failures(rankfft_status (*action)(void)) {
    long refusals = 0;
    for (long failing = 1;; failing++) {
        countdown = failing;
        rankfft_status status = action();
        bool reached = countdown == 0;
        countdown = 0;
        if (!reached) {
            assert_ok(status);
            break;
        }
        if (status != RANKFFT_OK) {
            assert_fails(status, RANKFFT_ERROR_MEMORY, "out of memory");
            refusals++;
        }
    }
    assert_true(refusals > 0);
}
