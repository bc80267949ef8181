package org.ecoplatoon.study.warnings;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.Scenario;

/**
 * Compares the noise in speeds and gaps with what a controller says that it tolerates. Every noise
 * here is a standard deviation, in m/s and m.
 */
record NoiseCheck(RunSetup run) {
  /** Less does no harm at any step. */
  private static final double QUIET = 0.015;

  /** So many samples tell a recording's noise to within a few per cent. */
  private static final int MOST_SAMPLES = 2000;

  boolean isQuiet() {
    return inRun() < QUIET && inTraining() < QUIET;
  }

  Optional<Warning> tooNoisy() {
    if (!run.controls()) {
      return Optional.empty();
    }
    double inTraining = run.learns() ? inTraining() : 0;
    if (run.method().contribution().toleratesNoise(run.method().settings(), inTraining, inRun())) {
      return Optional.empty();
    }
    return Optional.of(
        WarningKind.TOO_NOISY.warning(
            Math.hypot(inTraining, inRun()),
            "The noise in speeds and gaps has a standard deviation of "
                + (run.learns()
                    ? Decimals.format(inTraining, 2) + " in its training drive and "
                    : "")
                + Decimals.format(inRun(), 2)
                + " in the run, which is more than it tolerates. It can lose all of its saving.",
            run.controllerPart()
                .advice(
                    new Symptom.Noise(), Cure.NONE, (cause, cure) -> Message.of(" Try ", cure, "."))
                .orElse(Message.of(" Lower the noise, or use a controller that filters it."))));
  }

  private double inRun() {
    return of(run.scenario());
  }

  private double inTraining() {
    return switch (run.scenario().collection()) {
      case DataCollection drive ->
          drive.noise().isPresent()
              ? of(run.scenario().withOnlyNoise(drive.noise().getAsDouble()))
              : inRun();
      case PlatoonLog log -> estimate(log);
    };
  }

  private static double of(Scenario sensors) {
    return Math.max(sensors.gapDeviation(), sensors.speedDeviation());
  }

  /** A CAV's speed is left out, since the excitation makes it rough without any noise. */
  private double estimate(PlatoonLog log) {
    PlatoonLayout layout = run.scenario().platoon().layout();
    Stream<SpeedProfile> speeds =
        IntStream.range(0, Math.min(log.speeds().size(), layout.followers() + 1))
            .filter(i -> i == 0 || !layout.isAutomated(i - 1))
            .mapToObj(log.speeds()::get);
    return Math.max(pooled(speeds), pooled(log.gaps().stream()));
  }

  private double pooled(Stream<SpeedProfile> signals) {
    int samples = Math.min(run.samples(), MOST_SAMPLES);
    return Math.sqrt(
        signals
            .mapToDouble(signal -> noiseVariance(signal.resample(run.period(), samples)))
            .average()
            .orElse(0));
  }

  /** Third differences leave almost nothing of a car's motion, and 20 times white noise. */
  private static double noiseVariance(double[] x) {
    return IntStream.range(3, x.length)
            .mapToDouble(i -> x[i] - 3 * x[i - 1] + 3 * x[i - 2] - x[i - 3])
            .map(difference -> difference * difference)
            .average()
            .orElse(0)
        / 20;
  }
}
