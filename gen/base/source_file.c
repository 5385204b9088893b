#include "base/source_file.h"

#include "base/file.h"
#include "base/memory.h"

#include <string.h>

bool source_file_is_unit(const SourceFile *file) {
    const char *extension = strrchr(file->name, '.');
    return extension && strcmp(extension, ".c") == 0;
}

static rankfft_status write_uncommitted(NewFile *written, const char *folder, const SourceFile *file) {
    Text path = {0};
    text_printf(&path, "%s/%s", folder, file->name);
    rankfft_status status = path.status == RANKFFT_OK ? new_file_open(written, path.bytes) : path.status;
    if (status == RANKFFT_OK && (fputs(file->text, written->stream) < 0 || fflush(written->stream) != 0))
        status = FAIL_SYSTEM("cannot write %s", path.bytes);
    text_clear(&path);
    return status;
}

rankfft_status source_files_write(const char *folder, const SourceFile *files, size_t count) {
    if (!*folder)
        return FAIL(RANKFFT_ERROR_ARGUMENT, "the name of the folder is empty; the current one is '.'");
    TRY(file_make_folders(folder, 0777));
    NewFile *written = memory_new(count, sizeof *written);
    if (!written)
        return RANKFFT_ERROR_MEMORY;
    rankfft_status status = RANKFFT_OK;
    for (size_t i = 0; i < count && status == RANKFFT_OK; i++)
        status = write_uncommitted(&written[i], folder, &files[i]);
    for (size_t i = 0; i < count; i++) {
        if (status == RANKFFT_OK)
            status = new_file_commit(&written[i]);
        else
            new_file_abandon(&written[i]);
    }
    free(written);
    return status;
}
