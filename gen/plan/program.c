#include "plan/program.h"

#include "base/number.h"
#include "factor/norm.h"
#include "factor/schedule.h"
#include "young/blocks.h"

/* Straight-line code stops paying where it compiles slowly and lanes would run it faster. */
enum { STRAIGHT_POINTS = 128, STRAIGHT_OPERATIONS = 640 };

/* Below this no block is larger than RF_MAX_BLOCK, and the runtime's doubles hold every index. */
static const size_t MAX_POINTS = (size_t)1 << 40;

static rankfft_status check_size(const rankfft_space *space, const rankfft_options *options) {
    size_t size;
    TRY(rankfft_space_size(&size, space));
    char bytes[NUMBER_TEXT_SIZE];
    if (size <= MAX_POINTS)
        return RANKFFT_OK;
    return FAIL(RANKFFT_ERROR_LIMIT,
                "%.80s is too big to hold: its %zu points need %s a vector, and the limit is 2^40 points",
                space->name, size,
                number_format_bytes(bytes, (double)size * (double)options_number_size(options)));
}

static rankfft_status add_scale(Program *program, size_t block, mpq_t square) {
    Partition lambda = blocks_partition(program->blocks, block);
    norm_classical_scale(square, program->space, &lambda);
    if (mpq_cmp_ui(square, 1, 1) == 0)
        return RANKFFT_OK;
    Scale scale = {.block = block};
    TRY(constants_add(&scale.by[0], &program->constants, square));
    mpq_inv(square, square);
    TRY(constants_add(&scale.by[1], &program->constants, square));
    return ARRAY_APPEND(program->scales, scale);
}

static rankfft_status add_scales(Program *program) {
    mpq_t square;
    mpq_init(square);
    rankfft_status status = RANKFFT_OK;
    for (size_t block = 0; block < rankfft_blocks_count(program->blocks) && status == RANKFFT_OK; block++)
        status = add_scale(program, block, square);
    mpq_clear(square);
    return status;
}

static size_t room_of_threads(const Program *program) {
    size_t room = (size_t)(2 * program->recursion.leaf_room + program->recursion.scratch_room);
    return RF_LINE_BYTES / options_number_size(&program->options) + (size_t)program->options.threads * room;
}

static rankfft_status add_default_core(Program *program) {
    program->core = CORE_RECURSION;
    TRY(recursion_init(&program->recursion, &program->constants, program->space, &program->options));
    if (program->space->size > STRAIGHT_POINTS || program->options.batch)
        return RANKFFT_OK;
    TRY(codelet_of_node(&program->whole, &program->recursion, 0));
    if (program->whole.operations <= STRAIGHT_OPERATIONS)
        program->core = CORE_STRAIGHT;
    return RANKFFT_OK;
}

static rankfft_status add_core(Program *program) {
    if (program->options.algorithm == RANKFFT_ALGORITHM_DEFAULT)
        return add_default_core(program);
    program->core = algorithm_keeps_cells_apart(program->options.algorithm) ? CORE_GROUPS : CORE_PRODUCT;
    TRY(product_init(&program->product, &program->constants, program->space, &program->options));
    if (program->core == CORE_PRODUCT)
        return RANKFFT_OK;
    rankfft_space *group;
    TRY(rankfft_space_create_sn(&group, program->space->items));
    rankfft_status status =
        recursion_init(&program->recursion, &program->constants, group, &program->options);
    rankfft_space_destroy(group);
    return status;
}

static rankfft_status build(Program *program) {
    program->needs_zeta[1] = program->options.basis == RANKFFT_BASIS_SEMIGROUP;
    program->needs_zeta[0] = program->needs_zeta[1] && !schedule_fuses_zeta(&program->options);
    TRY(add_core(program));
    program->work_size = program->space->size + (program_recurses(program) ? room_of_threads(program) : 0);
    TRY(rankfft_blocks_create(&program->blocks, program->space));
    return program->options.norm == RANKFFT_NORM_CLASSICAL ? add_scales(program) : RANKFFT_OK;
}

rankfft_status program_create(Program **program, const rankfft_space *space, const rankfft_options *options) {
    *program = NULL;
    TRY(check_size(space, options));
    Program *created = memory_new(1, sizeof *created);
    if (!created)
        return RANKFFT_ERROR_MEMORY;
    created->space = space;
    created->options = *options;
    rankfft_status status = build(created);
    if (status == RANKFFT_OK)
        *program = created;
    else
        program_destroy(created);
    return status;
}

void program_destroy(Program *program) {
    if (!program)
        return;
    rankfft_blocks_destroy(program->blocks);
    constants_clear(&program->constants);
    codelet_clear(&program->whole);
    if (program->recursion.constants)
        recursion_clear(&program->recursion);
    selection_clear(&program->selection);
    product_clear(&program->product);
    free(program->scales.at);
    free(program);
}

rankfft_status program_count(Operations *operations, const Program *program) {
    mpz_t nonzeros;
    mpz_init_set_ui(nonzeros, product_nonzeros(&program->product));
    rankfft_status status = operations_count(operations, program->space, &program->options, nonzeros);
    mpz_clear(nonzeros);
    return status;
}

bool program_recurses(const Program *program) {
    return program->core == CORE_RECURSION || program->core == CORE_GROUPS;
}

rankfft_status program_add_codelets(Program *program) {
    return program_recurses(program) ? selection_make(&program->selection, &program->recursion) : RANKFFT_OK;
}
