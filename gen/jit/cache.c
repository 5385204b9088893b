#include "jit/cache.h"

#include "base/file.h"
#include "base/keys.h"
#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

/* RANKFFT_CACHE may name a folder with other files in it: only these are ever removed. */
#define ENTRY_PATTERN "rankfft-????????????????.so"
#define WORKSHOP_PATTERN "rankfft-build-??????"

enum {
    WORKSHOP_BYTES = 32 << 20, /* the free space that makes a cache worth building in */
    WORKSHOP_GRACE = 60        /* seconds in which a new workshop need not be locked yet */
};

static void path_in(char path[CACHE_PATH_SIZE], int folder, const char *name) {
    snprintf(path, CACHE_PATH_SIZE, "/proc/self/fd/%d/%s", folder, name);
}

static int open_folder(int parent, const char *path, int flags) {
    return openat(parent, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC | flags);
}

static bool is_private(const struct stat *about) {
    return about->st_uid == geteuid() && !(about->st_mode & (S_IWGRP | S_IWOTH));
}

static int open_private_folder(int parent, const char *path, int flags) {
    struct stat about;
    int folder = open_folder(parent, path, flags);
    if (folder < 0 || (fstat(folder, &about) == 0 && is_private(&about)))
        return folder;
    close(folder);
    errno = EACCES;
    return -1;
}

static const char *setting(const char *name) {
    const char *value = secure_getenv(name);
    return value && *value ? value : NULL;
}

static int open_cache(bool create) {
    const char *chosen = setting("RANKFFT_CACHE"), *caches = setting("XDG_CACHE_HOME"),
               *home = setting("HOME");
    char path[PATH_MAX];
    int length = chosen                     ? snprintf(path, sizeof path, "%s", chosen)
                 : caches && *caches == '/' ? snprintf(path, sizeof path, "%s/rankfft", caches)
                 : home                     ? snprintf(path, sizeof path, "%s/.cache/rankfft", home)
                                            : PATH_MAX;
    if (length >= PATH_MAX)
        return -1;
    if (create)
        file_make_folders(path, 0700);
    return open_private_folder(AT_FDCWD, path, 0);
}

rankfft_status cache_entry_init(CacheEntry *entry, Text *key) {
    text_printf(key, "generator %s\n", generator_fingerprint);
    *entry = (CacheEntry){.key = *key, .parent = -1, .workshop_folder = -1};
    snprintf(entry->name, sizeof entry->name, "rankfft-%016" PRIx64 ".so",
             keys_hash(key->bytes, key->length));
    return key->status;
}

static bool is_intact(const Text *content, const Text *key) {
    uint64_t checksum;
    if (content->length < key->length + sizeof checksum)
        return false;
    size_t length = content->length - sizeof checksum;
    memcpy(&checksum, content->bytes + length, sizeof checksum);
    return memcmp(content->bytes + length - key->length, key->bytes, key->length) == 0 &&
           keys_hash(content->bytes, length) == checksum;
}

rankfft_status cache_find(CacheEntry *entry) {
    struct stat about;
    entry->parent = open_cache(false);
    path_in(entry->path, entry->parent, entry->name);
    if (entry->parent < 0 || lstat(entry->path, &about) != 0 || !S_ISREG(about.st_mode) ||
        !is_private(&about))
        return RANKFFT_ERROR_SYSTEM;
    Text content = {0};
    rankfft_status status = file_read(&content, entry->path, CACHE_MOST_BYTES);
    if (status == RANKFFT_OK && !is_intact(&content, &entry->key))
        status = RANKFFT_ERROR_SYSTEM;
    if (status == RANKFFT_OK)
        utimensat(entry->parent, entry->name, NULL, 0); /* marks it as recently used */
    text_clear(&content);
    return status;
}

/* The lock tells other processes that the workshop's owner is alive. */
static bool open_workshop(CacheEntry *entry) {
    char path[CACHE_PATH_SIZE];
    path_in(path, entry->parent, "rankfft-build-XXXXXX");
    if (!mkdtemp(path))
        return false;
    snprintf(entry->workshop_name, sizeof entry->workshop_name, "%s", strrchr(path, '/') + 1);
    entry->workshop_folder = open_private_folder(entry->parent, entry->workshop_name, O_NOFOLLOW);
    if (entry->workshop_folder < 0) {
        rmdir(path);
        return false;
    }
    flock(entry->workshop_folder, LOCK_EX | LOCK_NB);
    path_in(entry->workshop, entry->workshop_folder, ".");
    return true;
}

/* Code cannot be loaded from a file system that is mounted noexec. */
static bool can_build_in(int folder, double bytes) {
    struct statvfs disk;
    if (folder < 0 || fstatvfs(folder, &disk) != 0)
        return false;
    errno = disk.f_flag & ST_NOEXEC ? EPERM : ENOSPC;
    return !(disk.f_flag & ST_NOEXEC) && (double)disk.f_bavail * (double)disk.f_frsize >= bytes;
}

