/* Exact conversion between binary and decimal in 128-bit integers, for numbers of everyday magnitude. It
 * gives what the C library gives, many times sooner; where it returns false, ask the C library. */
#ifndef BASE_DECIMAL_H
#define BASE_DECIMAL_H

#include <stdbool.h>

typedef struct {
    int bits;                      /* of the mantissa */
    int least_digits, most_digits; /* the most are enough for any value to read back */
} FloatFormat;

/* As "%.*g" with the first number of digits that reads back as the same value of the format. */
bool decimal_write(char *text, double value, const FloatFormat *format);

/* As strtod, for plain decimals. Sets how many characters it took. */
bool decimal_read(double *value, int *length, const char *text);

#endif
