package org.ecoplatoon.leaders;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.junit.jupiter.api.Test;

class LeadersTest {
  private static SpeedProfile generate(LeaderProfile generator, long seed) {
    return generator.generate(Settings.of(generator.parameters(), Map.of()), seed);
  }

  @Test
  void simpleProfilesCoverTheirDistances() {
    assertEquals(3600, generate(new ConstantLeader(), 0).distance(), 1e-9);
    assertEquals(3600, generate(new SineLeader(), 0).distance(), 1e-6);
    assertEquals(12, generate(new SineLeader(), 0).maxSpeed(), 1e-9);
    // It loses 40 m braking, 100 m standing and 100 m speeding up.
    assertEquals(1200 - 240, generate(new EmergencyBrakeLeader(), 0).distance(), 1e-6);
  }

  @Test
  void theBrakingLeaderCanReachItsSpeedJustAsItBrakes() {
    var leader = new EmergencyBrakeLeader();
    double[] speeds =
        leader
            .generate(Settings.of(leader.parameters(), Map.of("speedUp", "2")), 0)
            .resample(1, 21);
    assertArrayEquals(
        new double[] {10, 10, 12, 14, 16, 18, 20, 15}, Arrays.copyOfRange(speeds, 14, 22), 1e-9);
  }

  /** The figures are those of 360 s of NGSIM I-80 leaders (US DOT FHWA). */
  @Test
  void stopAndGoHasTheStatisticsOfRealTraffic() {
    int seeds = 20;
    int[] lags = {10, 30, 50, 100, 200};
    double[] correlations = new double[lags.length];
    double rmsAcceleration = 0;
    double lowest = 0;
    double highest = 0;
    for (int seed = 0; seed < seeds; seed++) {
      double[] speeds =
          generate(new StopAndGoLeader(), new SplittableRandom(seed).nextLong())
              .resample(0.1, 3600);
      DoubleSummaryStatistics range = Arrays.stream(speeds).summaryStatistics();
      assertEquals(9.02, range.getAverage(), 0.01);
      assertEquals(2.17, Math.sqrt(covariance(speeds, 0)), 0.01);
      lowest += range.getMin() / seeds;
      highest += range.getMax() / seeds;
      double squares =
          IntStream.range(0, 3600).mapToDouble(i -> Math.pow(speeds[i + 1] - speeds[i], 2)).sum();
      rmsAcceleration += Math.sqrt(squares / 3600) / 0.1 / seeds;
      for (int i = 0; i < lags.length; i++) {
        correlations[i] += covariance(speeds, lags[i]) / covariance(speeds, 0) / seeds;
      }
    }
    assertEquals(0.86, rmsAcceleration, 0.05);
    assertEquals(4.5, lowest, 0.5);
    assertEquals(14, highest, 0.6);
    assertArrayEquals(new double[] {0.95, 0.83, 0.72, 0.48, 0.18}, correlations, 0.05);
  }

  @Test
  void aPeriodMakesTheWavesRecur() {
    var generator = new StopAndGoLeader();
    Settings settings =
        Settings.of(generator.parameters(), Map.of("period", "60", "duration", "3600"));
    double[] speeds = generator.generate(settings, 1).resample(0.1, 36_000);

    assertTrue(covariance(speeds, 300) < -0.1 * covariance(speeds, 0));
  }

  @Test
  void tripsStopAndKeepToTheirAcceleration() {
    var generator = new TripsLeader();
    Settings settings =
        Settings.of(generator.parameters(), Map.of("acceleration", "1.5", "duration", "3600"));
    double[] speeds = generator.generate(settings, 1).resample(0.1, 36_000);

    assertEquals(
        1.4,
        IntStream.range(1, speeds.length)
            .mapToDouble(i -> Math.abs(speeds[i] - speeds[i - 1]) / 0.1)
            .max()
            .orElseThrow(),
        0.1);
    assertTrue(
        IntStream.range(1, speeds.length).filter(i -> speeds[i] == 0 && speeds[i - 1] > 0).count()
            > 10);
    assertEquals(20, Arrays.stream(speeds).max().orElseThrow(), 3);
  }

  private static double covariance(double[] speeds, int lag) {
    return IntStream.range(lag, speeds.length)
        .mapToDouble(i -> (speeds[i] - 9.02) * (speeds[i - lag] - 9.02))
        .average()
        .orElseThrow();
  }
}
