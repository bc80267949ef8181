package org.ecoplatoon.charts.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** Puts a star on a line where its run collides, since a line that just ends does not say why. */
record CollisionMarks(Replay run, int colour) {
  /** In s. A line may lack the very instant, as that of a signal or of a human in SUMO does. */
  private static final double MOST_EARLIER = 1;

  /** On lines of the whole traffic. */
  List<Series> ofAll(List<Series> lines) {
    return on(lines, run.record().tracks().stream());
  }

  /** On the lines of one vehicle. Any collision ends a platoon's run, and so these lines too. */
  List<Series> ending(String vehicle, List<Series> lines) {
    return run.scenario().hasFixedPlatoon() ? ofAll(lines) : of(vehicle, lines);
  }

  /** Only where this vehicle has run into another. */
  List<Series> of(String vehicle, List<Series> lines) {
    return on(lines, run.record().track(vehicle).stream());
  }

  private List<Series> on(List<Series> lines, Stream<Track> tracks) {
    DoubleStream times = tracks.flatMapToInt(Track::collisions).mapToDouble(run.record()::time);
    return times.distinct().mapToObj(time -> star(lines, time)).flatMap(Optional::stream).toList();
  }

  private Optional<Series> star(List<Series> lines, double time) {
    for (Series line : lines.reversed()) {
      int last = line.lastUpTo(time);
      if (last < line.x().length
          && line.x()[last] <= time
          && line.x()[last] >= time - MOST_EARLIER) {
        return Optional.of(
            new Series(
                Series.COLLISION,
                run.label(),
                colour,
                Series.Style.BURSTS,
                new double[] {line.x()[last]},
                new double[] {line.y()[last]}));
      }
    }
    return Optional.empty();
  }
}
