/* The files of a design. */
#ifndef EMIT_SOURCE_H
#define EMIT_SOURCE_H

#include "base/array.h"
#include "base/source_file.h"
#include "factor/options.h"

#include <rankfft/source.h>

struct rankfft_source {
    ARRAY(SourceFile) files;
};

/* The options must be resolved. libtcc has no use for codelets on vectors, so its text leaves them out. */
rankfft_status source_create(rankfft_source **source, const rankfft_space *space,
                             const rankfft_options *options, const char *name, bool with_codelets);

#endif