rankfft_status cache_begin(CacheEntry *entry) {
    entry->parent = open_cache(true);
    entry->is_kept = can_build_in(entry->parent, WORKSHOP_BYTES) && open_workshop(entry);
    if (entry->is_kept)
        return RANKFFT_OK;
    if (entry->parent >= 0)
        close(entry->parent);
    const char *temporary = setting("TMPDIR");
    temporary = temporary ? temporary : "/tmp";
    entry->parent = open_folder(AT_FDCWD, temporary, 0);
    if (can_build_in(entry->parent, 0) && open_workshop(entry))
        return RANKFFT_OK;
    return FAIL_SYSTEM(
        "there is no usable cache (RANKFFT_CACHE), and code cannot be built and run in %s (TMPDIR)",
        temporary);
}

static DIR *list_folder(int folder) {
    char path[CACHE_PATH_SIZE];
    path_in(path, folder, ".");
    return opendir(path);
}

static void remove_workshop(int parent, const char *name, int workshop) {
    DIR *list = list_folder(workshop);
    for (const struct dirent *file; list && (file = readdir(list));)
        unlinkat(workshop, file->d_name, 0);
    if (list)
        closedir(list);
    unlinkat(parent, name, AT_REMOVEDIR);
}

static void remove_if_deserted(int cache, const char *name) {
    int workshop = open_folder(cache, name, O_NOFOLLOW);
    if (workshop < 0)
        return;
    if (flock(workshop, LOCK_EX | LOCK_NB) == 0)
        remove_workshop(cache, name, workshop);
    close(workshop);
}

typedef struct {
    char name[sizeof ENTRY_PATTERN];
    time_t used;
    off_t bytes;
} Kernel;

static int latest_first(const void *left, const void *right) {
    time_t a = ((const Kernel *)left)->used, b = ((const Kernel *)right)->used;
    return (a < b) - (a > b);
}

/* Keeps the given entry and the latest others that fit, and clears up after killed processes. */
static rankfft_status prune(int cache, const char *kept) {
    Kernel *kernels = NULL;
    size_t count = 0, capacity = 0;
    off_t total = 0;
    rankfft_status status = RANKFFT_OK;
    DIR *list = list_folder(cache);
    for (const struct dirent *file; list && status == RANKFFT_OK && (file = readdir(list));) {
        struct stat about;
        if (fstatat(cache, file->d_name, &about, AT_SYMLINK_NOFOLLOW) != 0)
            continue;
        if (strcmp(file->d_name, kept) == 0) {
            total = about.st_size;
        } else if (fnmatch(WORKSHOP_PATTERN, file->d_name, 0) == 0) {
            if (time(NULL) - about.st_mtime > WORKSHOP_GRACE)
                remove_if_deserted(cache, file->d_name);
        } else if (fnmatch(ENTRY_PATTERN, file->d_name, 0) == 0 &&
                   (status = memory_reserve(&kernels, &capacity, count + 1, sizeof *kernels)) == RANKFFT_OK) {
            kernels[count] = (Kernel){.used = about.st_mtime, .bytes = about.st_size};
            memcpy(kernels[count++].name, file->d_name, sizeof ENTRY_PATTERN - 1);
        }
    }
    if (list)
        closedir(list);
    if (count)
        qsort(kernels, count, sizeof *kernels, latest_first);
    for (size_t i = 0; i < count; i++)
        if ((total += kernels[i].bytes) > CACHE_MOST_BYTES)
            unlinkat(cache, kernels[i].name, 0);
    free(kernels);
    return status;
}

/* The loader ignores what follows a library. */
static rankfft_status seal(const CacheEntry *entry) {
    Text content = {0};
    rankfft_status status = file_read(&content, entry->path, CACHE_MOST_BYTES);
    text_append(&content, entry->key.bytes, entry->key.length);
    uint64_t checksum = keys_hash(content.bytes, content.length);
    text_append(&content, (const char *)&checksum, sizeof checksum);
    if (status == RANKFFT_OK)
        status = file_write(entry->path, &content);
    if (status == RANKFFT_OK && chmod(entry->path, 0600) != 0)
        status = RANKFFT_ERROR_SYSTEM;
    text_clear(&content);
    return status;
}

/* A library that cannot be kept is loaded from the workshop. */
rankfft_status cache_store(CacheEntry *entry) {
    path_in(entry->path, entry->workshop_folder, entry->name);
    if (!entry->is_kept)
        return RANKFFT_OK;
    rankfft_status status = seal(entry);
    if (status != RANKFFT_OK ||
        renameat(entry->workshop_folder, entry->name, entry->parent, entry->name) != 0)
        return status == RANKFFT_ERROR_MEMORY ? status : RANKFFT_OK;
    path_in(entry->path, entry->parent, entry->name);
    return prune(entry->parent, entry->name);
}

void cache_entry_clear(CacheEntry *entry) {
    if (entry->workshop_folder >= 0) {
        remove_workshop(entry->parent, entry->workshop_name, entry->workshop_folder);
        close(entry->workshop_folder);
    }
    if (entry->parent >= 0)
        close(entry->parent);
    text_clear(&entry->key);
}
