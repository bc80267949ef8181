/* Runs the controller as an external controller of EcoPlatoon, and so in closed loop.
 * With --no-guard it answers with the commands before its guard, and leaves that to the simulator. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "signals.h"

/* The study reads the answer as the reason why its run failed. */
static int refuse(const char *reason) {
  printf("error %s\n", reason);
  return 1;
}

/* Gives the word's length, which is 0 at the end of the input, and notes whether a line ends. */
static size_t read_word(char *word, size_t room, int *ends_line) {
  size_t length = 0;
  int next;
  while ((next = getchar()) != EOF && next != ' ' && next != '\n') {
    if (length + 1 < room) {
      word[length++] = (char)next;
    }
  }
  word[length] = '\0';
  *ends_line = next != ' ';
  return length;
}

static const char *read_start(void) {
  char word[ECO_FOLLOWERS + 64];
  const char *fault = NULL;
  int previewed = 0;
  for (int ended = 0; !ended;) {
    read_word(word, sizeof word, &ended);
    if (strncmp(word, "platoon=", 8) == 0 && strcmp(word + 8, ECO_PLATOON) != 0) {
      fault = "This controller was exported for the platoon " ECO_PLATOON ". Export it for this one.";
    } else if (strncmp(word, "step=", 5) == 0 && fabs(atof(word + 5) - ECO_TIME_STEP) > 1e-12) {
      fault = "This controller was exported for another time step. Export it for this one, and give this program no controlPeriod.";
    } else if (strncmp(word, "samples=", 8) == 0 && atol(word + 8) > 0) {
      fault = "This controller has been trained already. Leave out data=\"true\".";
    }
    previewed |= strncmp(word, "preview=", 8) == 0;
  }
  return ECO_PREVIEW > 0 && !previewed
             ? "This controller was exported with a look-ahead. Add usePreview=\"true\"."
             : fault;
}

/* Gives how many numbers it has kept of the line, after the word "step" and the time. Of the
 * preview, it keeps one speed for each control period. */
static int read_measurement(double numbers[INPUTS]) {
  char word[64];
  int count = 0;
  for (int ended = 0, place = -2; !ended && read_word(word, sizeof word, &ended) > 0; place++) {
    int wanted = place < MEASURED ? place >= 0 : (place - MEASURED + 1) % ECO_PERIOD == 0;
    if (wanted && count < INPUTS) {
      numbers[count++] = atof(word);
    }
  }
  return count;
}

/* The simulator repeats the last measurement when none arrives. At its start, it also repeats the
 * first one for as long as the delay lasts. */
static int is_stale(const double numbers[INPUTS], long step) {
  static double last[MEASURED];
  int repeated = memcmp(last, numbers, sizeof last) == 0;
  memcpy(last, numbers, sizeof last);
  return repeated && step > ECO_DELAY_STEPS;
}

/* Turns the accelerations of one step into the means of the last control period. */
static void average_accelerations(double numbers[INPUTS], long step) {
  static double recent[ECO_CAVS][ECO_PERIOD];
  for (int cav = 0; cav < ECO_CAVS; cav++) {
    double *acceleration = &numbers[MEASURED - ECO_CAVS + cav];
    recent[cav][step % ECO_PERIOD] = *acceleration;
    *acceleration = 0;
    for (int i = 0; i < ECO_PERIOD; i++) {
      *acceleration += recent[cav][i] / ECO_PERIOD;
    }
  }
}

int main(int count, char **words) {
  static eco_state state;
  int guards = count == 1;
  const char *fault = read_start();
  if (!guards && (count > 2 || strcmp(words[1], "--no-guard") != 0)) {
    return refuse("The only option of this controller is --no-guard.");
  }
  if (fault != NULL) {
    return refuse(fault);
  }
  puts("ready");
  fflush(stdout);
  eco_reset(&state);
  double numbers[INPUTS] = {0};
  long step = 0, guarded_steps = 0;
  for (int given; (given = read_measurement(numbers)) >= MEASURED; step++) {
    int stale = is_stale(numbers, step);
    average_accelerations(numbers, step);
    eco_input input = input_of(numbers, given - MEASURED);
    set_stale(&input, stale);
    eco_output output;
    eco_status status = eco_step(&state, &input, &output);
    int guarded = 0;
    for (int cav = 0; guards && cav < ECO_CAVS; cav++) {
      guarded |= output.command[cav] < output.unguarded[cav];
    }
    guarded_steps += guarded;
    if (status == ECO_FALLBACK && !guarded && ECO_PERIOD == 1) {
      /* The simulator's law then gives the same commands, and it counts the step. */
      fputs("fallback", stdout);
    } else {
      for (int cav = 0; cav < ECO_CAVS; cav++) {
        printf("%.17g ", (double)(guards ? output.command[cav] : output.unguarded[cav]));
      }
    }
    putchar('\n');
    fflush(stdout);
  }
  if (guarded_steps > 0) {
    fprintf(stderr, "The controller's own guard acted in %ld steps.\n", guarded_steps);
  }
  return 0;
}
