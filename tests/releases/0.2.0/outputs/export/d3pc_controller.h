/* This is the controller "d3pc" of the type d3pc, as EcoPlatoon 0.2.0 trained it in case 2 (leader = hill.csv, noise = 0.1) of hills.study. */
/* Research code, not made or approved for use on a road. See README.md.
 * Call d3pc_reset once, and then d3pc_step every D3PC_TIME_STEP seconds. All units are SI. */
#ifndef D3PC_CONTROLLER_H
#define D3PC_CONTROLLER_H

/* 1 computes in float, and 0 in double. Every file that includes this header needs the same value. */
#ifndef D3PC_SINGLE
#define D3PC_SINGLE 0
#endif

/* A step that would need more iterations of the solver falls back. */
#ifndef D3PC_MAX_ITERATIONS
#define D3PC_MAX_ITERATIONS 1000
#endif

/* A step that would need more active constraints falls back. The state grows with its square. */
#define D3PC_MAX_ACTIVE (D3PC_SINGLE ? 20 : D3PC_ROWS)

/* The rest was fixed by the training, and must not be changed. */
#define D3PC_TIME_STEP 0.1 /* s */
#define D3PC_PLATOON "chh" /* from front to back: c is automated, and h has a human driver */
#define D3PC_FOLLOWERS 3
#define D3PC_CAVS 1
#define D3PC_PREVIEW 0 /* coming speeds of the leader that it can use */
#define D3PC_PAST 5 /* samples in the window */
#define D3PC_CHANNELS 8 /* numbers in a sample */
#define D3PC_AVERAGED 20 /* samples whose mean is the reference speed */
#define D3PC_PARAMETERS 43 /* of the quadratic program */
#define D3PC_ROWS 30 /* its constraints */

#ifdef __cplusplus
extern "C" {
#endif

#if D3PC_SINGLE
typedef float d3pc_real;
/* Files that disagree about the precision then fail to link. */
#define d3pc_reset d3pc_reset_single
#define d3pc_step d3pc_step_single
#else
typedef double d3pc_real;
#endif

/* One measurement. Followers and automated cars (CAVs) both count from the front. */
typedef struct {
  d3pc_real leader_speed;           /* m/s, of the vehicle ahead of the first follower */
  d3pc_real speed[D3PC_FOLLOWERS];   /* m/s */
  d3pc_real gap[D3PC_FOLLOWERS];     /* m, from bumper to bumper, to the vehicle ahead */
  d3pc_real acceleration[D3PC_CAVS]; /* m/s2, what each CAV really did in the last step */
#if D3PC_PREVIEW > 0
  int preview_steps;               /* how many of the next are given, from 0 to D3PC_PREVIEW */
  d3pc_real preview[D3PC_PREVIEW];   /* m/s, the leader's expected speed after each coming step */
#endif
} d3pc_input;

/* Where a step's commands came from. */
typedef enum {
  D3PC_OPTIMAL = 0, /* the solver */
  D3PC_GUARDED = 1, /* the solver, but the safety guard lowered at least one */
  D3PC_FALLBACK = 2 /* the fallback law, which the guard watches too */
} d3pc_status;

/* Why a step fell back. */
typedef enum {
  D3PC_NO_FAULT = 0,
  D3PC_BAD_INPUT = 1,        /* a measurement is no number, or beyond a million */
  D3PC_OUT_OF_ITERATIONS = 2,
  D3PC_OUT_OF_ROOM = 3,      /* more than D3PC_MAX_ACTIVE constraints were active */
  D3PC_INFEASIBLE = 4,       /* the hard constraints contradict each other */
  D3PC_INACCURATE = 5        /* rounding spoilt the answer */
} d3pc_cause;

typedef struct {
  d3pc_real command[D3PC_CAVS];   /* m/s2, the accelerations to apply; always finite */
  d3pc_real unguarded[D3PC_CAVS]; /* m/s2, the same before the guard */
  d3pc_cause cause;
  int iterations;               /* of the solver; at most D3PC_MAX_ITERATIONS */
} d3pc_output;

/* The solver's part of the state. */
typedef struct {
  d3pc_real unconstrained[D3PC_ROWS];
  d3pc_real value[D3PC_ROWS];
  d3pc_real multiplier[D3PC_MAX_ACTIVE];
  d3pc_real direction[D3PC_MAX_ACTIVE];
  d3pc_real pivot[D3PC_MAX_ACTIVE];
  d3pc_real triangle[D3PC_MAX_ACTIVE * (D3PC_MAX_ACTIVE - 1) / 2 + 1];
  int active[D3PC_MAX_ACTIVE];
  int size;
  signed char side[D3PC_ROWS];
} d3pc_solver;

/* All that the controller remembers. Its fields are private. It holds no pointer, so it may be
 * copied. It is too large for many stacks, so make it static. */
typedef struct {
  d3pc_real window[D3PC_PAST * D3PC_CHANNELS];
  d3pc_real leader_speeds[D3PC_AVERAGED];
  d3pc_real parameters[D3PC_PARAMETERS];
  d3pc_real last_command[D3PC_CAVS];
  int has_past;
  d3pc_solver solver;
} d3pc_state;

/* Starts anew: the next measurement is taken for a steady past. Call it again whenever one of the
 * measured vehicles is replaced, as after a cut-in. */
void d3pc_reset(d3pc_state *state);

d3pc_status d3pc_step(d3pc_state *state, const d3pc_input *input, d3pc_output *output);

#ifdef __cplusplus
}
#endif

#endif
