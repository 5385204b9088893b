/* rankfft-tables.h explains these tables. */
static const rf_real constants[] = {${entries}};

static const rf_orbit orbits[] = {${orbits}};

static const rf_branch branches[] = {${branches}};

static const rf_run runs[] = {${runs}};
${places}
static const rf_product product = {
    .constants = constants, .orbits = orbits, .branches = branches, .runs = runs,
    ${members}};
