/* ---- The solver ----
 * A dual active-set method. The program's variables were eliminated at export, so only its
 * constraint rows are left. For parameters p and multipliers m, their values are K p - G m.
 * The working set holds the rows that lie on a bound. A multiplier is positive at an upper bound,
 * and negative at a lower one. Each solution starts from the working set of the one before. */

#if ECO_SINGLE
#define FEASIBILITY R(1e-5) /* a row may pass its bound by this much, in m or m/s2 */
#define ACCURACY R(1e-3)    /* an active row may miss its bound by this share */
#define SINGULAR R(1e-6)    /* a smaller pivot belongs to a row that depends on the others */
#define ROUNDING R(2e-7)    /* the share of its terms that a sum may lose */
#define NEGLIGIBLE R(1e-5)  /* smaller entries of a null vector are rounding error */
#else
#define FEASIBILITY R(1e-9)
#define ACCURACY R(1e-6)
#define SINGULAR R(1e-12)
#define ROUNDING R(4e-16)
#define NEGLIGIBLE R(1e-9)
#endif

static real magnitude(real x) { return x < 0 ? -x : x; }

/* Four sums lose fewer digits than one, and need not wait for each other. */
static real dot(const real *a, const real *b, int count) {
  real sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
  for (; count >= 4; count -= 4, a += 4, b += 4) {
    sum0 += a[0] * b[0];
    sum1 += a[1] * b[1];
    sum2 += a[2] * b[2];
    sum3 += a[3] * b[3];
  }
  for (int i = 0; i < count; i++) {
    sum0 += a[i] * b[i];
  }
  return (sum0 + sum1) + (sum2 + sum3);
}

static void subtract_multiple(real *target, real factor, const real *source, int count) {
  for (int i = 0; i < count; i++) {
    target[i] -= factor * source[i];
  }
}

/* The working set's block of G, plus its compliances, is kept as L D L'. The rows of L are packed
 * without its unit diagonal, and D holds the pivots. */
static real *factor_row(eco_solver *solver, int position) {
  return solver->triangle + position * (position - 1) / 2;
}

static void substitute_forward(eco_solver *solver, real *vector) {
  for (int i = 1; i < solver->size; i++) {
    vector[i] -= dot(factor_row(solver, i), vector, i);
  }
}

static void substitute_backward(eco_solver *solver, real *vector) {
  for (int i = solver->size - 1; i > 0; i--) {
    subtract_multiple(vector, vector[i], factor_row(solver, i), i);
  }
}

static void clear_working_set(eco_solver *solver) {
  solver->size = 0;
  memset(solver->side, 0, sizeof solver->side);
}

static void add_row(eco_solver *solver, int row) {
  const real *coupling = coupling_of(row);
  int last = solver->size;
  real *entries = solver->direction;
  real *factors = factor_row(solver, last);
  for (int i = 0; i < last; i++) {
    entries[i] = coupling[solver->active[i]];
  }
  substitute_forward(solver, entries);
  for (int i = 0; i < last; i++) {
    factors[i] = entries[i] / solver->pivot[i];
  }
  /* No pivot is below the compliance, but for rounding. */
  solver->pivot[last] =
      limits_of(row)->compliance + greater(0, coupling[row] - dot(factors, entries, last));
  solver->multiplier[last] = 0;
  solver->active[last] = row;
  solver->side[row] = solver->value[row] > limits_of(row)->upper ? 1 : -1;
  solver->size++;
}

/* The factors below the removed row take an update of rank one. */
static void remove_row(eco_solver *solver, int position) {
  real *column = solver->direction;
  real weight = solver->pivot[position];
  solver->side[solver->active[position]] = 0;
  solver->size--;
  for (int i = position; i < solver->size; i++) {
    real *to = factor_row(solver, i);
    const real *from = factor_row(solver, i + 1);
    column[i] = from[position];
    memmove(to, from, (size_t)position * sizeof(real));
    memmove(to + position, from + position + 1, (size_t)(i - position) * sizeof(real));
    solver->pivot[i] = solver->pivot[i + 1];
    solver->multiplier[i] = solver->multiplier[i + 1];
    solver->active[i] = solver->active[i + 1];
  }
  for (int j = position; j < solver->size; j++) {
    real old_pivot = solver->pivot[j];
    solver->pivot[j] += weight * column[j] * column[j];
    if (solver->pivot[j] > 0) {
      real gain = weight * column[j] / solver->pivot[j];
      weight *= old_pivot / solver->pivot[j];
      for (int i = j + 1; i < solver->size; i++) {
        real *factor = factor_row(solver, i) + j;
        column[i] -= column[j] * *factor;
        *factor += gain * column[i];
      }
    }
  }
}

static real bound_of(const eco_solver *solver, int row) {
  return solver->side[row] > 0 ? limits_of(row)->upper : limits_of(row)->lower;
}

/* Only the newest row can depend on the others, and only if it is hard. */
static int is_singular(const eco_solver *solver) {
  int last = solver->size - 1;
  return last >= 0 && solver->pivot[last] < SINGULAR &&
         !(limits_of(solver->active[last])->compliance > 0);
}

/* Along this direction, the newest row takes over from the others and no value changes. */
static void aim_along_null_vector(eco_solver *solver) {
  int last = solver->size - 1;
  memset(solver->direction, 0, (size_t)last * sizeof(real));
  solver->direction[last] = solver->side[solver->active[last]];
  substitute_backward(solver, solver->direction);
}

