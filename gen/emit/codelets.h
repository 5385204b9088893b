/* Codelets as C. */
#ifndef EMIT_CODELETS_H
#define EMIT_CODELETS_H

#include "plan/program.h"

/* The core of a small space. */
void codelets_print_straight(Text *text, const Program *program);

/* The file with the codelets of one direction. */
void codelets_print_unit(Text *text, const Program *program, bool inverse, const char *name,
                         const char *banner);

#endif
