/* Ballots: rankings of named items, read from a file or built in memory.
 *
 * Equal ballots are kept once, with their total weight. A ballot is as it was cast: tiers are numbered
 * from 1 without gaps, and an item that it leaves out has tier 0, even if it is the only one left out.
 * Items are numbered from 0. All text is UTF-8, and has no control characters. */
#ifndef RANKFFT_BALLOTS_H
#define RANKFFT_BALLOTS_H

#include <rankfft/status.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rankfft_ballots rankfft_ballots;

/* How to read a file. NULL stands for the defaults, which find everything from the content. */
typedef struct rankfft_reading rankfft_reading;

#define RANKFFT_MAX_ITEMS 10000

typedef enum {
    RANKFFT_LAYOUT_AUTO = 0,      /* by content; also the layout of ballots that were built in memory */
    RANKFFT_LAYOUT_RANKS = 1,     /* a column for each item; a cell is its rank */
    RANKFFT_LAYOUT_ORDERINGS = 2, /* a column for each place; a cell names an item */
    RANKFFT_LAYOUT_LISTS = 3,     /* the whole ranking in one cell or line: "a;b;c" or "a > b = c" */
    RANKFFT_LAYOUT_PREFLIB = 4,   /* soc, soi, toc, toi and cat, new and old */
    RANKFFT_LAYOUT_BLT = 5
} rankfft_layout;

typedef enum { RANKFFT_HEADER_AUTO = 0, RANKFFT_HEADER_YES = 1, RANKFFT_HEADER_NO = 2 } rankfft_header;

/* The number that stands for the best item in a table of ranks. */
typedef enum {
    RANKFFT_BEST_AUTO = 0, /* 1; but a file in which every ballot has one 0 is refused as ambiguous */
    RANKFFT_BEST_ONE = 1,  /* and 0 is unranked */
    RANKFFT_BEST_ZERO = 2,
    RANKFFT_BEST_HIGHEST = 3 /* points or ratings */
} rankfft_best;

/* What several items in one place mean. */
typedef enum { RANKFFT_TIES_KEEP = 0, RANKFFT_TIES_OVERVOTE = 1 } rankfft_ties;

typedef enum {
    RANKFFT_FAULT_REPEATED = 0, /* an item in several places keeps its best one */
    RANKFFT_FAULT_SKIPPED = 1,  /* places left open above a ranked item close up */
    RANKFFT_FAULT_OVERVOTE = 2, /* an overvote ends the ballot */
    RANKFFT_FAULT_EMPTY = 3,    /* a ballot that ranks nothing is left out */
    RANKFFT_FAULT_WITHDRAWN = 4 /* a withdrawn candidate is struck from the ballot */
} rankfft_fault;

#define RANKFFT_FAULT_KINDS 5

/* A reading with every default. Its setters copy their text; NULL restores a default. */
RANKFFT_API rankfft_status rankfft_reading_create(rankfft_reading **reading);

/* Frees a reading. Ballots that were read with it do not refer to it. */
RANKFFT_API void rankfft_reading_destroy(rankfft_reading *reading);

/* The layout, for a file that cannot tell ranks from orderings. */
RANKFFT_API void rankfft_reading_set_layout(rankfft_reading *reading, rankfft_layout layout);

/* Whether a table starts with names of columns. */
RANKFFT_API void rankfft_reading_set_header(rankfft_reading *reading, rankfft_header header);

/* Where a table's ranks start. */
RANKFFT_API void rankfft_reading_set_best(rankfft_reading *reading, rankfft_best best);

/* Whether a tie is kept, or ends the ballot as it does under most election laws. */
RANKFFT_API void rankfft_reading_set_ties(rankfft_reading *reading, rankfft_ties ties);

/* What separates a table's cells: an ASCII character, ' ' for runs of blanks, or 0 to find out. */
RANKFFT_API void rankfft_reading_set_separator(rankfft_reading *reading, char separator);

/* The file's encoding, by a name that iconv knows. */
RANKFFT_API rankfft_status rankfft_reading_set_encoding(rankfft_reading *reading, const char *encoding);

/* Which of several ranking questions to read: its number from 1, or part of its title. The default is
 * the first, with a warning that lists them all. */
RANKFFT_API rankfft_status rankfft_reading_set_question(rankfft_reading *reading, const char *question);

/* The columns that hold the ranking: names, numbers from 1 and ranges, such as "3-7,9". */
RANKFFT_API rankfft_status rankfft_reading_set_columns(rankfft_reading *reading, const char *columns);

/* The column of counts or weights, by name or number from 1; "none" counts each row once. */
RANKFFT_API rankfft_status rankfft_reading_set_weight(rankfft_reading *reading, const char *column);

/* For cells that name items: an item, even if no ballot names it or its name is a label such as "None". */
RANKFFT_API rankfft_status rankfft_reading_add_item(rankfft_reading *reading, const char *name);

/* One more cell that means "nothing here", beside "undervote", "skipped", "NA" and the like. */
RANKFFT_API rankfft_status rankfft_reading_add_blank_label(rankfft_reading *reading, const char *label);

