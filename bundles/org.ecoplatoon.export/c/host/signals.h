/* The controller's input as a list of numbers: the leader's speed, the followers' speeds, their
 * gaps, the CAVs' accelerations, and any preview. */
#ifndef SIGNALS_H
#define SIGNALS_H

#include "eco_controller.h"

#define MEASURED (1 + 2 * ECO_FOLLOWERS + ECO_CAVS)
#define INPUTS (MEASURED + ECO_PREVIEW)

static inline const double *take(const double *numbers, eco_real *target, int count) {
  for (int i = 0; i < count; i++) {
    target[i] = (eco_real)numbers[i];
  }
  return numbers + count;
}

/* Only the onboard guard asks whether a measurement is stale. */
static inline void set_stale(eco_input *input, int stale) {
#if ECO_ONBOARD
  input->stale = stale;
#else
  (void)input, (void)stale;
#endif
}

static inline eco_input input_of(const double numbers[INPUTS], int preview_steps) {
  eco_input input;
  const double *next = take(numbers, &input.leader_speed, 1);
  next = take(next, input.speed, ECO_FOLLOWERS);
  next = take(next, input.gap, ECO_FOLLOWERS);
  next = take(next, input.acceleration, ECO_CAVS);
#if ECO_PREVIEW > 0
  take(next, input.preview, ECO_PREVIEW);
  input.preview_steps = preview_steps;
#else
  (void)preview_steps;
#endif
  set_stale(&input, 0);
  return input;
}

#endif
