#include "support/scratch.h"

#include "base/file.h"
#include "support/check.h"

#include <ftw.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

int scratch_enter(void **state) {
    *state = strdup("/tmp/rankfft-test-XXXXXX");
    return !*state || !mkdtemp(*state) || chdir(*state) != 0;
}

static int remove_path(const char *path, const struct stat *about, int kind, struct FTW *place) {
    (void)about, (void)kind, (void)place;
    return remove(path);
}

int scratch_leave(void **state) {
    scratch_limit_files(SIZE_MAX);
    int failed = chdir("/") != 0 || nftw(*state, remove_path, 16, FTW_DEPTH | FTW_PHYS) != 0;
    free(*state);
    return failed;
}

void scratch_write(const char *path, const char *text, unsigned mode) {
    Text content = {0};
    text_puts(&content, text);
    assert_ok(file_write(path, &content));
    assert_int_equal(chmod(path, mode), 0);
    text_clear(&content);
}

void assert_file_holds(const char *path, const char *text) {
    Text content = {0};
    assert_ok(file_read(&content, path, 1 << 24));
    assert_string_equal(text_string(&content), text);
    text_clear(&content);
}

size_t scratch_count(const char *pattern) {
    glob_t found;
    size_t count = glob(pattern, 0, NULL, &found) == 0 ? found.gl_pathc : 0;
    globfree(&found);
    return count;
}

void scratch_limit_files(size_t bytes) {
    struct rlimit limit;
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    setrlimit(RLIMIT_FSIZE, &limit);
}
