/* Lists of what Koyama's bound is made from, for every step of ODIF on S_n. */
#ifndef REPORT_COSETS_H
#define REPORT_COSETS_H

#include "report/table.h"

typedef enum { LIST_COSETS, LIST_MALM, LIST_FREQUENCIES } CosetList;

/* Matrices are grids in aligned text, and a row for each nonzero entry in the other formats. */
rankfft_status cosets_write(Text *text, int n, CosetList list, TableFormat format);

#endif
