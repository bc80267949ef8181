/* Gives the controller the measurements of a recorded run, and compares its commands with those
 * that EcoPlatoon gave. Usage: replay FILE STEPS TOLERANCE */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "signals.h"

enum {
  TIME,
  RESET,
  FIRST_INPUT,
  PREVIEW_STEPS = FIRST_INPUT + INPUTS,
  STALE = PREVIEW_STEPS + (ECO_PREVIEW > 0),
  FIRST_COMMAND = STALE + ECO_ONBOARD,
  FIRST_UNGUARDED = FIRST_COMMAND + ECO_CAVS,
  STATUS = FIRST_UNGUARDED + ECO_CAVS,
  COLUMNS
};

static int read_row(FILE *file, double *row) {
  for (int column = 0; column < COLUMNS; column++) {
    if (fscanf(file, column == 0 ? "%lf" : ",%lf", &row[column]) != 1) {
      return 0;
    }
  }
  return 1;
}

static double distance(eco_real given, double recorded) {
  double apart = fabs((double)given - recorded);
  return isnan(apart) ? HUGE_VAL : apart;
}

/* Rounding may decide whether a guard that barely acts does so at all. */
static int statuses_agree(eco_status status, double recorded, double cut, double tolerance) {
  return (int)status == (int)recorded ||
         (status != ECO_FALLBACK && (int)recorded != ECO_FALLBACK && cut > 0 && cut <= tolerance);
}

int main(int count, char **words) {
  static eco_state state;
  FILE *file = count == 4 ? fopen(words[1], "r") : NULL;
  if (file == NULL || fscanf(file, "%*[^\n]") == EOF) {
    fprintf(stderr, "error: give a recorded run that can be read, its steps, and a tolerance.\n");
    return 2;
  }
  long recorded_steps = atol(words[2]);
  double tolerance = atof(words[3]);
  long steps = 0, wrong = 0, statuses[3] = {0};
  int most_iterations = 0;
  double largest = 0, row[COLUMNS];
  eco_reset(&state);
  for (; read_row(file, row); steps++) {
    eco_input input = input_of(row + FIRST_INPUT, ECO_PREVIEW > 0 ? (int)row[PREVIEW_STEPS] : 0);
    set_stale(&input, row[STALE] > 0);
    eco_output output;
    if (row[RESET] > 0) {
      eco_reset(&state);
    }
    eco_status status = eco_step(&state, &input, &output);
    double error = 0, cut = 0;
    for (int cav = 0; cav < ECO_CAVS; cav++) {
      error = fmax(error, distance(output.command[cav], row[FIRST_COMMAND + cav]));
      error = fmax(error, distance(output.unguarded[cav], row[FIRST_UNGUARDED + cav]));
      cut = fmax(cut, distance(output.command[cav], (double)output.unguarded[cav]));
      cut = fmax(cut, row[FIRST_UNGUARDED + cav] - row[FIRST_COMMAND + cav]);
    }
    if ((error > tolerance || !statuses_agree(status, row[STATUS], cut, tolerance)) && wrong++ == 0) {
      printf("At %g s, a command is off by %.2g m/s2. The status is %d with cause %d, and was %g.\n",
             row[TIME], error, (int)status, (int)output.cause, row[STATUS]);
    }
    largest = fmax(largest, error);
    statuses[status]++;
    most_iterations = output.iterations > most_iterations ? output.iterations : most_iterations;
  }
  fclose(file);
  if (steps != recorded_steps) {
    fprintf(stderr, "error: %s:%ld: the run should have %ld steps, but %ld can be read. Export again.\n",
            words[1], steps + 2, recorded_steps, steps);
    return 2;
  }
  printf("%s precision: %s. The largest error in %ld steps is %.2g m/s2, and %g is allowed.\n",
         ECO_SINGLE ? "Single" : "Double", wrong == 0 ? "passed" : "FAILED", steps, largest, tolerance);
  printf("  Steps: %ld differ, %ld guarded, %ld fallback. Iterations: at most %d. State: %lu bytes.\n",
         wrong, statuses[ECO_GUARDED], statuses[ECO_FALLBACK], most_iterations,
         (unsigned long)sizeof state);
  return wrong == 0 ? 0 : 1;
}
