/* Research code, not made or approved for use on a road. See README.md.
 * Call eco_reset once, and then eco_step every ECO_TIME_STEP seconds. All units are SI. */
#ifndef ECO_CONTROLLER_H
#define ECO_CONTROLLER_H

#include "sizes.inc"

#ifdef __cplusplus
extern "C" {
#endif

#if ECO_SINGLE
typedef float eco_real;
/* Files that disagree about the precision then fail to link. */
#define eco_reset eco_reset_single
#define eco_step eco_step_single
#else
typedef double eco_real;
#endif

/* One measurement. Followers and automated cars (CAVs) both count from the front. */
typedef struct {
  eco_real leader_speed;           /* m/s, of the vehicle ahead of the first follower */
  eco_real speed[ECO_FOLLOWERS];   /* m/s */
  eco_real gap[ECO_FOLLOWERS];     /* m, from bumper to bumper, to the vehicle ahead */
  eco_real acceleration[ECO_CAVS]; /* m/s2, what each CAV really did in the last step */
                                   /* With a longer period, its mean over the last ECO_PERIOD steps */
#if ECO_PREVIEW > 0
  int preview_steps;               /* how many of the next are given, from 0 to ECO_PREVIEW */
  eco_real preview[ECO_PREVIEW];   /* m/s, the leader's expected speed after each coming step */
                                   /* With a longer period, after each coming period */
#endif
#if ECO_ONBOARD
  int stale;                       /* 1 if no new measurement has arrived since the last step */
#endif
} eco_input;

/* Where a step's commands came from. */
typedef enum {
  ECO_OPTIMAL = 0, /* the solver */
  ECO_GUARDED = 1, /* the solver, but the safety guard lowered at least one */
  ECO_FALLBACK = 2 /* the fallback law, which the guard watches too */
} eco_status;

/* Why a step fell back. */
typedef enum {
  ECO_NO_FAULT = 0,
  ECO_BAD_INPUT = 1,        /* a measurement is no number, or beyond a million */
  ECO_OUT_OF_ITERATIONS = 2,
  ECO_OUT_OF_ROOM = 3,      /* more than ECO_MAX_ACTIVE constraints were active */
  ECO_INFEASIBLE = 4,       /* the hard constraints contradict each other */
  ECO_INACCURATE = 5        /* rounding spoilt the answer */
} eco_cause;

typedef struct {
  eco_real command[ECO_CAVS];   /* m/s2, the accelerations to apply; always finite */
  eco_real unguarded[ECO_CAVS]; /* m/s2, the same before the guard */
  eco_cause cause;
  int iterations;               /* of the solver; at most ECO_MAX_ITERATIONS */
} eco_output;

/* The solver's part of the state. */
typedef struct {
  eco_real unconstrained[ECO_ROWS];
  eco_real value[ECO_ROWS];
  eco_real multiplier[ECO_MAX_ACTIVE];
  eco_real direction[ECO_MAX_ACTIVE];
  eco_real pivot[ECO_MAX_ACTIVE];
  eco_real triangle[ECO_MAX_ACTIVE * (ECO_MAX_ACTIVE - 1) / 2 + 1];
  int active[ECO_MAX_ACTIVE];
  int size;
  signed char side[ECO_ROWS];
} eco_solver;

#if ECO_ONBOARD
/* The onboard guard's part, for one CAV. */
typedef struct {
  eco_real speed;
  eco_real room;
  eco_real response;
  eco_real unseen[ECO_DELAY_STEPS + 1];
} eco_guard;
#endif

/* All that the controller remembers. Its fields are private. It holds no pointer, so it may be
 * copied. It is too large for many stacks, so make it static. */
typedef struct {
  eco_real window[ECO_PAST * ECO_CHANNELS];
  eco_real leader_speeds[ECO_AVERAGED];
  eco_real parameters[ECO_PARAMETERS];
  eco_real last_command[ECO_CAVS];
  eco_real wanted[ECO_CAVS];
#if ECO_ONBOARD
  eco_guard guards[ECO_CAVS];
#endif
  int has_started;
  int has_past;
  int steps_to_hold;
  eco_cause cause;
  eco_solver solver;
} eco_state;

/* Starts anew: the next measurement is taken for a steady past. Call it again whenever one of the
 * measured vehicles is replaced, as after a cut-in. */
void eco_reset(eco_state *state);

eco_status eco_step(eco_state *state, const eco_input *input, eco_output *output);

#ifdef __cplusplus
}
#endif

#endif
