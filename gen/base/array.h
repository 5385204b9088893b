/* Growing arrays of any type. Start from {0}, and free the member at. */
#ifndef BASE_ARRAY_H
#define BASE_ARRAY_H

#include "base/memory.h"

#define ARRAY(Type)                                                                                          \
    struct {                                                                                                 \
        Type *at;                                                                                            \
        size_t count, capacity;                                                                              \
    }

/* Gives a status. The element must not be read from the array itself. */
#define ARRAY_APPEND(array, ...)                                                                             \
    (memory_reserve(&(array).at, &(array).capacity, (array).count + 1, sizeof *(array).at) == RANKFFT_OK     \
         ? ((array).at[(array).count++] = (__VA_ARGS__), RANKFFT_OK)                                         \
         : RANKFFT_ERROR_MEMORY)

#endif
