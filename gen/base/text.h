/* A growing string. Start from {0}. A failed allocation sticks, so that a writer appends freely and
 * looks at status once at the end. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/error.h"

#include <stdarg.h>
#include <stddef.h>

typedef struct {
    char *bytes;
    size_t length, capacity;
    rankfft_status status;
} Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_puts(Text *text, const char *string);

/* As "%lld", but several times faster. */
void text_put_integer(Text *text, long long number);

/* Formats in the C locale. */
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vprintf(Text *text, const char *format, va_list given) __attribute__((format(printf, 2, 0)));

/* The content, ended by a 0 byte; never NULL. */
const char *text_string(const Text *text);

/* Hands the content to the caller, or reports the failure. Either way the text is cleared. */
rankfft_status text_release(char **string, Text *text);

void text_clear(Text *text);

#endif
