package org.ecoplatoon.study.warnings;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.simulation.ControlPeriod;

/**
 * Cures that change the time step or a control period. All controllers share the step, so a finer
 * one comes with the periods that keep the others as they were.
 */
record StepChange(RunSetup run) {
  /** Those that a cure offers, in s. */
  static final List<Double> STEPS = List.of(0.1, 0.05, 0.04, 0.025, 0.02, 0.01);

  /** In s; infinite if the controller declares none. */
  static double longestPeriod(RunSetup run) {
    return run.controls()
        ? run.method().contribution().longestTimeStep(run.method().settings())
        : Double.POSITIVE_INFINITY;
  }

  /** In s; 0 if the controller declares none. */
  static double advisedPeriod(RunSetup run) {
    return run.controls()
        ? run.method().contribution().advisedPeriod(run.method().settings()).orElse(0)
        : 0;
  }

  private double step() {
    return run.scenario().timeStep();
  }

  /** The longest step that divides the present one and is good, with all periods as they are. */
  Optional<Cure> finerStep(Predicate<Double> isGood) {
    return STEPS.stream()
        .filter(each -> each < step() && isMultiple(step(), each) && isGood.test(each))
        .findFirst()
        .map(finer -> withPeriods(finer, RunSetup::period));
  }

  /** A controller then decides in every step, unless it advises otherwise or has a sound period. */
  Cure stepOfAtMost(double longest) {
    double finer =
        STEPS.stream().filter(each -> each <= longest).findFirst().orElse(STEPS.getLast());
    return withPeriods(
        finer,
        each ->
            hasOwnPeriod(each) && each.period() <= longestPeriod(each)
                ? each.period()
                : advisedPeriod(each));
  }

  Cure periodOfAtMost(double longest) {
    double advised = advisedPeriod(run);
    return advised > 0 && advised <= longest ? periodOfAtLeast(advised) : setPeriod(run, 0);
  }

  /**
   * One that suits the steps of all cases, and if possible the controller's own times. Failing
   * that, all cases get this one's step.
   */
  Cure periodOfAtLeast(double least) {
    if (!ControlPeriod.isOfferedBy(run.method())) {
      return Advice.set("step", least);
    }
    double shortest = roundedUp(least, step());
    return IntStream.iterate(
            0, more -> shortest + more * step() <= 2 * least + 1e-9, more -> more + 1)
        .mapToObj(more -> shortest + more * step())
        .filter(period -> period <= longestPeriod(run))
        .filter(period -> run.one().timeSteps().stream().allMatch(each -> isMultiple(period, each)))
        .min(Comparator.comparing(this::roundsATime).thenComparing(Comparator.naturalOrder()))
        .map(period -> setPeriod(run, period))
        .orElseGet(
            () ->
                (run.one().timeSteps().size() > 1 ? Advice.set("step", step()) : Cure.NONE)
                    .and(setPeriod(run, shortest)));
  }

  private boolean roundsATime(double period) {
    RunSetup changed = run.with(Map.of(ControlContext.PERIOD.name(), Advice.number(period)));
    return new StepCheck(changed).roundedDelay().isPresent();
  }

  private Cure withPeriods(double step, ToDoubleFunction<RunSetup> wanted) {
    Cure cure = Advice.set("step", step);
    for (RunSetup each : run.all()) {
      double period = roundedUp(wanted.applyAsDouble(each), step);
      boolean isOwn = hasOwnPeriod(each);
      if (period <= step + 1e-9) {
        cure = cure.and(isOwn ? setPeriod(each, 0) : Cure.NONE);
      } else if (isOwn
          ? Math.abs(period - each.period()) > 1e-9
          : each.controls() && ControlPeriod.isOfferedBy(each.method())) {
        cure = cure.and(setPeriod(each, period));
      }
    }
    return cure;
  }

  private static boolean hasOwnPeriod(RunSetup run) {
    return ControlPeriod.isOfferedBy(run.method())
        && run.controllerPart().value(ControlContext.PERIOD) > 0;
  }

  private static Cure setPeriod(RunSetup run, double seconds) {
    return Advice.set(run.controllerPart().path(ControlContext.PERIOD.name()), seconds);
  }

  private static double roundedUp(double time, double step) {
    return Math.ceil(time / step - 1e-6) * step;
  }

  private static boolean isMultiple(double time, double step) {
    return Math.abs(roundedUp(time, step) - time) < 1e-6 * step;
  }
}
