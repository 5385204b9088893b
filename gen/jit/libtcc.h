/* libtcc, made fit for a library: one compilation at a time, no files, no printing and no exit. */
#ifndef JIT_LIBTCC_H
#define JIT_LIBTCC_H

#include "base/keys.h"
#include "jit/module.h"

/* Code in memory of our own, so that nothing of libtcc outlives a compilation. Start from {0}. */
typedef struct {
    void *code;
    size_t size;
    Keys names;
    const void **addresses; /* by the number of the name */
    size_t capacity;
} TccImage;

/* As module_compile_tcc. Clear the image whatever it returns. */
rankfft_status libtcc_compile(TccImage *image, const SourceFile *files, size_t count,
                              const HostSymbol *symbols, size_t symbol_count);

const void *libtcc_symbol(const TccImage *image, const char *name);
void libtcc_clear(TccImage *image);

#endif
