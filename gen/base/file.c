#include "base/file.h"

#include "base/memory.h"
#include "base/number.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_standard(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

const char *file_display_name(const char *path) {
    return is_standard(path) ? "standard input" : path;
}

static rankfft_status read_stream(Text *content, FILE *stream, const char *name, size_t limit) {
    struct stat about;
    bool too_long =
        fstat(fileno(stream), &about) == 0 && S_ISREG(about.st_mode) && (size_t)about.st_size > limit;
    char buffer[1 << 14];
    for (size_t got = 1, total = 0; got > 0 && !too_long && content->status == RANKFFT_OK;) {
        got = fread(buffer, 1, sizeof buffer, stream);
        text_append(content, buffer, got);
        total += got;
        too_long = total > limit;
    }
    if (too_long)
        return FAIL(RANKFFT_ERROR_LIMIT, "%s is larger than the limit of %s", name,
                    number_format_bytes(buffer, (double)limit));
    return ferror(stream) ? FAIL_SYSTEM("cannot read %s", name) : content->status;
}

rankfft_status file_read(Text *content, const char *path, size_t limit) {
    FILE *stream = is_standard(path) ? stdin : fopen(path, "rbe");
    if (!stream)
        return FAIL_SYSTEM("cannot open %s", path);
    rankfft_status status = read_stream(content, stream, file_display_name(path), limit);
    if (stream != stdin)
        fclose(stream);
    return status;
}

rankfft_status file_make_folders(const char *path, unsigned mode) {
    size_t length = strlen(path);
    char *prefix = memory_copy(path, length);
    if (!prefix)
        return RANKFFT_ERROR_MEMORY;
    rankfft_status status = RANKFFT_OK;
    for (size_t end = 1; end <= length && status == RANKFFT_OK; end++) {
        if (end < length && path[end] != '/')
            continue;
        prefix[end] = '\0';
        if (mkdir(prefix, mode) != 0 && errno != EEXIST)
            status = FAIL_SYSTEM("cannot create the folder %s", prefix);
        prefix[end] = path[end];
    }
    free(prefix);
    return status;
}

static rankfft_status open_temporary(NewFile *file) {
    static atomic_uint serial;
    Text name = {0};
    text_printf(&name, "%s.%ld-%u.tmp", file->path, (long)getpid(), atomic_fetch_add(&serial, 1));
    TRY(text_release(&file->temporary, &name));
    file->stream = fopen(file->temporary, "wbxe");
    return file->stream ? RANKFFT_OK : FAIL_SYSTEM("cannot write %s", file->path);
}

rankfft_status new_file_open(NewFile *file, const char *path) {
    *file = (NewFile){0};
    if (is_standard(path)) {
        file->stream = stdout;
        return RANKFFT_OK;
    }
    file->path = memory_copy(path, strlen(path));
    if (!file->path)
        return RANKFFT_ERROR_MEMORY;
    struct stat about;
    rankfft_status status = RANKFFT_OK;
    if (stat(path, &about) != 0 || S_ISREG(about.st_mode))
        status = open_temporary(file);
    else if (!(file->stream = fopen(path, "wbe")))
        status = FAIL_SYSTEM("cannot write %s", path);
    if (status != RANKFFT_OK)
        new_file_abandon(file);
    return status;
}

rankfft_status new_file_commit(NewFile *file) {
    bool failed = fflush(file->stream) != 0 || ferror(file->stream);
    if (!failed && file->temporary)
        failed = rename(file->temporary, file->path) != 0;
    rankfft_status status =
        failed ? FAIL_SYSTEM("cannot write %s", file->path ? file->path : "to standard output") : RANKFFT_OK;
    if (!failed) {
        free(file->temporary);
        file->temporary = NULL;
    }
    new_file_abandon(file);
    return status;
}

void new_file_abandon(NewFile *file) {
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->stream && file->temporary)
        unlink(file->temporary);
    free(file->path);
    free(file->temporary);
    *file = (NewFile){0};
}

rankfft_status file_write(const char *path, const Text *content) {
    NewFile file;
    TRY(content->status);
    TRY(new_file_open(&file, path));
    fwrite(text_string(content), 1, content->length, file.stream);
    return new_file_commit(&file);
}
