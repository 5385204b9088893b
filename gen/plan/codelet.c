#include "plan/codelet.h"

#include <string.h>

/* Rows of names. The name of an input is its place in memory; those of blocks' results follow. */
typedef struct {
    int *at;
    ptrdiff_t stride;
} Port;

typedef struct {
    const Recursion *recursion;
    ARRAY(Statement) blocks;
    int names;
} Trace;

static rankfft_status trace_block(Trace *trace, const rf_routine *block, const Port *ports) {
    for (ptrdiff_t row = 0; row < block->rows; row++) {
        Statement statement = {
            .kind = STATEMENT_BLOCK, .size = block->inputs, .matrix = block->first_constant};
        for (int k = 0; k < statement.size; k++) {
            statement.in[k] = ports[k].at[row * ports[k].stride];
            statement.out[k] = statement.size > 1 ? trace->names++ : statement.in[k];
            ports[statement.size + k].at[row * ports[statement.size + k].stride] = statement.out[k];
        }
        if (statement.size > 1)
            TRY(ARRAY_APPEND(trace->blocks, statement));
    }
    return RANKFFT_OK;
}

/* As in the runtime, the port after the inputs and outputs is scratch space. */
static void all_to_scratch(Port ports[RF_MAX_PORTS], int *scratch) {
    for (int port = 0; port < RF_MAX_PORTS; port++) {
        ports[port].at = scratch;
        ports[port].stride = 1;
    }
}

static rankfft_status trace_routine(Trace *trace, int number, const Port *ports) {
    const Recursion *recursion = trace->recursion;
    const rf_routine *routine = &recursion->routines.at[number];
    if (routine->calls == 0)
        return trace_block(trace, routine, ports);
    for (int i = 0; i < routine->calls; i++) {
        const rf_call *call = &recursion->calls.at[routine->first_call + i];
        const rf_link *link = &recursion->links.at[call->first_link];
        int count =
            recursion->routines.at[call->routine].inputs + recursion->routines.at[call->routine].outputs;
        Port passed[RF_MAX_PORTS];
        all_to_scratch(passed, ports[routine->inputs + routine->outputs].at + routine->rows);
        for (int p = 0; p < count; p++) {
            passed[p] = ports[link[p].port];
            passed[p].at += link[p].row * passed[p].stride;
        }
        TRY(trace_routine(trace, call->routine, passed));
    }
    return RANKFFT_OK;
}

static rankfft_status trace_node(Trace *trace, int number, const int *points, int *spectrum, int *spare,
                                 int *scratch) {
    const Recursion *recursion = trace->recursion;
    const rf_node *node = &recursion->nodes.at[number];
    if (node->children == 0)
        *spectrum = *points;
    for (int i = 0; i < node->children; i++) {
        rf_child child = recursion->children.at[node->first_child + i];
        TRY(trace_node(trace, child.node, points + child.offset, spare + child.offset,
                       spectrum + child.offset, scratch));
    }
    for (int i = 0; i < node->pieces; i++) {
        const rf_piece *piece = &recursion->pieces.at[node->first_piece + i];
        const rf_routine *routine = &recursion->routines.at[piece->routine];
        const rf_link *link = &recursion->links.at[piece->first_link];
        for (ptrdiff_t column = 0; column < piece->columns; column++) {
            Port ports[RF_MAX_PORTS];
            all_to_scratch(ports, scratch);
            for (int p = 0; p < routine->inputs + routine->outputs; p++) {
                const rf_shape *shape = &recursion->shapes.at[node->first_shape + link[p].port];
                ports[p] = p < routine->inputs
                               ? (Port){spare + link[p].row + column, piece->columns}
                               : (Port){spectrum + shape->offset + link[p].row + column, shape->columns};
            }
            TRY(trace_routine(trace, piece->routine, ports));
        }
    }
    return RANKFFT_OK;
}

/* Memory is ports of size rows each, the inputs first. */
typedef struct {
    Codelet *codelet;
    int size, inputs, ports;
    int *memory;
    int *place;  /* for each name, 1 more than where it ends up; 0 if a block takes it */
    int *number; /* for each name, the value that stands for it */
    int values;
} Layout;

static rankfft_status load_if_input(Layout *layout, int name) {
    if (name >= layout->inputs * layout->size)
        return RANKFFT_OK;
    layout->number[name] = layout->values++;
    Statement load = {STATEMENT_LOAD, name / layout->size, name % layout->size,
                      .out = {layout->number[name]}};
    return ARRAY_APPEND(layout->codelet->statements, load);
}

