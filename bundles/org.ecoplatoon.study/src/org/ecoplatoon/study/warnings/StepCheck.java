package org.ecoplatoon.study.warnings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.Follower;

/** Finds what the time step is too long for, and the times that it rounds. */
record StepCheck(RunSetup run) {
  /** In s. At 0.5 s the IDM chatters at every stop, and energies are up to 8% too high. */
  private static final double LONGEST_FOR_DRIVERS = 0.4;

  /** The share of a time that rounding may add or take away. */
  private static final double MOST_ROUNDING = 0.01;

  /**
   * Of the period that a controller advises. D3PC loses half of its saving at 0.5 with the usual
   * noise, and a fifth at 0.2 without any.
   */
  private static final double SHORTEST_SHARE = 0.75;

  private static final double SHORTEST_SHARE_WITHOUT_NOISE = 0.45;

  /** {@code isOwn} if the controller rounds it, to its period. */
  private record Time(String path, double given, double used, boolean isOwn) {
    Time(String path, double given, double used) {
      this(path, given, used, false);
    }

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
    double ofDrivers =
        run.humanDriven().stream()
            .map(follower -> run.human(follower).model())
            .mapToDouble(driver -> driver.contribution().longestTimeStep(driver.settings()))
            .map(own -> Math.min(own, LONGEST_FOR_DRIVERS))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double ofController = StepChange.longestPeriod(run);
    Map<String, Double> limits = new LinkedHashMap<>();
    if (step() > ofDrivers + 1e-9) {
      limits.put("the human drivers", ofDrivers);
    }
    if (run.period() > ofController + 1e-9) {
      limits.put(run.label(), ofController);
    }
    if (limits.isEmpty()) {
      return Optional.empty();
    }
    double least = Collections.min(limits.values());
    var change = new StepChange(run);
    boolean periodAlone = step() <= least + 1e-9;
    double coarse = periodAlone ? run.period() : step();
    return Optional.of(
        WarningKind.COARSE_STEP.warning(
            coarse / Math.max(least, StepChange.STEPS.getLast()),
            (periodAlone ? "The control period of " : "The step of ")
                + Advice.number(coarse)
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
            Advice.sure(periodAlone ? change.periodOfAtMost(least) : change.stepOfAtMost(least))));
  }

  Optional<Warning> fineStep() {
    double advised = StepChange.advisedPeriod(run);
    return advised > 0
        ? shorterThanSampling(advised).or(() -> shorterThan(advised))
        : Optional.empty();
  }

  private Optional<Warning> shorterThanSampling(double advised) {
    double rate = run.conditions().sensors().rate();
    if (rate == 0 || 1 / rate < Math.max(advised, run.period()) + 1e-9) {
      return Optional.empty();
    }
    return Optional.of(
        WarningKind.FINE_STEP.warning(
            1 / rate / run.period(),
            "It decides every "
                + Advice.number(run.period())
                + " s, but its sensors measure only every "
                + Decimals.format(1 / rate, 2)
                + " s. It takes each repeated value for a new one, and can lose most of its saving.",
            Advice.sure(
                1 / rate <= StepChange.longestPeriod(run)
                    ? new StepChange(run).periodOfAtLeast(1 / rate)
                    : Advice.set("sensorRate", 0))));
  }

  private Optional<Warning> shorterThan(double advised) {
    double share = run.period() / advised;
    if (!(share < SHORTEST_SHARE)
        || share >= SHORTEST_SHARE_WITHOUT_NOISE && new NoiseCheck(run).isQuiet()) {
      return Optional.empty();
    }
    return Optional.of(
        WarningKind.FINE_STEP.warning(
            1 / share,
            "It decides every "
                + Advice.number(run.period())
                + " s, but is made for "
                + Advice.number(advised)
                + " s. What it counts in steps, such as its window, horizon and data, then covers too little time against the noise. It can lose most of its saving.",
            Advice.sure(new StepChange(run).periodOfAtLeast(advised))));
  }

  Optional<Warning> roundedDelay() {
    List<Time> times = times();
    List<Time> changed = times.stream().filter(Time::isChanged).toList();
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    Cure asUsed =
        changed.stream()
            .map(time -> Advice.set(time.path(), time.used()))
            .reduce(Cure.NONE, Cure::and);
    // The controllers keep their periods at a finer step, and so round their own times as before.
    boolean anyIsOwn = changed.stream().anyMatch(Time::isOwn);
    Optional<Cure> finer =
        anyIsOwn ? Optional.empty() : new StepChange(run).finerStep(step -> keepsAll(times, step));
    return Optional.of(
        WarningKind.ROUNDED_DELAY.warning(
            changed.stream()
                .mapToDouble(time -> Math.abs(time.used() / time.given() - 1))
                .max()
                .orElseThrow(),
            "The step of "
                + Advice.number(step())
                + (anyIsOwn && run.period() > step()
                    ? " s, with a control period of " + Advice.number(run.period()) + " s,"
                    : " s")
                + " rounds ",
            Message.list(changed.stream().map(Time::change).toList()),
            ".",
            " To state the times as they are used, which changes no figure, use ",
            asUsed,
            ".",
            finer
                .map(cure -> Message.of(" To simulate them as given, use ", cure, "."))
                .orElse(Message.NONE)));
  }

  private static boolean keepsAll(List<Time> times, double step) {
    return times.stream()
        .filter(time -> !time.isOwn())
        .noneMatch(time -> new Time("", time.given(), nearest(time.given(), step)).isChanged());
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
      ControlMethod method = run.method().contribution();
      List<String> inWholeSteps =
          method.wholeStepParameters().stream().map(Parameter::name).toList();
      for (Parameter parameter : method.parameters()) {
        if (parameter instanceof NumberParameter period && inWholeSteps.contains(period.name())) {
          double given = controller.value(period);
          double used = Math.max(run.period(), nearest(given, run.period()));
          times.add(new Time(controller.path(period.name()), given, used, true));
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
