package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.run.Replay;

/**
 * Charts of all vehicles under one controller.
 *
 * @param peers all runs of the case. They share a scale of speeds, so that their diagrams can be
 *     compared
 */
public record PlatoonPlots(Replay run, List<Replay> peers) {
  private static final String SPEED = "Speed (m/s)";

  /** More vehicles share this many entries of the legend. */
  private static final int MOST_ENTRIES = 6;

  /** The ramp's yellow end is too faint for a thin line. */
  private static final double LAST_SHADE = 0.85;

  /** More lines would only cover each other in a time-space diagram. */
  private static final int MOST_TRACKS = 101;

  /** Dark at the front of the platoon, and light at its back. */
  public Plot speeds() {
    double[] times = RunPlots.times(run);
    List<VehicleTrack> followers = VehicleTrack.ofFollowers(run);
    List<Series> series = new ArrayList<>();
    if (!isRing()) {
      series.add(
          Series.of(
              "leader",
              Palette.GREY,
              Series.Style.LINE,
              times,
              run.column(Trajectory.Frame::leaderSpeed)));
    }
    int size = Math.ceilDiv(followers.size(), MOST_ENTRIES);
    int lastGroup = Math.max(1, (followers.size() - 1) / size);
    for (int i = 0; i < followers.size(); i++) {
      VehicleTrack track = followers.get(i);
      int first = i / size * size;
      int last = Math.min(followers.size(), first + size) - 1;
      String name = first == last ? track.name() : "cars " + (first + 1) + "-" + (last + 1);
      series.add(
          new Series(
              name,
              first == last ? "" : track.name(),
              Palette.ramp(LAST_SHADE * (i / size) / lastGroup),
              Series.Style.LINE,
              times,
              track.speeds()));
    }
    return Plot.of("All speeds: " + run.label(), RunPlots.TIME, SPEED, series);
  }

  /** Along the road. On a ring, a line that leaves at the top comes back at the bottom. */
  public Plot timeSpace() {
    List<VehicleTrack> tracks = VehicleTrack.ofAll(run);
    if (!isRing()) {
      return shaded("Time-space", "Position (m)", tracks, Double.POSITIVE_INFINITY);
    }
    double length = run.scenario().platoon().conditions().ringLength();
    for (VehicleTrack track : tracks) {
      double[] positions = track.positions();
      Arrays.setAll(positions, k -> positions[k] - length * Math.floor(positions[k] / length));
    }
    return shaded("Time-space", "Position on the ring (m)", tracks, length);
  }

  /** Seen from the first vehicle, which keeps the lines of a short platoon apart on a long road. */
  public Plot formation() {
    List<VehicleTrack> tracks = VehicleTrack.ofAll(run);
    double[] front = tracks.getFirst().positions().clone();
    for (VehicleTrack track : tracks) {
      double[] positions = track.positions();
      Arrays.setAll(positions, k -> positions[k] - front[k]);
    }
    return shaded(
        "Time-space, relative",
        "Position from " + (isRing() ? "" : "the ") + tracks.getFirst().name() + " (m)",
        tracks,
        Double.POSITIVE_INFINITY);
  }

  private Plot shaded(String title, String yLabel, List<VehicleTrack> all, double period) {
    int every = Math.max(1, Math.ceilDiv(all.size() - 1, MOST_TRACKS - 1));
    List<VehicleTrack> tracks =
        IntStream.iterate(0, i -> i < all.size(), i -> i + every).mapToObj(all::get).toList();
    double[] times = RunPlots.times(run);
    List<double[]> speeds = tracks.stream().map(VehicleTrack::speeds).toList();
    var range = new DoubleSummaryStatistics();
    speeds.forEach(own -> Arrays.stream(own).forEach(range));
    for (Replay peer : peers) {
      for (Trajectory.Frame frame : peer.frames()) {
        range.accept(frame.leaderSpeed());
        for (int i = 0; i < frame.followers().size(); i += every) {
          range.accept(frame.followers().get(i).speed());
        }
      }
    }

    // Whole m/s, so that a steady drive's rounding errors do not show as waves.
    double slowest = range.getCount() == 0 ? 0 : Math.floor(range.getMin() + 1e-6);
    var scale =
        new ColourScale(
            SPEED,
            new AxisRange(slowest, Math.max(slowest + 1, Math.ceil(range.getMax() - 1e-6))),
            false);
    return new Plot(
        title + ": " + run.label() + (every > 1 ? ", one car in " + every : ""),
        PlotAxis.linear(RunPlots.TIME),
        PlotAxis.linear(yLabel),
        tracks.stream()
            .map(
                track ->
                    Series.of(
                        track.name(), Palette.INK, Series.Style.LINE, times, track.positions()))
            .toList(),
        Optional.empty(),
        Optional.of(new Shading(scale, speeds, period)));
  }

  private boolean isRing() {
    return run.scenario().platoon().conditions().isRing();
  }
}
