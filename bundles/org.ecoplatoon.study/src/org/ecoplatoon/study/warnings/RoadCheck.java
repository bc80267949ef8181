package org.ecoplatoon.study.warnings;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;

/** The warnings of a run in SUMO. */
record RoadCheck(RunSetup run, RunMetrics metrics) {
  /** In s. A short wait for a gap is part of any entry. */
  private static final double LONGEST_MEAN_WAIT = 2;

  /** Shares of the steps that controllers drove. */
  private static final double MOST_GUARDED = 0.1;

  private static final double MOST_FALLEN_BACK = 0.05;
  private static final double MOST_HELD_BACK = 0.5;

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    double wait = RoadFigure.ENTRY_WAIT.of(metrics);
    if (wait > LONGEST_MEAN_WAIT) {
      warnings.add(
          WarningKind.ENTRY_BLOCKED.warning(
              wait,
              "Vehicles wait "
                  + Decimals.format(wait, 1)
                  + " s on average to enter, and "
                  + (int) RoadFigure.NOT_ENTERED.of(metrics)
                  + " never do. Their wait is in neither the energy nor the travel time. Lengthen the road before the jam, or lower the demand."));
    }
    int teleports = (int) RoadFigure.TELEPORTS.of(metrics);
    if (teleports > 0) {
      warnings.add(
          WarningKind.TELEPORTED.warning(
              teleports,
              "SUMO took "
                  + Wording.count(teleports, "vehicle")
                  + " out of a jam or a collision, and they used no energy on the way. The run's log says where."));
    }
    double heldBack = RoadFigure.HELD_BACK.of(metrics) / 100;
    if (heldBack > MOST_HELD_BACK) {
      warnings.add(
          WarningKind.HELD_BACK.warning(
              heldBack,
              "In "
                  + Decimals.format(100 * heldBack, 0)
                  + "% of the controller's steps, SUMO's driver or the speed limit keeps the CAV slower than it commands, so the figures are mostly not its own. Name the lanes without lights, stops or merges in sumo.openLanes."));
    }
    long controlled = metrics.road().orElseThrow().controlledSteps();
    if (run.controls() && RoadFigure.CAVS.of(metrics) > 0 && controlled == 0) {
      warnings.add(
          WarningKind.NEVER_CONTROLLED.warning(
              0,
              "The controller never drove, so these are SUMO's own figures. A CAV needs a vehicle ahead within sumo.range."));
    }
    addShare(
        warnings,
        WarningKind.GUARD_DRIVEN,
        (double) metrics.guardSteps() / controlled,
        MOST_GUARDED,
        "the safety guard overrules it");
    addShare(
        warnings,
        WarningKind.FALLBACK_DRIVEN,
        (double) metrics.fallbackSteps() / controlled,
        MOST_FALLEN_BACK,
        "it finds no command");
    return warnings;
  }

  private static void addShare(
      List<Warning> warnings, WarningKind kind, double share, double most, String what) {
    if (share > most) {
      warnings.add(
          kind.warning(
              share,
              "In "
                  + Decimals.format(100 * share, 0)
                  + "% of the controller's steps "
                  + what
                  + ", so the figures are only partly its own."));
    }
  }
}
