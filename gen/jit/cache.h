/* The folder of compiled kernels. An entry is a shared library, followed by its whole key and a checksum.
 * It is built in a workshop, a private folder of its own, and arrives by one rename.
 *
 * Folders are checked once they are open, and from then on reached only through /proc/self/fd, so that
 * nobody can put another in their place. */
#ifndef JIT_CACHE_H
#define JIT_CACHE_H

#include "base/text.h"

#include <stdbool.h>

enum { CACHE_MOST_BYTES = 256 << 20, CACHE_PATH_SIZE = 96 };

/* A hash of the generator's sources, which the build writes. */
extern const char generator_fingerprint[];

typedef struct {
    Text key;
    char name[32];
    char path[CACHE_PATH_SIZE];     /* of the library, after cache_find or cache_store */
    char workshop[CACHE_PATH_SIZE]; /* after cache_begin */
    char workshop_name[32];
    int parent, workshop_folder; /* descriptors, or -1 */
    bool is_kept;                /* the parent is the cache, and not the folder of temporary files */
} CacheEntry;

/* Takes the key over. Clear the entry whatever this returns. */
rankfft_status cache_entry_init(CacheEntry *entry, Text *key);

/* RANKFFT_ERROR_SYSTEM unless the cache is private and holds this entry intact. */
rankfft_status cache_find(CacheEntry *entry);

/* Makes the workshop: in the cache or, if that is unusable, among the temporary files. */
rankfft_status cache_begin(CacheEntry *entry);

/* Moves the library entry->name from the workshop into the cache, and drops the least recently used. */
rankfft_status cache_store(CacheEntry *entry);

/* Also removes the workshop. */
void cache_entry_clear(CacheEntry *entry);

#endif
