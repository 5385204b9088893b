/* A folder of its own for each test that touches files. */
#ifndef SUPPORT_SCRATCH_H
#define SUPPORT_SCRATCH_H

#include <stddef.h>

/* As cmocka_unit_test, with a new, empty folder as the current one. */
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)
int scratch_enter(void **state);
int scratch_leave(void **state);

void scratch_write(const char *path, const char *text, unsigned mode);
void assert_file_holds(const char *path, const char *text);

/* How many paths match a pattern of the shell. */
size_t scratch_count(const char *pattern);

/* Makes writes past so many bytes of a file fail, as on a full disk; SIZE_MAX ends that. */
void scratch_limit_files(size_t bytes);

#endif
