#include "jit/libtcc.h"

#include "base/memory.h"
#include "base/text.h"

#include <pthread.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

#pragma GCC visibility push(hidden)
#include <libtcc.h>
#pragma GCC visibility pop

typedef struct {
    TccImage *image;
    TCCState *state;
    Text unit;
    rankfft_status status;
} Compilation;

/* libtcc keeps its state in globals, and so must we. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static jmp_buf out_of_memory;
static bool abandoned;

/* The stand-ins that cmake/Libtcc.cmake links libtcc to. */
FILE *libtcc_stdout, *libtcc_stderr;
char **libtcc_environ;
void *libtcc_realloc(void *memory, size_t size);
void *libtcc_malloc(size_t size);
void *libtcc_calloc(size_t count, size_t size);

/* Given NULL, libtcc would print and exit. */
void *libtcc_realloc(void *memory, size_t size) {
    memory = reallocarray(memory, size, 1);
    if (!memory && size)
        longjmp(out_of_memory, 1);
    return memory;
}

void *libtcc_malloc(size_t size) {
    return libtcc_realloc(NULL, size);
}

void *libtcc_calloc(size_t count, size_t size) {
    return memset(libtcc_malloc(count * size + 1), 0, count * size);
}

static const SourceFile *included_file(const char *line, const SourceFile *files, size_t count) {
    line += strspn(line, " \t");
    if (*line != '#')
        return NULL;
    line += 1 + strspn(line + 1, " \t");
    if (strncmp(line, "include", strlen("include")) != 0)
        return NULL;
    line += strlen("include");
    line += strspn(line, " \t");
    for (size_t i = 0; *line == '"' && i < count; i++) {
        size_t length = strlen(files[i].name);
        if (strncmp(line + 1, files[i].name, length) == 0 && line[length + 1] == '"')
            return &files[i];
    }
    return NULL;
}

/* Appends a file with the files that it includes in place. Only a cycle can nest deeper than there are
 * files, and its guards make the rest empty. */
static void expand(Text *unit, const SourceFile *file, const SourceFile *files, size_t count, size_t depth) {
    text_printf(unit, "#line 1 \"%s\"\n", file->name);
    size_t number = 1;
    for (const char *line = file->text; *line && depth < count; number++) {
        const char *end = strchrnul(line, '\n');
        const SourceFile *included = included_file(line, files, count);
        if (included) {
            expand(unit, included, files, count, depth + 1);
            text_printf(unit, "#line %zu \"%s\"", number + 1, file->name);
        } else {
            text_append(unit, line, (size_t)(end - line));
        }
        text_puts(unit, "\n");
        line = end + (*end != '\0');
    }
}

static void keep_first_error(void *context, const char *message) {
    Compilation *compilation = context;
    if (compilation->status == RANKFFT_OK)
        compilation->status = FAIL(RANKFFT_ERROR_SYSTEM, "libtcc failed: %s", message);
}

static rankfft_status checked(Compilation *compilation, int result) {
    if (result < 0)
        keep_first_error(compilation, "it gave no reason");
    return compilation->status;
}

static rankfft_status add_symbol(TccImage *image, const char *name, const void *address) {
    size_t number;
    TRY(memory_reserve(&image->addresses, &image->capacity, image->names.count + 1, sizeof address));
    TRY(keys_add(&number, &image->names, name, strlen(name)));
    image->addresses[number] = address;
    return RANKFFT_OK;
}

static void keep_symbol(void *context, const char *name, const void *address) {
    Compilation *compilation = context;
    if (compilation->status == RANKFFT_OK)
        compilation->status = add_symbol(compilation->image, name, address);
}

static rankfft_status offer(Compilation *compilation, const HostSymbol *symbols, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const void *address;
        memcpy(&address, &symbols[i].address, sizeof address);
        TRY(checked(compilation, tcc_add_symbol(compilation->state, symbols[i].name, address)));
    }
    return RANKFFT_OK;
}

static rankfft_status relocate(Compilation *compilation) {
    int size = tcc_relocate(compilation->state, NULL);
    TRY(checked(compilation, size));
    void *code =
        mmap(NULL, (size_t)size, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (code == MAP_FAILED)
        return FAIL_SYSTEM("cannot map executable memory for libtcc's code");
    compilation->image->code = code;
    compilation->image->size = (size_t)size;
    TRY(checked(compilation, tcc_relocate(compilation->state, code)));
    tcc_list_symbols(compilation->state, compilation, keep_symbol);
    return compilation->status;
}

static rankfft_status compile(Compilation *compilation, const SourceFile *files, size_t count,
                              const HostSymbol *symbols, size_t symbol_count) {
    TCCState *state = compilation->state;
    tcc_set_error_func(state, compilation, keep_first_error);
    tcc_set_options(state, "-nostdlib -nostdinc -Wunsupported -DRANKFFT_JIT=1");
    TRY(checked(compilation, tcc_set_output_type(state, TCC_OUTPUT_MEMORY)));
    for (size_t i = 0; i < count; i++) {
        if (!source_file_is_unit(&files[i]))
            continue;
        compilation->unit.length = 0;
        expand(&compilation->unit, &files[i], files, count, 0);
        TRY(compilation->unit.status);
        TRY(checked(compilation, tcc_compile_string(state, compilation->unit.bytes)));
    }
    const HostSymbol implied[] = {{"memset", (ModuleFunction *)memset},
                                  {"memcpy", (ModuleFunction *)memcpy},
                                  {"memmove", (ModuleFunction *)memmove}};
    TRY(offer(compilation, implied, sizeof implied / sizeof *implied));
    TRY(offer(compilation, symbols, symbol_count));
    return relocate(compilation);
}

static rankfft_status compile_or_abandon(Compilation *compilation, const SourceFile *files, size_t count,
                                         const HostSymbol *symbols, size_t symbol_count) {
    if (setjmp(out_of_memory))
        abandoned = true;
    if (abandoned)
        return FAIL(RANKFFT_ERROR_MEMORY, "out of memory inside libtcc, which this process cannot use again");
    libtcc_stdout = stdout;
    libtcc_stderr = stderr;
    compilation->state = tcc_new();
    rankfft_status status = compile(compilation, files, count, symbols, symbol_count);
    tcc_delete(compilation->state);
    return status;
}

rankfft_status libtcc_compile(TccImage *image, const SourceFile *files, size_t count,
                              const HostSymbol *symbols, size_t symbol_count) {
    Compilation compilation = {.image = image};
    pthread_mutex_lock(&lock);
    rankfft_status status = compile_or_abandon(&compilation, files, count, symbols, symbol_count);
    pthread_mutex_unlock(&lock);
    text_clear(&compilation.unit);
    return status;
}

const void *libtcc_symbol(const TccImage *image, const char *name) {
    size_t number;
    return keys_find(&number, &image->names, name, strlen(name)) ? image->addresses[number] : NULL;
}

void libtcc_clear(TccImage *image) {
    if (image->code)
        munmap(image->code, image->size);
    keys_clear(&image->names);
    free(image->addresses);
    *image = (TccImage){0};
}