/* A whole step along this direction puts every active row on its bound. */
static void aim_at_stationary_point(eco_solver *solver) {
  real *direction = solver->direction;
  for (int i = 0; i < solver->size; i++) {
    direction[i] = solver->unconstrained[solver->active[i]] - bound_of(solver, solver->active[i]);
  }
  substitute_forward(solver, direction);
  for (int i = 0; i < solver->size; i++) {
    direction[i] /= solver->pivot[i];
  }
  substitute_backward(solver, direction);
  subtract_multiple(direction, 1, solver->multiplier, solver->size);
}

static void advance(eco_solver *solver, real length) {
  subtract_multiple(solver->multiplier, -length, solver->direction, solver->size);
}

/* If a multiplier reaches zero within the length, goes there and drops its row. */
static int drop_blocking_row(eco_solver *solver, real length, real negligible) {
  int blocking = -1;
  for (int i = 0; i < solver->size; i++) {
    int row = solver->active[i];
    int is_inequality = limits_of(row)->lower < limits_of(row)->upper;
    if (is_inequality && solver->direction[i] * solver->side[row] < -negligible) {
      real to_zero = -solver->multiplier[i] / solver->direction[i];
      if (to_zero < length) {
        length = to_zero;
        blocking = i;
      }
    }
  }
  if (blocking >= 0) {
    advance(solver, greater(0, length));
    remove_row(solver, blocking);
  }
  return blocking >= 0;
}

static void evaluate_rows(eco_solver *solver) {
  memcpy(solver->value, solver->unconstrained, sizeof solver->value);
  for (int i = 0; i < solver->size; i++) {
    subtract_multiple(solver->value, solver->multiplier[i], coupling_of(solver->active[i]), ECO_ROWS);
  }
}

/* Far outside the gap band, the values are small differences of large terms, and so this uncertain. */
static real doubt_of_values(const eco_solver *solver) {
  real terms = 0;
  for (int i = 0; i < solver->size; i++) {
    terms += magnitude(solver->multiplier[i]);
  }
  return ROUNDING * terms;
}

/* Gives -1 if there is none. */
static int most_violated_row(const eco_solver *solver) {
  int worst = -1;
  real largest = doubt_of_values(solver);
  for (int row = 0; row < ECO_ROWS; row++) {
    const constraint *limits = limits_of(row);
    real value = solver->value[row];
    real excess = greater(value - limits->upper, limits->lower - value) - FEASIBILITY * limits->scale;
    if (excess > largest && solver->side[row] == 0) {
      largest = excess;
      worst = row;
    }
  }
  return worst;
}

static int is_accurate(const eco_solver *solver) {
  real doubt = doubt_of_values(solver);
  for (int i = 0; i < solver->size; i++) {
    int row = solver->active[i];
    real wanted = bound_of(solver, row) + limits_of(row)->compliance * solver->multiplier[i];
    real allowed = ACCURACY * (limits_of(row)->scale + magnitude(wanted)) + doubt;
    if (!(magnitude(solver->value[row] - wanted) <= allowed)) {
      return 0;
    }
  }
  for (int row = 0; row < ECO_ROWS; row++) {
    if (!isfinite(solver->value[row])) {
      return 0;
    }
  }
  return 1;
}

static eco_cause iterate(eco_solver *solver, int *iterations) {
  while (*iterations < ECO_MAX_ITERATIONS) {
    ++*iterations;
    if (is_singular(solver)) {
      aim_along_null_vector(solver);
      if (!drop_blocking_row(solver, UNBOUNDED, NEGLIGIBLE)) {
        return ECO_INFEASIBLE;
      }
      continue;
    }
    aim_at_stationary_point(solver);
    if (drop_blocking_row(solver, 1, 0)) {
      continue;
    }
    advance(solver, 1);
    evaluate_rows(solver);
    int violated = most_violated_row(solver);
    if (violated < 0) {
      return is_accurate(solver) ? ECO_NO_FAULT : ECO_INACCURATE;
    }
    if (solver->size == ECO_MAX_ACTIVE) {
      return ECO_OUT_OF_ROOM;
    }
    add_row(solver, violated);
  }
  return ECO_OUT_OF_ITERATIONS;
}

/* A solution that runs out of iterations keeps its working set, so that the next one goes on. */
static eco_cause solve(eco_solver *solver, const real *parameters, int *iterations) {
  for (int row = 0; row < ECO_ROWS; row++) {
    solver->unconstrained[row] = dot(effect_on(row), parameters, ECO_PARAMETERS);
  }
  for (;;) {
    int warm = solver->size > 0;
    eco_cause cause = iterate(solver, iterations);
    if (cause == ECO_NO_FAULT || cause == ECO_OUT_OF_ITERATIONS) {
      return cause;
    }
    /* Factors that were updated many times may have drifted. New ones get one more try. */
    clear_working_set(solver);
    if (!warm) {
      return cause;
    }
  }
}

/* In the row's own unit. A hard row in the working set is exactly on its bound. */
static real solution_of(const eco_solver *solver, int row) {
  int is_on_bound = solver->side[row] != 0 && !(limits_of(row)->compliance > 0);
  return (is_on_bound ? bound_of(solver, row) : solver->value[row]) / limits_of(row)->scale;
}