static rankfft_status store_if_output(Layout *layout, int name) {
    int place = layout->place[name] - 1;
    Statement store = {STATEMENT_STORE, place / layout->size, place % layout->size,
                       .in = {layout->number[name]}};
    return place < 0 ? RANKFFT_OK : ARRAY_APPEND(layout->codelet->statements, store);
}

/* Loads come as late and stores as early as they can, to keep few values alive. */
static rankfft_status order_statements(Layout *layout, const Trace *trace) {
    for (int place = layout->inputs * layout->size; place < layout->ports * layout->size; place++)
        if (layout->memory[place] >= 0)
            layout->place[layout->memory[place]] = place + 1;
    for (size_t i = 0; i < trace->blocks.count; i++) {
        const Statement *named = &trace->blocks.at[i];
        Statement block = *named;
        for (int k = 0; k < block.size; k++) {
            TRY(load_if_input(layout, named->in[k]));
            block.in[k] = layout->number[named->in[k]];
        }
        for (int k = 0; k < block.size; k++)
            block.out[k] = layout->number[named->out[k]] = layout->values++;
        TRY(ARRAY_APPEND(layout->codelet->statements, block));
        layout->codelet->operations += block.size * block.size;
        for (int k = 0; k < block.size; k++)
            TRY(store_if_output(layout, named->out[k]));
    }
    for (int name = 0; name < layout->inputs * layout->size; name++) {
        if (layout->place[name]) {
            TRY(load_if_input(layout, name));
            TRY(store_if_output(layout, name));
        }
    }
    return RANKFFT_OK;
}

/* Follows a routine if there is one, else the node. */
static rankfft_status make(Layout *layout, const Recursion *recursion, int node, int routine,
                           ptrdiff_t spare) {
    int size = layout->size, inputs = layout->inputs * size, cells = layout->ports * size;
    int *memory = layout->memory = memory_new((size_t)(cells + spare), sizeof(int));
    if (!memory)
        return RANKFFT_ERROR_MEMORY;
    for (int place = 0; place < cells; place++)
        memory[place] = place < inputs ? place : -1;
    Port ports[RF_MAX_PORTS];
    all_to_scratch(ports, memory + cells);
    for (int port = 0; port < layout->ports; port++)
        ports[port] = (Port){memory + port * size, 1};
    Trace trace = {.recursion = recursion, .names = inputs};
    rankfft_status status =
        routine >= 0 ? trace_routine(&trace, routine, ports)
                     : trace_node(&trace, node, memory, memory + size, memory + cells, memory + cells + size);
    if (status == RANKFFT_OK) {
        layout->place = memory_new(2 * (size_t)trace.names, sizeof(int));
        layout->number = layout->place ? layout->place + trace.names : NULL;
        status = layout->place ? order_statements(layout, &trace) : RANKFFT_ERROR_MEMORY;
    }
    free(layout->place);
    free(trace.blocks.at);
    free(memory);
    return status;
}

rankfft_status codelet_of_node(Codelet *codelet, const Recursion *recursion, int node) {
    Layout layout = {codelet, (int)recursion->nodes.at[node].size, 1, 2, NULL, NULL, NULL, 0};
    return make(&layout, recursion, node, -1, layout.size + recursion->scratch_room);
}

/* Gives the codelet its own copy of each distinct matrix. */
static rankfft_status gather_entries(Codelet *codelet, const Recursion *recursion) {
    for (size_t i = 0; i < codelet->statements.count; i++) {
        Statement *block = &codelet->statements.at[i];
        if (block->kind != STATEMENT_BLOCK)
            continue;
        const int *matrix = &recursion->entries.at[block->matrix];
        size_t count = (size_t)block->size * (size_t)block->size, at = 0;
        while (at + count <= codelet->entries.count &&
               memcmp(codelet->entries.at + at, matrix, count * sizeof(int)) != 0)
            at++;
        if (at + count > codelet->entries.count) {
            at = codelet->entries.count;
            for (size_t k = 0; k < count; k++)
                TRY(ARRAY_APPEND(codelet->entries, matrix[k]));
        }
        block->matrix = (int)at;
    }
    return RANKFFT_OK;
}

rankfft_status codelet_of_routine(Codelet *codelet, const Recursion *recursion, int routine) {
    const rf_routine *table = &recursion->routines.at[routine];
    Layout layout = {.codelet = codelet,
                     .size = (int)recursion->facts.at[routine].size,
                     .inputs = table->inputs,
                     .ports = table->inputs + table->outputs};
    TRY(make(&layout, recursion, -1, routine, table->scratch_rows));
    return gather_entries(codelet, recursion);
}

void codelet_clear(Codelet *codelet) {
    free(codelet->statements.at);
    free(codelet->entries.at);
    *codelet = (Codelet){0};
}
