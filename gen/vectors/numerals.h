/* Vectors as text. docs/transform.md has the rules. */
#ifndef VECTORS_NUMERALS_H
#define VECTORS_NUMERALS_H

#include "vectors/array.h"

/* Reads into an array that array_describe made. start is what has been read of the input already. */
rankfft_status numerals_read(rankfft_array *array, const Input *input, const char *start, size_t length);

/* Stops at the first failure, which the stream remembers. */
void numerals_write(FILE *stream, const rankfft_array *array, const Progress *progress);

#endif
