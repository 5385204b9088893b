#include "base/text.h"

#include "base/memory.h"
#include "base/number.h"

#include <string.h>

static int make_room(Text *text, size_t more) {
    if (text->status == RANKFFT_OK)
        text->status = memory_reserve(&text->bytes, &text->capacity, text->length + more + 1, 1);
    return text->status == RANKFFT_OK;
}

void text_append(Text *text, const char *bytes, size_t length) {
    if (!make_room(text, length))
        return;
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_puts(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_put_integer(Text *text, long long number) {
    char digits[24], *first = digits + sizeof digits;
    for (long long rest = number; rest || first == digits + sizeof digits; rest /= 10)
        *--first = (char)('0' + llabs(rest % 10));
    if (number < 0)
        *--first = '-';
    text_append(text, first, (size_t)(digits + sizeof digits - first));
}

void text_vprintf(Text *text, const char *format, va_list given) {
    size_t length = 128;
    while (make_room(text, length)) {
        size_t room = text->capacity - text->length;
        va_list arguments;
        va_copy(arguments, given);
        length = (size_t)number_vsnprintf(text->bytes + text->length, room, format, arguments);
        va_end(arguments);
        if (length < room) {
            text->length += length;
            return;
        }
        text->bytes[text->length] = '\0';
        if (length == (size_t)-1)
            text->status = FAIL(RANKFFT_ERROR_LIMIT, "a piece of text is too long to format");
    }
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

rankfft_status text_release(char **string, Text *text) {
    text_append(text, "", 0);
    rankfft_status status = text->status;
    *string = NULL;
    if (status == RANKFFT_OK) {
        *string = text->bytes;
        text->bytes = NULL;
    }
    text_clear(text);
    return status;
}

void text_clear(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}
