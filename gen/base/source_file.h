/* The files of a generated program: .c units, and the .h files that they include by name. */
#ifndef BASE_SOURCE_FILE_H
#define BASE_SOURCE_FILE_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *name; /* without a folder */
    char *text;
} SourceFile;

bool source_file_is_unit(const SourceFile *file);

/* Creates the folder if need be. No file is replaced until all are written. */
rankfft_status source_files_write(const char *folder, const SourceFile *files, size_t count);

#endif
