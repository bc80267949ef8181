package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.SetupException;

/**
 * Watches a fixed platoon's run a second time, and compares what its controllers predict with what
 * the record of the first time says will truly happen. It covers the measured followers and times.
 *
 * <p>These are errors in closed loop. Beside the model's own, they hold the leader's unknown future
 * and the later commands, which differ from the plan.
 */
public final class PredictionErrors implements StepObserver {
  /** Of a longer run, evenly spaced ones are taken. Spelling one out costs more than a step. */
  private static final int MOST_PREDICTIONS = 2000;

  /**
   * RMS errors, by time ahead.
   *
   * @param steady of a forecast from the same measurements, in which every speed stays as it is
   */
  public record ByTimeAhead(double[] seconds, double[] predicted, double[] steady) {}

  private final Scenario scenario;
  private final RunRecord truth;
  private Optional<GroupControl> control = Optional.empty();
  private Squares speeds = new Squares();
  private Squares gaps = new Squares();
  private ControlPeriod period;
  private int instant;
  private boolean same = true;

  public PredictionErrors(Scenario scenario, RunRecord truth) {
    this.scenario = scenario;
    this.truth = truth;
    period = ControlPeriod.everyStep(scenario);
  }

  @Override
  public void started(GroupControl started) {
    control = Optional.of(started);
    period = started.period();
    // A run that met a full heap is started again.
    speeds = new Squares();
    gaps = new Squares();
  }

  @Override
  public void observe(World world, boolean fellBack) {
    instant = world.step();
    List<Track> tracks = truth.tracks();
    for (int follower = 0; follower < tracks.size(); follower++) {
      double speed = world.vehicles().get(follower).speed();
      same &= Math.abs(speed - tracks.get(follower).speed(instant)) < 1e-6;
    }
  }

  @Override
  public void decided(Measurement now, Controller.Outcome outcome, double[] commands) {
    int spacing = Math.ceilDiv(period.covering(truth.instants()), MOST_PREDICTIONS);
    if (instant % (spacing * period.steps()) == 0
        && scenario.platoon().conditions().isEngagedAt(now.time())
        && scenario.measured().hasStepTo(instant + 1)) {
      control.flatMap(GroupControl::prediction).ifPresent(expected -> compare(expected, now));
    }
  }

  private void compare(Prediction expected, Measurement now) {
    for (int follower = 0; follower < expected.speeds().length; follower++) {
      Track track = truth.tracks().get(follower);
      if (track.isMeasured()) {
        double speed = now.speed(follower);
        double gap = now.gap(follower);
        double opening = (now.speedAhead(follower) - speed) * period.seconds();
        speeds.add(expected.speeds()[follower], ahead -> speed, ahead -> track.speed(at(ahead)));
        gaps.add(
            expected.gaps()[follower],
            ahead -> gap + opening * ahead,
            ahead -> track.gap(at(ahead)));
      }
    }
  }

  private int at(int periodsAhead) {
    return instant + periodsAhead * period.steps();
  }

  /** Whether it has driven all of the recorded run, and no other. If not, its errors are void. */
  public boolean isOfRecordedRun() {
    return same && instant == truth.instants() - 1;
  }

  /** In m/s. Without any value if the controllers predicted no speed. */
  public ByTimeAhead ofSpeeds() {
    return speeds.roots(period.seconds());
  }

  /** In m. */
  public ByTimeAhead ofGaps() {
    return gaps.roots(period.seconds());
  }

  /** Sums of squared errors, for one period ahead and on. */
  private static final class Squares {
    private double[] ofPredicted = {};
    private double[] ofSteady = {};
    private long[] counts = {};

    /** The functions take the periods ahead. {@code actual} is NaN beyond the run's end. */
    void add(double[] predicted, IntToDoubleFunction steady, IntToDoubleFunction actual) {
      if (predicted.length > counts.length) {
        ofPredicted = Arrays.copyOf(ofPredicted, predicted.length);
        ofSteady = Arrays.copyOf(ofSteady, predicted.length);
        counts = Arrays.copyOf(counts, predicted.length);
      }
      for (int i = 0; i < predicted.length; i++) {
        if (!Double.isFinite(predicted[i])) {
          throw new SetupException("It predicted a speed or a gap that is no number.");
        }
        double value = actual.applyAsDouble(i + 1);
        if (!Double.isNaN(value)) {
          double error = predicted[i] - value;
          double steadyError = steady.applyAsDouble(i + 1) - value;
          ofPredicted[i] += error * error;
          ofSteady[i] += steadyError * steadyError;
          counts[i]++;
        }
      }
    }

    ByTimeAhead roots(double period) {
      return new ByTimeAhead(
          each(i -> (i + 1) * period),
          each(i -> Math.sqrt(ofPredicted[i] / counts[i])),
          each(i -> Math.sqrt(ofSteady[i] / counts[i])));
    }

    private double[] each(IntToDoubleFunction value) {
      return IntStream.range(0, counts.length)
          .filter(i -> counts[i] > 0)
          .mapToDouble(value)
          .toArray();
    }
  }
}
