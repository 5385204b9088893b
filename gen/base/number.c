#include "base/number.h"

#include "base/decimal.h"

#include <float.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
    double value;
    int length;
    if (decimal_read(&value, &length, text)) {
        if (end)
            *end = strchr(text, *text) + length; /* strchr sheds the const, as strtod does */
        return value;
    }
    locale_t before = enter_c_locale();
    value = strtod(text, end);
    leave_c_locale(before);
    return value;
}

static char *format_exactly(char buffer[NUMBER_TEXT_SIZE], double value, const FloatFormat *format) {
    if (decimal_write(buffer, value, format))
        return buffer;
    for (int digits = format->least_digits; digits <= format->most_digits; digits++) {
        number_snprintf(buffer, NUMBER_TEXT_SIZE, "%.*g", digits, value);
        double read = number_strtod(buffer, NULL);
        if ((format->bits == FLT_MANT_DIG ? (float)read : read) == value)
            break;
    }
    return buffer;
}

char *number_format(char buffer[NUMBER_TEXT_SIZE], double value) {
    return format_exactly(buffer, value, &(FloatFormat){DBL_MANT_DIG, DBL_DIG, DBL_DECIMAL_DIG});
}

char *number_format_float(char buffer[NUMBER_TEXT_SIZE], float value) {
    return format_exactly(buffer, value, &(FloatFormat){FLT_MANT_DIG, FLT_DIG, FLT_DECIMAL_DIG});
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
