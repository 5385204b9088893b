/* Reading whole files, and writing files so that a failure leaves the earlier one as it was. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/text.h"

#include <stdio.h>

/* "standard input" for NULL or "-", else the path: what messages call the file. */
const char *file_display_name(const char *path);

/* Appends a file of at most limit bytes to content. NULL or "-" is standard input. */
rankfft_status file_read(Text *content, const char *path, size_t limit);

/* Creates a folder and those above it, with the given permissions less the umask. */
rankfft_status file_make_folders(const char *path, unsigned mode);

/* A file being written. Write to stream, then either commit or abandon; both free everything. */
typedef struct {
    FILE *stream;
    char *path, *temporary;
} NewFile;

/* NULL or "-" is standard output. A device or pipe is written in place. */
rankfft_status new_file_open(NewFile *file, const char *path);
rankfft_status new_file_commit(NewFile *file);
void new_file_abandon(NewFile *file);

/* Open, write and commit; or the text's own failure. */
rankfft_status file_write(const char *path, const Text *content);

#endif
