package org.ecoplatoon.study.warnings;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.StepObserver;

/** Watches one run, and then gives all its warnings. {@link CaseCheck#forRun} makes one. */
public final class RunCheck implements StepObserver {
  /** The shares of the time from which there is a warning. */
  private static final double MOST_OUTSIDE_BAND = 0.25;

  private static final double MOST_GUARDED = 0.1;
  private static final double MOST_FALLEN_BACK = 0.05;
  private static final double MOST_SWINGING = 0.1;

  /**
   * In s. One stop or one correction of the first gap takes less, and may fill much of a short run.
   */
  private static final double LONGEST_EPISODE = 10;

  private final RunSetup run;
  private final List<Warning> known;
  private List<FollowerWatch> followers = List.of();
  private Swings leaderSwings = new Swings(0);
  private double leaderSpeed;
  private double leaderTop;
  private int steps;
  private int engagedSteps;

  RunCheck(RunSetup run, List<Warning> known) {
    this.run = run;
    this.known = known;
  }

  /** Starts afresh, since a run that met a full heap is made again. */
  @Override
  public void started(Controller controller) {
    Optional<GapBand> band = controller.gapBand();
    int count = run.scenario().platoon().followers().size();
    double evenGap = run.conditions().ringLength() / count;
    followers =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new FollowerWatch(
                        i,
                        evenGap,
                        band.filter(each -> run.controls(i)),
                        new Swings(run.controls(i) ? 0 : run.human(i).noise())))
            .toList();
    leaderSwings = new Swings(0);
    engagedSteps = 0;
  }

  @Override
  public void observe(PlatoonState state, boolean fellBack) {
    steps = state.step();
    double step = run.scenario().timeStep();
    if (steps > 0) {
      boolean engaged = run.conditions().isEngagedAt(state.time() - step);
      engagedSteps += engaged ? 1 : 0;
      for (FollowerWatch follower : followers) {
        follower.observe(state, engaged);
      }
      if (!run.conditions().isRing()) {
        leaderSwings.observe(state.time(), (state.leaderSpeed() - leaderSpeed) / step);
      }
    }
    leaderSpeed = state.leaderSpeed();
    leaderTop = Math.max(leaderTop, leaderSpeed);
  }

  /** Those known before the run come first. A run without figures has no others. */
  public List<Warning> warnings(RunResult result) {
    if (result.metrics().road().isPresent()) {
      return Stream.concat(known.stream(), new RoadCheck(run, result.metrics()).warnings().stream())
          .toList();
    }
    if (result.metrics().vehicles().isEmpty() || followers.isEmpty()) {
      return known;
    }
    var cures = new RunCures(run, known, leaderTop);
    Stream<Warning> shown =
        Stream.<Supplier<Optional<Warning>>>of(
                () -> detached(cures),
                () -> outsideBand(cures),
                () -> guardDriven(cures),
                () -> fallbackDriven(cures, result.metrics().fallbackSteps()),
                () -> oscillating(cures))
            .flatMap(CaseCheck::unlessItFails);
    Set<String> codes = new HashSet<>();
    return Stream.concat(known.stream(), shown).filter(each -> codes.add(each.code())).toList();
  }

  private FollowerWatch worst(ToDoubleFunction<FollowerWatch> figure) {
    return Collections.max(followers, Comparator.comparingDouble(figure));
  }

  private String name(FollowerWatch watch) {
    return run.follower(watch.follower()).name();
  }

  private static String percent(double share) {
    return Decimals.format(100 * share, 0) + "%";
  }

  private boolean isLasting(int count, double mostShare) {
    return count > mostShare * engagedSteps && count * run.scenario().timeStep() > LONGEST_EPISODE;
  }

  private Optional<Warning> detached(RunCures cures) {
    FollowerWatch worst = worst(FollowerWatch::detachedGap);
    if (worst.detachedGap() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        WarningKind.DETACHED.warning(
            worst.detachedGap(),
            name(worst)
                + " is "
                + Decimals.format(worst.detachedGap(), 0)
                + " m behind the vehicle ahead at "
                + Decimals.format(worst.detachedTime(), 0)
                + " s. It no longer follows, so its energy is that of another drive."
                + cures.forDetached(worst)));
  }

  private Optional<Warning> outsideBand(RunCures cures) {
    FollowerWatch worst = worst(FollowerWatch::stepsOutsideBand);
    if (!isLasting(worst.stepsOutsideBand(), MOST_OUTSIDE_BAND)) {
      return Optional.empty();
    }
    double excess = worst.bandExcess() / engagedSteps;
    return Optional.of(
        WarningKind.OUTSIDE_BAND.warning(
            excess,
            name(worst)
                + " is outside its gap band for "
                + percent((double) worst.stepsOutsideBand() / engagedSteps)
                + " of the time, mostly too "
                + (worst.isMostlyAboveBand() ? "far back" : "close")
                + ", and by "
                + Decimals.format(excess, 1)
                + " m on average over the run. Its energy cannot be compared with that of a controller that keeps the band."
                + cures.forOutsideBand(worst)));
  }

  private Optional<Warning> guardDriven(RunCures cures) {
    FollowerWatch worst = worst(FollowerWatch::stepsGuarded);
    if (!isLasting(worst.stepsGuarded(), MOST_GUARDED)) {
      return Optional.empty();
    }
    double share = (double) worst.stepsGuarded() / engagedSteps;
    return Optional.of(
        WarningKind.GUARD_DRIVEN.warning(
            share,
            "The safety guard overrules the controller of "
                + name(worst)
                + " for "
                + percent(share)
                + " of the time, so the figures are partly the guard's."
                + cures.forGuardDriven(worst)));
  }

  private Optional<Warning> fallbackDriven(RunCures cures, int fallbackSteps) {
    if (fallbackSteps <= MOST_FALLEN_BACK * engagedSteps) {
      return Optional.empty();
    }
    double share = (double) fallbackSteps / engagedSteps;
    return Optional.of(
        WarningKind.FALLBACK_DRIVEN.warning(
            share,
            "The controller finds no command for "
                + percent(share)
                + " of the time, so the figures are partly those of the simple law that stands in."
                + cures.forFallbackDriven()));
  }

  /** The first such follower is named, since those behind it may only pass its swings on. */
  private Optional<Warning> oscillating(RunCures cures) {
    double duration = steps * run.scenario().timeStep();
    return followers.stream()
        .filter(each -> each.swingingSeconds() > leaderSwings.seconds() + MOST_SWINGING * duration)
        .findFirst()
        .map(
            first ->
                WarningKind.OSCILLATING.warning(
                    first.swingingSeconds() / duration,
                    name(first)
                        + " swings between braking and accelerating, by more than "
                        + Cure.number(Swings.AMPLITUDE)
                        + " m/s2 each way, for "
                        + percent(first.swingingSeconds() / duration)
                        + " of the time. Much of its energy goes into that."
                        + cures.forOscillating(first)));
  }
}
