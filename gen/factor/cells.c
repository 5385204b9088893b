#include "factor/cells.h"

#include "base/memory.h"
#include "factor/block.h"

rankfft_status cell_table_init(CellTable *table) {
    size_t number;
    *table = (CellTable){0};
    TRY(keys_add(&number, &table->shapes, &(Partition){0}, sizeof(Partition)));
    return root_table_init(&table->roots, NULL);
}

void cell_table_clear(CellTable *table) {
    keys_clear(&table->shapes);
    keys_clear(&table->inputs);
    root_table_clear(&table->roots);
    free(table->ranges);
    free(table->outputs);
}

const Partition *cell_table_shape(const CellTable *table, ShapeId shape) {
    return keys_at(&table->shapes, shape);
}

static rankfft_status add_output(CellTable *table, Partition lambda, RootId root) {
    size_t shape;
    TRY(keys_add(&shape, &table->shapes, &lambda, sizeof lambda));
    TRY(memory_reserve(&table->outputs, &table->output_capacity, table->output_count + 1,
                       sizeof(CellOutput)));
    table->outputs[table->output_count++] = (CellOutput){(ShapeId)shape, root};
    return RANKFFT_OK;
}

static rankfft_status apply_rule(CellTable *table, CellInput input) {
    Partition mu = *cell_table_shape(table, input.mu), rho = *cell_table_shape(table, input.rho);
    int row = partition_extra_row(&rho, cell_table_shape(table, input.nu));
    if (row < 0 && !input.marked)
        return add_output(table, mu, ROOT_ONE);
    if (!partition_contains(&mu, &rho))
        return add_output(table, partition_add(&mu, row), ROOT_ONE);
    Block block;
    block_init(&block, &mu, &rho);
    mpq_t entry;
    mpq_init(entry);
    rankfft_status status = RANKFFT_OK;
    for (int output = 0; output < block.size && status == RANKFFT_OK; output++) {
        RootId root;
        block_entry(entry, &block, output, input.marked ? 0 : block_input(&block, row));
        status = root_table_add(&root, &table->roots, entry);
        if (status == RANKFFT_OK)
            status = add_output(table, partition_add(&mu, block.row[output]), root);
    }
    mpq_clear(entry);
    return status;
}

rankfft_status cell_table_pass(CellOutputs *outputs, CellTable *table, CellInput input) {
    size_t number, known = table->inputs.count, first = table->output_count;
    TRY(memory_reserve(&table->ranges, &table->range_capacity, known + 1, sizeof *table->ranges));
    TRY(keys_add(&number, &table->inputs, &input, sizeof input));
    if (number == known) {
        TRY(apply_rule(table, input));
        table->ranges[number] = (CellOutputs){first, table->output_count - first};
    }
    *outputs = table->ranges[number];
    return RANKFFT_OK;
}
