/* The limits on the commands for each coming step, and then the lower and upper edges of the gaps. */
static const constraint CONSTRAINTS[ECO_ROWS] = @CONSTRAINTS@;

/* K: how the parameters move each row. */
static const real EFFECT[ECO_ROWS][ECO_PARAMETERS] = @EFFECT@;

/* G: how the multipliers move each row. It is symmetric. */
static const real COUPLING[ECO_ROWS][ECO_ROWS] = @COUPLING@;
