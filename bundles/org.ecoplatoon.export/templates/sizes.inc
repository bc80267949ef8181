/* 1 computes in float, and 0 in double. Every file that includes this header needs the same value. */
#ifndef ECO_SINGLE
#define ECO_SINGLE @SINGLE@
#endif

/* A step that would need more iterations of the solver falls back. */
#ifndef ECO_MAX_ITERATIONS
#define ECO_MAX_ITERATIONS @MAX_ITERATIONS@
#endif

/* A step that would need more active constraints falls back. The state grows with its square. */
#define ECO_MAX_ACTIVE (ECO_SINGLE ? @SINGLE_MAX_ACTIVE@ : ECO_ROWS)

/* The rest was fixed by the training, and must not be changed. */
#define ECO_TIME_STEP @TIME_STEP@ /* s */
#define ECO_PERIOD @PERIOD@ /* steps from one decision to the next. The guard acts in each */
#define ECO_ONBOARD @ONBOARD@ /* 1 with the onboard guard */
#define ECO_DELAY_STEPS @DELAY_STEPS@ /* the age of a new measurement that this guard allows for */
#define ECO_PLATOON "@PLATOON@" /* from front to back: c is automated, and h has a human driver */
#define ECO_FOLLOWERS @FOLLOWERS@
#define ECO_CAVS @CAVS@
#define ECO_PREVIEW @PREVIEW@ /* coming speeds of the leader that it can use */
#define ECO_PAST @PAST@ /* samples in the window */
#define ECO_CHANNELS @CHANNELS@ /* numbers in a sample */
#define ECO_AVERAGED @AVERAGED@ /* samples whose mean is the reference speed */
#define ECO_PARAMETERS @PARAMETERS@ /* of the quadratic program */
#define ECO_ROWS @ROWS@ /* its constraints */
