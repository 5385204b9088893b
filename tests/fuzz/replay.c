/* Runs a fuzz target on every file of a folder, in place of libFuzzer. */
#include "base/file.h"

#include <glob.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The copy has no slack, so that a sanitizer sees a read past its end. */
static int replay(const char *path) {
    Text content = {0};
    uint8_t *data =
        file_read(&content, path, 1 << 24) == RANKFFT_OK ? malloc(content.length + !content.length) : NULL;
    int failed = !data;
    if (data) {
        memcpy(data, text_string(&content), content.length);
        LLVMFuzzerTestOneInput(data, content.length);
    }
    free(data);
    text_clear(&content);
    return failed;
}

int main(int argc, char **argv) {
    glob_t found;
    if (argc != 2 || chdir(argv[1]) != 0 || glob("*", 0, NULL, &found) != 0) {
        fprintf(stderr, "usage: %s FOLDER, with at least one input in it\n", argv[0]);
        return 2;
    }
    int failed = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        fprintf(stderr, "%s\n", found.gl_pathv[i]);
        failed |= replay(found.gl_pathv[i]);
    }
    globfree(&found);
    return failed;
}
