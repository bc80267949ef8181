package org.ecoplatoon.study.warnings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;

/** The warnings about how CAVs drive in traffic that we do not move. A fixed platoon has none. */
final class TrafficWarnings {
  /** Of the controller's steps. */
  private static final double MOST_HELD_BACK = 0.5;

  private TrafficWarnings() {}

  static List<Warning> of(RunSetup run, RunMetrics metrics) {
    return Stream.of(heldBack(metrics), neverControlled(run, metrics))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Warning> heldBack(RunMetrics metrics) {
    double share = RoadFigure.HELD_BACK.of(metrics) / 100;
    return WarningKind.HELD_BACK.when(
        share > MOST_HELD_BACK,
        share,
        "In "
            + Advice.percent(share)
            + " of the controller's steps, the speed limit or SUMO's driver keeps the CAV slower than it commands, so the figures are mostly not its own. That is usual on a free road, where a controller tries to catch up with a vehicle far ahead, and near junctions. If the study sets ",
        Mention.setting("sumo.openLanes"),
        ", remove that.");
  }

  private static Optional<Warning> neverControlled(RunSetup run, RunMetrics metrics) {
    return WarningKind.NEVER_CONTROLLED.when(
        RoadFigure.CAVS.of(metrics) > 0 && metrics.guarded().outOf() == 0 && run.controls(),
        0,
        "The controller never drove, so these are SUMO's own figures. A CAV needs a vehicle ahead within ",
        Mention.setting("sumo.range"),
        ".");
  }
}