/* One more cell that means an overvote. */
RANKFFT_API rankfft_status rankfft_reading_add_overvote_label(rankfft_reading *reading, const char *label);

/* Reads a file; NULL or "-" is standard input. A file that is broken, ambiguous or without ballots gives
 * RANKFFT_ERROR_DATA. */
RANKFFT_API rankfft_status rankfft_ballots_read(rankfft_ballots **ballots, const char *path,
                                                const rankfft_reading *reading);

/* The same from a file's bytes. Messages call it name. */
RANKFFT_API rankfft_status rankfft_ballots_parse(rankfft_ballots **ballots, const void *bytes, size_t size,
                                                 const char *name, const rankfft_reading *reading);

/* No ballots yet, on items with these names. If names is NULL they are "1", "2" and so on. */
RANKFFT_API rankfft_status rankfft_ballots_create(rankfft_ballots **ballots, const char *const *names,
                                                  int items);

/* Adds a ballot from the rank of each item: 1 is best, equal ranks are ties, 0 is unranked. The weight
 * is finite and not negative. */
RANKFFT_API rankfft_status rankfft_ballots_add_ranks(rankfft_ballots *ballots, const int *ranks,
                                                     double weight);

/* Adds a ballot from the items in its places, best first. */
RANKFFT_API rankfft_status rankfft_ballots_add_ordering(rankfft_ballots *ballots, const int *items,
                                                        int places, double weight);

/* Frees ballots, and all text that they gave out. */
RANKFFT_API void rankfft_ballots_destroy(rankfft_ballots *ballots);

/* The number of items. */
RANKFFT_API int rankfft_ballots_items(const rankfft_ballots *ballots);

/* An item's name, which another item may share. */
RANKFFT_API const char *rankfft_ballots_item_name(const rankfft_ballots *ballots, int item);

/* The total weight of the ballots that rank something. */
RANKFFT_API double rankfft_ballots_total(const rankfft_ballots *ballots);

/* The number of distinct ballots. The functions below take a ballot less than this; they are in the
 * order in which they first came. */
RANKFFT_API size_t rankfft_ballots_distinct(const rankfft_ballots *ballots);

/* How many people cast a ballot, or the sum of their weights; positive. */
RANKFFT_API double rankfft_ballots_weight(const rankfft_ballots *ballots, size_t ballot);

/* The sum of the squares of those people's weights, which a test of significance needs. If all weights
 * were whole numbers they count people, and this equals rankfft_ballots_weight. */
RANKFFT_API double rankfft_ballots_squared_weight(const rankfft_ballots *ballots, size_t ballot);

/* The count commonest ballots, by falling weight; count is at most rankfft_ballots_distinct. */
RANKFFT_API void rankfft_ballots_commonest(size_t *order, const rankfft_ballots *ballots, size_t count);

/* A ballot as a word: the tier of each item, or 0. Returns the number of tiers. */
RANKFFT_API int rankfft_ballots_word(int *word, const rankfft_ballots *ballots, size_t ballot);

/* The items that a ballot ranks, best first and ascending within a tie, and the tier of each. Returns
 * how many there are, in time proportional to that. Both arrays need room for all items. */
RANKFFT_API int rankfft_ballots_ordering(int *items, int *tiers, const rankfft_ballots *ballots,
                                         size_t ballot);

/* The title of the election or question; "" if there is none. */
RANKFFT_API const char *rankfft_ballots_title(const rankfft_ballots *ballots);

/* The layout that was read. */
RANKFFT_API rankfft_layout rankfft_ballots_layout(const rankfft_ballots *ballots);

/* A layout as the command line spells it, such as "ranks"; NULL for no layout. */
RANKFFT_API const char *rankfft_layout_name(rankfft_layout layout);

/* The reading that was taken, as one line to show to the user. */
RANKFFT_API const char *rankfft_ballots_description(const rankfft_ballots *ballots);

/* The total weight of the ballots that had a fault. One ballot may have several. */
RANKFFT_API double rankfft_ballots_faults(const rankfft_ballots *ballots, rankfft_fault fault);

/* One word for a fault, such as "repeated"; NULL for no fault. */
RANKFFT_API const char *rankfft_fault_name(rankfft_fault fault);

/* A fault and its rule, to follow "12 ballots": "repeated an item, which kept its best place". */
RANKFFT_API const char *rankfft_fault_description(rankfft_fault fault);

/* The number of warnings: things about the file that its user should be told. */
RANKFFT_API size_t rankfft_ballots_warnings(const rankfft_ballots *ballots);

/* A warning, as one line. */
RANKFFT_API const char *rankfft_ballots_warning(const rankfft_ballots *ballots, size_t warning);

/* The number of ranking questions that a table holds; 0 for other files. */
RANKFFT_API size_t rankfft_ballots_questions(const rankfft_ballots *ballots);

/* The title of a question, counted from 0. */
RANKFFT_API const char *rankfft_ballots_question(const rankfft_ballots *ballots, size_t question);

/* The ballots as the text of a PrefLib file, commonest first. Free it with rankfft_free. */
RANKFFT_API rankfft_status rankfft_ballots_to_preflib(char **text, const rankfft_ballots *ballots);

#ifdef __cplusplus
}
#endif
#endif
