/* The files of templates/ and runtime/, built into the library. A hole in a template is ${name}. */
#ifndef BASE_TEMPLATE_H
#define BASE_TEMPLATE_H

#include "base/text.h"

typedef struct {
    const char *name, *value;
} Hole;

/* Ended by {NULL, NULL}. A name is a path from the top of the project; the build writes the table. */
extern const Hole embedded_files[];

/* Appends an embedded file with its holes filled as they are: escaping is the caller's job. holes is
 * ended by {NULL, NULL}, or NULL. An unknown file or hole fails the text. */
void template_fill(Text *text, const char *path, const Hole *holes);

#endif
