/* rankfft-tables.h explains these tables. */
static const rf_node nodes[] = {
${nodes}};

static const rf_child children[] = {${children}};

static const rf_piece pieces[] = {${pieces}};

static const rf_shape shapes[] = {${shapes}};

static const rf_routine routines[] = {
${routines}};

static const rf_call calls[] = {${calls}};

static const rf_link links[] = {${links}};

static const rf_real constants[] = {${entries}};
${codelet_declarations}
static const rf_recursion recursion = {
    .nodes = nodes, .root = nodes, .children = children, .pieces = pieces, .shapes = shapes, .routines = routines,
    .calls = calls, .links = links, .constants = constants,${codelet_members}
    .queues = ${queues}, .leaf_room = ${leaf_room}, .scratch_room = ${scratch_room}};
