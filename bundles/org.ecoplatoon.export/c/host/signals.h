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

static inline eco_input input_of(const double numbers[INPUTS], int preview_steps, int stale) {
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
#if ECO_ONBOARD
  input.stale = stale;
#else
  (void)stale;
#endif
  return input;
}

#endif
