/* The controller's input as a list of numbers: the leader's speed, the followers' speeds, their
 * gaps, the CAVs' accelerations, and any preview. */
#ifndef SIGNALS_H
#define SIGNALS_H

#include "d3pc_controller.h"

#define MEASURED (1 + 2 * D3PC_FOLLOWERS + D3PC_CAVS)
#define INPUTS (MEASURED + D3PC_PREVIEW)

static inline const double *take(const double *numbers, d3pc_real *target, int count) {
  for (int i = 0; i < count; i++) {
    target[i] = (d3pc_real)numbers[i];
  }
  return numbers + count;
}

static inline d3pc_input input_of(const double numbers[INPUTS], int preview_steps) {
  d3pc_input input;
  const double *next = take(numbers, &input.leader_speed, 1);
  next = take(next, input.speed, D3PC_FOLLOWERS);
  next = take(next, input.gap, D3PC_FOLLOWERS);
  next = take(next, input.acceleration, D3PC_CAVS);
#if D3PC_PREVIEW > 0
  take(next, input.preview, D3PC_PREVIEW);
  input.preview_steps = preview_steps;
#else
  (void)preview_steps;
#endif
  return input;
}

#endif
