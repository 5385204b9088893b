/* An analysis written out. Each function gives a UTF-8 string, to be freed with rankfft_free, in which the
 * names of items are escaped as the format needs. docs/analysis.md describes the formats. */
#ifndef RANKFFT_REPORT_H
#define RANKFFT_REPORT_H

#include <rankfft/analysis.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    RANKFFT_REPORT_SUMMARY = 0, /* a short text for a terminal */
    RANKFFT_REPORT_JSON = 1,
    RANKFFT_REPORT_HTML = 2 /* one page that needs no other file */
} rankfft_report;

/* Tidy tables: one observation a row. */
typedef enum {
    RANKFFT_TABLE_COMPONENTS = 0, /* a row for each component of each design */
    RANKFFT_TABLE_ITEMS = 1,      /* for each item */
    RANKFFT_TABLE_PLACES = 2,     /* for each item and place */
    RANKFFT_TABLE_LENGTHS = 3,    /* for each length of ballot */
    RANKFFT_TABLE_EFFECTS = 4,    /* for each design, item and tier */
    RANKFFT_TABLE_PAIRS = 5,      /* for each design, pair of items and pair of tiers */
    RANKFFT_TABLE_ROOK = 6        /* for each component on the rook monoid */
} rankfft_table;

/* A report on the whole analysis. */
RANKFFT_API rankfft_status rankfft_analysis_report(char **text, const rankfft_analysis *analysis,
                                                   rankfft_report report);

/* One table, as CSV if csv is nonzero and else as aligned text. */
RANKFFT_API rankfft_status rankfft_analysis_table(char **text, const rankfft_analysis *analysis,
                                                  rankfft_table table, int csv);

#ifdef __cplusplus
}
#endif
#endif
