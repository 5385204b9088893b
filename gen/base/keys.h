/* A hash table that numbers byte strings 0, 1, 2 ... as they first come, so that what belongs to a key
 * lives in plain arrays and no result depends on hashing. Start from {0}. */
#ifndef BASE_KEYS_H
#define BASE_KEYS_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t offset;
    uint32_t length, hash;
} Key;

typedef struct {
    size_t count;
    Key *keys;
    size_t key_capacity;
    char *bytes;
    size_t byte_count, byte_capacity;
    uint32_t *slots; /* a key's number plus 1 below some bits of its hash, or 0 */
    size_t slot_count;
} Keys;

/* The number of a key, which is new if it equals the count before the call. The key must not be one
 * that keys_at gave. */
rankfft_status keys_add(size_t *number, Keys *keys, const void *key, size_t length);

bool keys_find(size_t *number, const Keys *keys, const void *key, size_t length);

/* Starts to fetch the memory that adding or finding the key will need. */
void keys_prefetch(const Keys *keys, const void *key, size_t length);

/* A key, aligned to 8 bytes and followed by a 0 byte; valid until the next keys_add. */
const void *keys_at(const Keys *keys, size_t number);
size_t keys_length(const Keys *keys, size_t number);

void keys_clear(Keys *keys);

/* The table's hash: quick, and no defence against an adversary. */
uint64_t keys_hash(const void *key, size_t length);

#endif
