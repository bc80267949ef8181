package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** Charts of all vehicles. The runs share a scale of speeds, so that their diagrams compare. */
record TrafficPlots(RunPlots plots) {
  private static final String SPEED = "Speed (m/s)";
  private static final String POSITION = "Position (m)";

  /** More vehicles share this many entries of the legend. */
  private static final int MOST_ENTRIES = 6;

  /** The ramp's yellow end is too faint for a thin line. */
  private static final double LAST_SHADE = 0.85;

  /** More lines of a platoon would only cover each other in a time-space diagram. */
  private static final int MOST_TRACKS = 101;

  /** One line of a time-space diagram. */
  record Way(String name, double[] times, double[] positions, double[] speeds) {}

  private static DrivingConditions conditions(Replay run) {
    return run.scenario().platoon().conditions();
  }

  /** A ring has none. */
  private static Optional<Track> leader(Replay run) {
    return run.record().leader().filter(track -> !conditions(run).isRing());
  }

  static Optional<Series> leaderLine(Replay run, Track.Quantity quantity) {
    return leader(run)
        .map(track -> run.record().column(track, quantity))
        .map(values -> Series.of("leader", Palette.GREY, Series.Style.LINE, run.times(), values));
  }

  /** Of a platoon: dark at its front, and light at its back. */
  Plot speeds(Replay run) {
    double[] times = run.times();
    List<Track> followers = run.record().tracks();
    List<Series> series = new ArrayList<>(leaderLine(run, Track::speed).stream().toList());
    List<Series> stars = new ArrayList<>();
    int size = Math.max(1, Math.ceilDiv(followers.size(), MOST_ENTRIES));
    int lastGroup = Math.max(1, (followers.size() - 1) / size);
    for (int i = 0; i < followers.size(); i++) {
      Track track = followers.get(i);
      int first = i / size * size;
      int last = Math.min(followers.size(), first + size) - 1;
      series.add(
          new Series(
              first == last ? track.id() : "cars " + (first + 1) + "-" + (last + 1),
              first == last ? "" : track.id(),
              Palette.ramp(LAST_SHADE * (i / size) / lastGroup),
              Series.Style.LINE,
              times,
              run.record().column(track, Track::speed)));
      stars.addAll(plots.collisions(run).of(track.id(), List.of(series.getLast())));
    }
    series.addAll(stars);
    return Plot.of("All speeds: " + run.label(), RunPlots.TIME, SPEED, series);
  }

  /**
   * Of a platoon, from a point at the leader's mean speed. From the road, all lines would be one.
   */
  Plot positions() {
    List<Series> series = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    double meanTravel = plots.longest().map(TrafficPlots::meanTravel).orElse(0.0);
    Track.Quantity seen = (track, k) -> track.position(k) - meanTravel * k;
    plots.longest().flatMap(run -> leaderLine(run, seen)).ifPresent(series::add);
    for (Replay run : plots.runs()) {
      double[] times = run.times();
      for (Track track : run.record().tracks()) {
        double[] places = run.record().column(track, seen);
        series.add(
            new Series(
                run.label(), track.id(), plots.colour(run), plots.style(run), times, places));
        stars.addAll(plots.collisions(run).of(track.id(), List.of(series.getLast())));
      }
    }
    series.addAll(stars);
    return Plot.of("Positions, seen at a steady speed", RunPlots.TIME, POSITION, series);
  }

  /** The leader's, in m for each step. */
  private static double meanTravel(Replay run) {
    int steps = run.record().instants() - 1;
    return steps < 1 ? 0 : run.record().leader().orElseThrow().position(steps) / steps;
  }

  /** Along the road. On a ring, a line that leaves at the top comes back at the bottom. */
  Plot timeSpace(Replay run) {
    if (!run.scenario().hasFixedPlatoon()) {
      Optional<Corridor> corridor =
          Corridor.of(plots.runs()).stream()
              .filter(each -> plots.lane().isEmpty() || each.lanes().contains(plots.lane()))
              .findFirst();
      return shaded(
          run,
          corridor.map(each -> "Lane " + each.name()).orElse("Time-space") + ": " + run.label(),
          POSITION,
          corridor.map(each -> each.ways(run.record())).orElse(List.of()),
          Double.POSITIVE_INFINITY);
    }
    if (!conditions(run).isRing()) {
      return ofPlatoon(run, "Time-space", POSITION, Track::position, Double.POSITIVE_INFINITY);
    }
    double length = conditions(run).ringLength();
    return ofPlatoon(
        run,
        "Time-space",
        "Position on the ring (m)",
        (track, k) -> track.position(k) - length * Math.floor(track.position(k) / length),
        length);
  }

  /** Seen from the first vehicle, which keeps the lines of a short platoon apart on a long road. */
  Plot formation(Replay run) {
    Optional<Track> front = fromTheFront(run).stream().findFirst();
    return ofPlatoon(
        run,
        "Time-space, relative",
        "Position from "
            + (conditions(run).isRing() ? Vehicles.of(List.of(run)).getFirst() : "the leader")
            + " (m)",
        (track, k) -> track.position(k) - front.orElseThrow().position(k),
        Double.POSITIVE_INFINITY);
  }

  private static List<Track> fromTheFront(Replay run) {
    return Stream.concat(leader(run).stream(), run.record().tracks().stream()).toList();
  }

  private Plot ofPlatoon(
      Replay run, String title, String yLabel, Track.Quantity position, double period) {
    List<Track> all = fromTheFront(run);
    Optional<Track> leader = leader(run);
    int every = Math.max(1, Math.ceilDiv(all.size() - 1, MOST_TRACKS - 1));
    double[] times = run.times();
    return shaded(
        run,
        title + ": " + run.label() + (every > 1 ? ", one car in " + every : ""),
        yLabel,
        IntStream.range(0, all.size())
            .filter(i -> i % every == 0 || all.get(i).collisions().findAny().isPresent())
            .mapToObj(all::get)
            .map(
                track ->
                    new Way(
                        leader.equals(Optional.of(track)) ? "leader" : track.id(),
                        times,
                        run.record().column(track, position),
                        run.record().column(track, Track::speed)))
            .toList(),
        period);
  }

  private Plot shaded(Replay run, String title, String yLabel, List<Way> ways, double period) {
    List<Series> series = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    for (Way way : ways) {
      series.add(
          Series.of(way.name(), Palette.INK, Series.Style.LINE, way.times(), way.positions()));
      stars.addAll(plots.collisions(run).of(way.name(), List.of(series.getLast())));
    }
    series.addAll(stars);
    return new Plot(
        title,
        PlotAxis.linear(RunPlots.TIME),
        PlotAxis.linear(yLabel),
        series,
        Optional.empty(),
        Optional.of(new Shading(scale(), ways.stream().map(Way::speeds).toList(), period)));
  }

  private ColourScale scale() {
    var range = new DoubleSummaryStatistics();
    for (Replay run : plots.runs()) {
      for (Track track : fromTheFront(run)) {
        IntStream.rangeClosed(track.first(), track.last())
            .filter(track::isOnRoad)
            .forEach(k -> range.accept(track.speed(k)));
      }
    }
    // Whole m/s, so that a steady drive's rounding errors do not show as waves.
    double slowest = range.getCount() == 0 ? 0 : Math.floor(range.getMin() + 1e-6);
    return new ColourScale(
        SPEED,
        new AxisRange(slowest, Math.max(slowest + 1, Math.ceil(range.getMax() - 1e-6))),
        false);
  }
}
