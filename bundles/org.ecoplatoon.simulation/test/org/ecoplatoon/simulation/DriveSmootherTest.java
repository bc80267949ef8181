package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.junit.jupiter.api.Test;

class DriveSmootherTest {
  private static final double STEP = 0.1;
  private static final int SAMPLES = 1000;
  private static final PlatoonLayout LAYOUT =
      new ScenarioBuilder().stopAndGo(10).cav().human("").build().platoon().layout();

  /** Sines, with gaps in closed form. The CAV's accelerations are known exactly. */
  private record Instant(double time, double[] errors, double drift) implements Measurement {
    private double wave(int vehicle, double at) {
      return 10 + Math.sin(0.5 * at - vehicle);
    }

    @Override
    public double leaderSpeed() {
      return wave(0, time) + errors[0];
    }

    @Override
    public double speed(int follower) {
      return wave(follower + 1, time) + errors[1 + follower];
    }

    @Override
    public double gap(int follower) {
      double way = Math.cos(0.5 * time - follower - 1) - Math.cos(0.5 * time - follower);
      return 20 + 2 * way + errors[3 + follower] + drift * time;
    }

    @Override
    public double appliedAcceleration(int cav) {
      return (wave(1, time) - wave(1, time - STEP)) / STEP;
    }
  }

  private static List<Measurement> drive(double noise, double drift) {
    var random = new Random(5);
    return IntStream.range(0, SAMPLES)
        .<Measurement>mapToObj(
            step ->
                new Instant(
                    step * STEP, random.doubles(5).map(u -> noise * (2 * u - 1)).toArray(), drift))
        .toList();
  }

  private static List<Measurement> smoothed(List<Measurement> drive) {
    return new DriveSmoother(drive, LAYOUT, STEP).smoothedDrive();
  }

  private static double error(
      List<Measurement> found, List<Measurement> truth, ToDoubleFunction<Measurement> value) {
    return Math.sqrt(
        IntStream.range(0, found.size())
            .mapToDouble(i -> value.applyAsDouble(found.get(i)) - value.applyAsDouble(truth.get(i)))
            .map(each -> each * each)
            .average()
            .orElseThrow());
  }

  @Test
  void leavesLittleOfANoiseThatItWasNotTold() {
    List<Measurement> found = smoothed(drive(0.5, 0));
    List<Measurement> truth = drive(0, 0);

    // The noise's own deviation is 0.29.
    assertEquals(0, error(found, truth, Measurement::leaderSpeed), 0.06);
    assertEquals(0, error(found, truth, now -> now.speed(0)), 0.02);
    assertEquals(0, error(found, truth, now -> now.speed(1)), 0.06);
    assertEquals(0, error(found, truth, now -> now.gap(1)), 0.08);
    assertEquals(0, error(found, truth, now -> now.appliedAcceleration(0)), 0.01);
  }

  @Test
  void gapsIntegrateTheSpeedsExactly() {
    List<Measurement> found = smoothed(drive(0.5, 0));
    for (int step = 1; step < SAMPLES; step++) {
      Measurement before = found.get(step - 1);
      Measurement now = found.get(step);
      double rates = before.speed(0) - before.speed(1) + now.speed(0) - now.speed(1);
      assertEquals(rates / 2 * STEP, now.gap(1) - before.gap(1), 1e-9);
    }
  }

  @Test
  void aCleanDriveStaysWithinTheTrapezoidRulesError() {
    List<Measurement> clean = drive(0, 0);
    assertEquals(0, error(smoothed(clean), clean, now -> now.speed(1)), 0.001);
  }

  @Test
  void heldMeasurementsCountAsMissing() {
    List<Measurement> fresh = drive(0.1, 0);
    List<Measurement> held =
        IntStream.range(0, SAMPLES).mapToObj(i -> fresh.get(i / 5 * 5)).toList();

    // Taken as fresh, they would be 0.2 s late on average, which is an error of 0.07 m/s.
    assertEquals(0, error(smoothed(held), drive(0, 0), Measurement::leaderSpeed), 0.04);
  }

  @Test
  void gapsThatDriftFromTheSpeedsDoNotBendThem() {
    List<Measurement> found = smoothed(drive(0.05, 0.3));

    // Forced to agree, the speeds would take up the drift of 0.3 m/s.
    assertEquals(0, error(found, drive(0, 0.3), Measurement::leaderSpeed), 0.05);
  }
}
