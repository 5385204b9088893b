#include "base/number.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

/* The C locale is a static object in glibc and musl, so that asking for it is quick and cannot fail. */
static locale_t enter_c_locale(void) {
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static void leave_c_locale(locale_t before) {
    freelocale(uselocale(before));
}

int number_vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
    locale_t before = enter_c_locale();
    int length = vsnprintf(buffer, size, format, arguments); // NOLINT(clang-analyzer-valist.Uninitialized)
    leave_c_locale(before);
    return length;
}

int number_snprintf(char *buffer, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = number_vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
    return length;
}

double number_strtod(const char *text, char **end) {
    locale_t before = enter_c_locale();
    double value = strtod(text, end);
    leave_c_locale(before);
    return value;
}

char *number_format(char buffer[NUMBER_TEXT_SIZE], double value) {
    for (int digits = 15; digits <= 17; digits++) {
        number_snprintf(buffer, NUMBER_TEXT_SIZE, "%.*g", digits, value);
        if (digits == 17 || number_strtod(buffer, NULL) == value)
            break;
    }
    return buffer;
}

char *number_format_bytes(char buffer[NUMBER_TEXT_SIZE], double bytes) {
    static const char *const units[] = {"kB", "MB", "GB", "TB", "PB", "EB"};
    if (bytes < 1e3 || bytes >= 1e21) {
        number_snprintf(buffer, NUMBER_TEXT_SIZE, "%.3g bytes", bytes);
        return buffer;
    }
    int unit = 0;
    for (bytes /= 1e3; bytes >= 1e3; unit++)
        bytes /= 1e3;
    number_snprintf(buffer, NUMBER_TEXT_SIZE, "%.1f %s", bytes, units[unit]);
    return buffer;
}
