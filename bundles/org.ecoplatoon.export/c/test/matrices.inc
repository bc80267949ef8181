/* Not constant, since each test fills in its own problem. */
static constraint CONSTRAINTS[ECO_ROWS];
static real EFFECT[ECO_ROWS][ECO_PARAMETERS];
static real COUPLING[ECO_ROWS][ECO_ROWS];
