package org.ecoplatoon.analysis.stress;

import java.util.Comparator;
import java.util.Locale;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.VehicleMetrics;

/**
 * One run of a stress test.
 *
 * @param vehicle the one that hit hardest, or else the CAV with the least gap; empty after a
 *     failure
 * @param tooClose whether the first follower, a CAV, hit the leader and could not have avoided that
 *     from where it was when the leader began to brake
 */
public record Trial(
    Point point, Outcome outcome, String vehicle, RunResult result, boolean tooClose) {
  /** The worst first. */
  public static final Comparator<Trial> SEVERITY =
      Comparator.comparing(Trial::outcome)
          .thenComparingDouble(
              trial -> trial.outcome.collided() ? -trial.impactSpeed() : trial.cavGap());

  /** How a trial ended, from the worst down. The last three say nothing of the controller. */
  public enum Outcome {
    CAV_COLLISION,
    /** Of a human behind a CAV. */
    HUMAN_COLLISION,
    FAILED,
    OK,
    /** A human ahead of every CAV collided, which ended the run. */
    COLLISION_AHEAD,
    /** Not even the hardest braking from the first instant would have helped. */
    DOOMED_START,
    /** The values do not go together, so there was no run. */
    INVALID;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean collided() {
      return this != FAILED && this != OK && this != INVALID;
    }

    public boolean counts() {
      return compareTo(OK) <= 0;
    }
  }

  /** The least of any CAV, in m. */
  public double cavGap() {
    return result.metrics().vehicles().stream()
        .filter(VehicleMetrics::automated)
        .mapToDouble(VehicleMetrics::minGap)
        .min()
        .orElse(Double.NaN);
  }

  public double impactSpeed() {
    return result.metrics().impactSpeed();
  }

  /**
   * What the search lowers: the CAVs' least gap, and past zero their speed of impact. It follows
   * the CAVs alone, so that a human's crash cannot draw it away from one of theirs.
   */
  double margin() {
    return switch (outcome) {
      case CAV_COLLISION -> -impactSpeed();
      case HUMAN_COLLISION, OK -> cavGap();
      case FAILED, COLLISION_AHEAD, DOOMED_START, INVALID -> 1e6;
    };
  }
}
