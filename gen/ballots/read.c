/* From a file's bytes to the reader of its format. */
#include "ballots/formats.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"

enum { MAX_FILE_BYTES = 1000000000 };

static rankfft_status read_text(rankfft_ballots *ballots, const BallotFile *file) {
    if (!preflib_recognise(file->text))
        return FAIL(RANKFFT_ERROR_DATA, "%s is not a PrefLib file", file->name);
    return preflib_read(ballots, file);
}

static rankfft_status read_content(rankfft_ballots *ballots, Text *content, const char *name,
                                   const rankfft_reading *reading) {
    Encoding encoding = {reading->encoding, false};
    TRY(decode_text(content, &encoding, name));
    BallotFile file = {{content->bytes, content->bytes + content->length}, name, reading};
    TRY(read_text(ballots, &file));
    TRY(ballots->title.status);
    return ballots->description.status;
}

static rankfft_status finish(rankfft_ballots **ballots, Text *content, rankfft_status status,
                             const char *name, const rankfft_reading *reading) {
    static const rankfft_reading defaults;
    *ballots = NULL;
    if (status == RANKFFT_OK) {
        *ballots = memory_new(1, sizeof **ballots);
        status = *ballots ? read_content(*ballots, content, name, reading ? reading : &defaults)
                          : RANKFFT_ERROR_MEMORY;
    }
    text_clear(content);
    if (status != RANKFFT_OK) {
        rankfft_ballots_destroy(*ballots);
        *ballots = NULL;
    }
    return status;
}

rankfft_status rankfft_ballots_read(rankfft_ballots **ballots, const char *path,
                                    const rankfft_reading *reading) {
    Text content = {0};
    rankfft_status status = file_read(&content, path, MAX_FILE_BYTES);
    return finish(ballots, &content, status, file_display_name(path), reading);
}

rankfft_status rankfft_ballots_parse(rankfft_ballots **ballots, const void *bytes, size_t size,
                                     const char *name, const rankfft_reading *reading) {
    Text content = {0};
    name = name ? name : "the data";
    if (size > MAX_FILE_BYTES)
        content.status = FAIL(RANKFFT_ERROR_LIMIT, "%s is larger than the limit of 1.0 GB", name);
    text_append(&content, bytes, size);
    return finish(ballots, &content, content.status, name, reading);
}
