#include "base/memory.h"
#include "cli/design.h"
#include "report/table.h"

#include <stdio.h>
#include <string.h>

static const Option labels_options[] = {
    {"output", 0, NULL, "label the spectrum, and not the points"},
    {"items", 0, "NAMES", "the items' names, with commas between them"},
    {"header", 0, NULL, "start with a row that names the columns"},
    {0},
};

typedef struct {
    const rankfft_space *space;
    int *letters; /* a word or a tableau */
    char *name_bytes;
    const char **names; /* of the items, or NULL */
    Table table;
    Text field, lines;
    bool needs_header;
} Labeller;

static rankfft_status split_names(Labeller *labeller, const char *list) {
    int items = rankfft_space_items(labeller->space), count = 0;
    labeller->name_bytes = memory_copy(list, strlen(list));
    labeller->names = memory_new((size_t)items, sizeof *labeller->names);
    if (!labeller->name_bytes || !labeller->names)
        return RANKFFT_ERROR_MEMORY;
    for (char *rest = labeller->name_bytes, *name; (name = strsep(&rest, ",")); count++)
        if (count < items)
            labeller->names[count] = name + strspn(name, " ");
    if (count != items)
        return FAIL(RANKFFT_ERROR_ARGUMENT, "--items has %d names, but %.80s has %d items", count,
                    rankfft_space_name(labeller->space), items);
    return RANKFFT_OK;
}

static void put_item(Labeller *labeller, int item) {
    if (labeller->names)
        text_puts(&labeller->field, labeller->names[item - 1]);
    else
        text_printf(&labeller->field, "%d", item);
}

static void end_field(Labeller *labeller) {
    table_text(&labeller->table, labeller->field.length ? labeller->field.bytes : "-");
    labeller->field.length = 0;
}

/* Rows go out one by one, since a space may have more of them than memory holds. */
static rankfft_status end_row(Labeller *labeller) {
    labeller->lines.length = 0;
    table_flush(&labeller->lines, &labeller->table, TABLE_TSV, labeller->needs_header);
    labeller->needs_header = false;
    TRY(labeller->field.status);
    TRY(labeller->lines.status);
    return fputs(labeller->lines.bytes, stdout) < 0 ? FAIL_SYSTEM("cannot write to standard output")
                                                    : RANKFFT_OK;
}

/* "3 > 1 = 2"; a place that a partial ranking leaves empty before its last is "-". */
static void put_ranking(Labeller *labeller, const int *word, int items) {
    int last = 0;
    for (int item = 0; item < items; item++)
        last = word[item] > last ? word[item] : last;
    for (int tier = 1; tier <= last; tier++) {
        int tied = 0;
        text_puts(&labeller->field, tier > 1 ? " > " : "");
        for (int item = 0; item < items; item++) {
            if (word[item] == tier) {
                text_puts(&labeller->field, tied++ ? " = " : "");
                put_item(labeller, item + 1);
            }
        }
        text_puts(&labeller->field, tied ? "" : "-");
    }
    end_field(labeller);
}

static rankfft_status label_points(Labeller *labeller, rankfft_order order) {
    size_t size;
    int items = rankfft_space_items(labeller->space);
    TRY(rankfft_space_size(&size, labeller->space));
    table_columns(&labeller->table, "index,word,ranking");
    for (size_t index = 0; index < size; index++) {
        TRY(rankfft_space_word(labeller->letters, labeller->space, index, order));
        table_integer(&labeller->table, (long long)index);
        table_integers(&labeller->table, labeller->letters, items);
        put_ranking(labeller, labeller->letters, items);
        TRY(end_row(labeller));
    }
    return RANKFFT_OK;
}

/* "1,2/3": row by row. */
static void put_tableau(Labeller *labeller, const int *partition, int length, bool of_items) {
    const int *entry = labeller->letters;
    for (int row = 0; row < length; row++) {
        for (int box = 0; box < partition[row]; box++, entry++) {
            text_puts(&labeller->field, box ? "," : row ? "/" : "");
            if (of_items)
                put_item(labeller, *entry);
            else
                text_printf(&labeller->field, "%d", *entry);
        }
    }
    end_field(labeller);
}

static rankfft_status label_block(Labeller *labeller, const rankfft_blocks *blocks, size_t block) {
    const int *partition = rankfft_blocks_partition(blocks, block);
    int length = rankfft_blocks_length(blocks, block);
    size_t index = rankfft_blocks_offset(blocks, block);
    for (size_t row = 0; row < rankfft_blocks_rows(blocks, block); row++) {
        for (size_t column = 0; column < rankfft_blocks_columns(blocks, block); column++) {
            table_integer(&labeller->table, (long long)index++);
            for (int part = 0; part < length; part++)
                text_printf(&labeller->field, part ? ",%d" : "%d", partition[part]);
            end_field(labeller);
            table_integer(&labeller->table, (long long)row);
            table_integer(&labeller->table, (long long)column);
            TRY(rankfft_blocks_row_tableau(labeller->letters, blocks, block, row));
            put_tableau(labeller, partition, length, false);
            TRY(rankfft_blocks_column_tableau(labeller->letters, blocks, block, column));
            put_tableau(labeller, partition, length, true);
            TRY(end_row(labeller));
        }
    }
    return RANKFFT_OK;
}

static rankfft_status label_spectrum(Labeller *labeller) {
    rankfft_blocks *blocks;
    TRY(rankfft_blocks_create(&blocks, labeller->space));
    table_columns(&labeller->table, "index,partition,row,column,tiers,items");
    rankfft_status status = RANKFFT_OK;
    for (size_t block = 0; block < rankfft_blocks_count(blocks) && status == RANKFFT_OK; block++)
        status = label_block(labeller, blocks, block);
    rankfft_blocks_destroy(blocks);
    return status;
}

static rankfft_status label(Labeller *labeller, const Arguments *arguments) {
    labeller->letters = memory_new((size_t)rankfft_space_items(labeller->space), sizeof(int));
    if (!labeller->letters)
        return RANKFFT_ERROR_MEMORY;
    if (arguments_has(arguments, "items"))
        TRY(split_names(labeller, arguments_value(arguments, "items")));
    if (arguments_has(arguments, "output"))
        return label_spectrum(labeller);
    return label_points(labeller, (rankfft_order)arguments_choice(arguments, "order"));
}

static rankfft_status run(const Arguments *arguments) {
    rankfft_space *space;
    TRY(design_read_space(&space, arguments));
    Labeller labeller = {.space = space, .needs_header = arguments_has(arguments, "header")};
    rankfft_status status = label(&labeller, arguments);
    table_clear(&labeller.table);
    text_clear(&labeller.field);
    text_clear(&labeller.lines);
    free(labeller.letters);
    free(labeller.names);
    free(labeller.name_bytes);
    rankfft_space_destroy(space);
    return status;
}

const Command labels_command = {
    .name = "labels",
    .topic = TOPIC_TRANSFORMS,
    .summary = "what each position of a vector means",
    .usage = "SPACE [OPTIONS]",
    .details = "Prints a row of tab-separated values for each point: its index, its word (the\n"
               "tier of each item) and its ranking (the items, best first). With --output, for\n"
               "each number of the spectrum: its index, partition, row and column, and their\n"
               "tableaux of tiers and of items. --norm and --basis change no label.",
    .example = "rankfft labels --shape 1,2 --items tea,coffee,cocoa\n"
               "rankfft labels --sn 3 --output --header",
    .groups = {space_options, labels_options, order_options, spectrum_options},
    .run = run,
};
