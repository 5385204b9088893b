#include "support/check.h"
#include "support/scratch.h"

#include "base/file.h"
#include "base/source_file.h"

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void a_replaced_file_keeps_its_mode_and_its_links(void **state) {
    (void)state;
    scratch_write("secret", "old", 0600);
    assert_int_equal(symlink("secret", "link"), 0);
    assert_ok(file_write("link", &(Text){.bytes = "new", .length = 3}));
    assert_file_holds("secret", "new");
    struct stat about;
    assert_true(lstat("link", &about) == 0 && S_ISLNK(about.st_mode));
    assert_true(stat("secret", &about) == 0 && (about.st_mode & 0777) == 0600);
}

static void a_killed_writer_leaves_the_earlier_file(void **state) {
    (void)state;
    scratch_write("result", "old", 0644);
    pid_t child = fork();
    if (child == 0) {
        NewFile file;
        if (new_file_open(&file, "result") == RANKFFT_OK && fputs("half", file.stream) >= 0 &&
            !fflush(file.stream))
            raise(SIGKILL);
        _exit(1);
    }
    int status;
    assert_true(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    assert_file_holds("result", "old");
}

static void no_source_is_replaced_unless_all_fit(void **state) {
    (void)state;
    const SourceFile old[] = {{"a.h", "old"}, {"a.c", "old"}},
                     new[] = {{"a.h", "new"}, {"a.c", "far too long"}};
    assert_ok(source_files_write("deep/folder", old, 2));
    scratch_limit_files(8);
    rankfft_status status = source_files_write("deep/folder", new, 2);
    scratch_limit_files(SIZE_MAX);
    assert_fails(status, RANKFFT_ERROR_SYSTEM, "cannot write deep/folder/a.c");
    assert_file_holds("deep/folder/a.h", "old");
    assert_file_holds("deep/folder/a.c", "old");
    assert_int_equal(scratch_count("deep/folder/.r*"), 0);
}

static void a_bad_path_is_known_before_writing(void **state) {
    (void)state;
    assert_fails(file_check_writable("absent/result"), RANKFFT_ERROR_SYSTEM, "cannot write absent/result");
    assert_fails(file_check_writable("."), RANKFFT_ERROR_SYSTEM, "cannot write .");
    assert_fails(file_check_writable(""), RANKFFT_ERROR_ARGUMENT, "empty");
    assert_ok(file_check_writable("result"));
    assert_int_equal(scratch_count("*") + scratch_count(".r*"), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_replaced_file_keeps_its_mode_and_its_links),
        scratch_test(a_killed_writer_leaves_the_earlier_file),
        scratch_test(no_source_is_replaced_unless_all_fit),
        scratch_test(a_bad_path_is_known_before_writing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
