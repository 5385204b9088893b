/* The Matrix Market exchange format (Boisvert, Pozo and Remington, 1996), which counts from 1. */
#include "base/file.h"
#include "base/number.h"

#include <rankfft/matrix.h>

rankfft_status rankfft_matrix_write(const rankfft_matrix *matrix, const char *path) {
    NewFile file;
    TRY(new_file_open(&file, path));
    size_t size = rankfft_matrix_size(matrix);
    const size_t *starts = rankfft_matrix_row_starts(matrix);
    fprintf(file.stream, "%%%%MatrixMarket matrix coordinate real general\n%zu %zu %zu\n", size, size,
            starts[size]);
    char digits[NUMBER_TEXT_SIZE];
    for (size_t row = 0; row < size && !ferror(file.stream); row++)
        for (size_t entry = starts[row]; entry < starts[row + 1]; entry++)
            fprintf(file.stream, "%zu %zu %s\n", row + 1, (size_t)rankfft_matrix_columns(matrix)[entry] + 1,
                    number_format(digits, rankfft_matrix_values(matrix)[entry]));
    return new_file_commit(&file);
}
