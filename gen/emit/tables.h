/* The tables of a program as C. */
#ifndef EMIT_TABLES_H
#define EMIT_TABLES_H

#include "plan/program.h"

/* name is the design's if the program has its codelets, else NULL. */
void tables_print_recursion(Text *text, const Recursion *recursion, const char *name);

void tables_print_product(Text *text, const Product *product, size_t size);

#endif
