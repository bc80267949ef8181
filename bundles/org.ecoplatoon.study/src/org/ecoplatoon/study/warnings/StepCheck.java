package org.ecoplatoon.study.warnings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.ParameterFacts;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.Follower;

/** Finds what the time step is too long for, and the times that it rounds. */
record StepCheck(RunSetup run) {
  /** In s. At 0.5 s the IDM chatters at every stop, and energies are up to 8% too high. */
  private static final double LONGEST_FOR_DRIVERS = 0.4;

  /** The share of a time that rounding may add or take away. */
  private static final double MOST_ROUNDING = 0.01;

  /** Those that a cure offers, in s. */
  private static final List<Double> STEPS = List.of(0.1, 0.05, 0.04, 0.025, 0.02, 0.01);

  private record Time(String path, double given, double used) {
    boolean isChanged() {
      return Math.abs(used - given) > MOST_ROUNDING * given;
    }

    Message change() {
      return Message.of(
          Mention.setting(path), " from ", Advice.number(given), " to ", Advice.number(used), " s");
    }
  }

  private double step() {
    return run.scenario().timeStep();
  }

  Optional<Warning> coarseStep() {
    Map<String, Double> limits = new LinkedHashMap<>();
    for (int follower : run.humanDriven()) {
      Configured<?> driver = run.human(follower).model();
      double own = driver.contribution().longestTimeStep(driver.settings());
      limits.merge("the human drivers", Math.min(own, LONGEST_FOR_DRIVERS), Math::min);
    }
    if (run.controls()) {
      limits.put(run.label(), run.method().contribution().longestTimeStep(run.method().settings()));
    }
    limits.values().removeIf(limit -> !(step() > limit + 1e-9));
    if (limits.isEmpty()) {
      return Optional.empty();
    }
    double least = Collections.min(limits.values());
    double advised =
        STEPS.stream().filter(each -> each <= least).findFirst().orElse(STEPS.getLast());
    return Optional.of(
        WarningKind.COARSE_STEP.warning(
            step() / Math.max(least, STEPS.getLast()),
            "The step of "
                + Advice.number(step())
                + " s is too coarse for "
                + limits.entrySet().stream()
                    .map(
                        each ->
                            each.getKey()
                                + " (at most "
                                + Advice.number(Math.floor(1000 * each.getValue() + 1e-6) / 1000)
                                + " s)")
                    .collect(Collectors.joining(" and for "))
                + ". Vehicles react late and overshoot, which adds energy and can change the ranking.",
            Advice.sure(Advice.set("step", advised))));
  }

  Optional<Warning> roundedDelay() {
    List<Time> changed = times().stream().filter(Time::isChanged).toList();
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    Cure asUsed =
        changed.stream()
            .map(time -> Advice.set(time.path(), time.used()))
            .reduce(Cure.NONE, Cure::and);
    Optional<Double> finer =
        STEPS.stream()
            .filter(
                each ->
                    each < step()
                        && times().stream()
                            .noneMatch(
                                time ->
                                    new Time("", time.given(), nearest(time.given(), each))
                                        .isChanged()))
            .findFirst();
    return Optional.of(
        WarningKind.ROUNDED_DELAY.warning(
            changed.stream()
                .mapToDouble(time -> Math.abs(time.used() / time.given() - 1))
                .max()
                .orElseThrow(),
            "The step of " + Advice.number(step()) + " s rounds ",
            Message.list(changed.stream().map(Time::change).toList()),
            ".",
            Advice.sure(finer.map(each -> Advice.set("step", each)).orElse(asUsed))));
  }

  private List<Time> times() {
    List<Time> times = new ArrayList<>();
    List<Integer> humans = run.humanDriven();
    for (int follower : humans) {
      Follower.Human human = run.human(follower);
      RunSetup.Part driver = run.driverPart(follower);
      List<String> alike =
          humans.stream()
              .filter(each -> human.delay() > 0 && run.human(each).delay() == human.delay())
              .map(each -> run.driverPart(each).name())
              .toList();
      times.add(
          new Time(
              run.commonPath(alike, "reactionDelay").orElse(driver.path("reactionDelay")),
              human.delay(),
              nearest(human.delay(), step())));
      human
          .earlier()
          .ifPresent(earlier -> times.add(instant(driver.path("changeTime"), earlier.until())));
    }
    if (run.controls()) {
      double delay = run.conditions().measurementDelay();
      times.add(new Time("measurementDelay", delay, nearest(delay, step())));
      times.add(instant("platoon.engageTime", run.conditions().engageTime()));
      RunSetup.Part controller = run.controllerPart();
      for (ParameterFacts facts : ParameterFacts.of(run.method().contribution())) {
        if (facts.isInWholeSteps() && facts.parameter() instanceof NumberParameter period) {
          double given = controller.value(period);
          times.add(
              new Time(
                  controller.path(period.name()), given, Math.max(step(), nearest(given, step()))));
        }
      }
    }
    return times.stream().filter(time -> time.given() > 0).distinct().toList();
  }

  private static double nearest(double time, double step) {
    return Math.round(time / step) * step;
  }

  /** What is due at an instant happens in the first step from then on. */
  private Time instant(String path, double time) {
    return new Time(path, time, Math.ceil((time - 1e-9) / step()) * step());
  }
}
