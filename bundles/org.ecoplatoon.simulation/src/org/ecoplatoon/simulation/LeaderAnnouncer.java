package org.ecoplatoon.simulation;

import java.util.Arrays;
import java.util.Random;

/**
 * The leader's coming speeds as it announces them. Nothing else passes the future on to a
 * controller. A step here is a control period.
 */
final class LeaderAnnouncer {
  /** In s: errors this far apart in the preview are independent, and each changes in this time. */
  private static final double ERROR_TIME = 5;

  private final double[] speeds;
  private final double[] coming;
  private final double timeStep;
  private final double error;
  private final Random random;

  /** The share of an error that lasts into the next step. */
  private final double kept;

  /** Of unit variance, one for each ERROR_TIME ahead. */
  private final double[] errors;

  LeaderAnnouncer(Scenario scenario, ControlPeriod period) {
    timeStep = period.seconds();
    speeds = scenario.leader().resample(timeStep, period.covering(scenario.steps()));
    int reach = (int) Math.floor(scenario.lookAhead().preview() / timeStep + 1e-6);
    coming = new double[reach + 1];
    error = scenario.lookAhead().previewError();
    kept = StrictMath.exp(-timeStep / ERROR_TIME);
    random = Seeds.random(scenario.seed(), "preview");
    errors = new double[(int) (reach * timeStep / ERROR_TIME) + 2];
    Arrays.setAll(errors, i -> random.nextGaussian());
  }

  /**
   * From this step on, in an array that the next call overwrites. The last speed is held, so that
   * the run's end is not given away.
   */
  double[] announce(int step) {
    for (int i = 0; i < errors.length; i++) {
      errors[i] = kept * errors[i] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    }
    for (int ahead = 0; ahead < coming.length; ahead++) {
      double exact = speeds[Math.min(step + ahead, speeds.length - 1)];
      coming[ahead] = error == 0 ? exact : Math.max(0, exact + errorAt(ahead * timeStep));
    }
    return coming;
  }

  private double errorAt(double seconds) {
    int before = (int) (seconds / ERROR_TIME);
    double late = seconds / ERROR_TIME - before;
    double early = 1 - late;
    return error
        * seconds
        * (early * errors[before] + late * errors[before + 1])
        / Math.sqrt(early * early + late * late);
  }
}
