package org.ecoplatoon.study.warnings;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.Scenario;

/** Compares the noise in speeds and gaps with what a controller says that it tolerates. */
record NoiseCheck(RunSetup run) {
  /** In m/s. Less does no harm at any step. */
  private static final double QUIET = 0.015;

  /** So many samples tell a recording's noise to within a few per cent. */
  private static final int MOST_SAMPLES = 2000;

  private static final String LOWER_IT = " Lower the noise, or use a controller that filters it.";

  /** Standard deviations, in m/s and m. */
  private record Noise(double speed, double gap) {
    /** In s. An error in the gaps harms D3PC as much as one in the speeds that lasts so long. */
    private static final double GAP_TIME = 3;

    static Noise of(Scenario sensors) {
      return new Noise(sensors.speedDeviation(), sensors.gapDeviation());
    }

    /** In m/s. */
    double level() {
      return Math.max(speed, gap / GAP_TIME);
    }

    @Override
    public String toString() {
      return Decimals.format(speed, 2) + " m/s and " + Decimals.format(gap, 2) + " m";
    }
  }

  boolean isQuiet() {
    return inRun().level() < QUIET && inTraining().level() < QUIET;
  }

  Optional<Warning> tooNoisy() {
    if (!run.controls()) {
      return Optional.empty();
    }
    boolean learns = run.learns();
    Noise trained = learns ? inTraining() : new Noise(0, 0);
    if (tolerates(run, trained)) {
      return Optional.empty();
    }
    return Optional.of(
        WarningKind.TOO_NOISY.warning(
            Math.hypot(trained.level(), inRun().level()),
            "The noise in speeds and gaps has standard deviations of "
                + inRun()
                + (learns ? " in the run, and of " + trained + " in the training drive" : "")
                + ". That is more than it tolerates, and can cost all of its saving.",
            run.controllerPart()
                .advice(
                    new Symptom.Noise(), Cure.NONE, (remedy, cure) -> advise(remedy, cure, trained))
                .orElse(Message.of(LOWER_IT))));
  }

  private boolean tolerates(RunSetup setup, Noise trained) {
    Configured<ControlMethod> method = setup.method();
    return method
        .contribution()
        .toleratesNoise(method.settings(), trained.level(), inRun().level());
  }

  /** What is not enough is named as an example, so that no program takes it for a cure. */
  private Message advise(Remedy remedy, Cure cure, Noise trained) {
    return tolerates(run.with(remedy.values()), trained)
        ? Message.of(" Try ", cure, ".")
        : Message.of(LOWER_IT, " It may do better with ", Message.example(cure), ", but not well.");
  }

  private Noise inRun() {
    return Noise.of(run.scenario());
  }

  private Noise inTraining() {
    return switch (run.scenario().collection()) {
      case DataCollection drive ->
          drive.noise().isPresent()
              ? Noise.of(run.scenario().withOnlyNoise(drive.noise().getAsDouble()))
              : inRun();
      case PlatoonLog log -> estimate(log);
    };
  }

  /** A CAV's speed is left out, since the excitation makes it rough without any noise. */
  private Noise estimate(PlatoonLog log) {
    PlatoonLayout layout = run.scenario().platoon().layout();
    Stream<SpeedProfile> speeds =
        IntStream.range(0, Math.min(log.speeds().size(), layout.followers() + 1))
            .filter(i -> i == 0 || !layout.isAutomated(i - 1))
            .mapToObj(log.speeds()::get);
    return new Noise(pooled(speeds), pooled(log.gaps().stream()));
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
