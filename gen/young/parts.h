/* Lists of positive integers as users write them: "3,1,1", "1^3,9" or "(4, 2)". */
#ifndef YOUNG_PARTS_H
#define YOUNG_PARTS_H

#include "base/text.h"

/* The most that the parts may add up to. */
enum { PARTS_MAX_SUM = 1000000 };

/* Reads at least one part into a new array. what names the list in messages, such as "shape". */
rankfft_status parts_parse(int **parts, int *count, const char *text, const char *what);

/* The same with zeros allowed; "", "()" and "[]" have no parts, and *parts may then be NULL. */
rankfft_status parts_parse_naturals(int **parts, int *count, const char *text, const char *what);

/* Writes runs of three and more with an exponent: "1^3,9". */
void parts_print(Text *text, const int *parts, int count);

#endif
