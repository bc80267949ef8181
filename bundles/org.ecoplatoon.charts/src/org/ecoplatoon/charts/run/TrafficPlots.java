package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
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

  private static DrivingConditions conditions(Replay run) {
    return run.scenario().platoon().conditions();
  }

  /** A ring has none. */
  private static Optional<Track> leader(Replay run) {
    return run.record().pacemaker().filter(track -> !conditions(run).isRing());
  }

  static Optional<Series> leaderLine(Replay run, Track.Quantity quantity) {
    return leader(run)
        .map(track -> run.record().column(track, quantity))
        .map(values -> Series.of("leader", Palette.GREY, Series.Style.LINE, run.times(), values));
  }

  /** Of a platoon: dark at its front, and light at its back. Those that cut in share a colour. */
  Plot speeds(Replay run) {
    List<Track> tracks = run.record().tracks();
    int followers = Vehicles.atStart(run).size();
    List<Series> series = new ArrayList<>(leaderLine(run, Track::speed).stream().toList());
    List<Series> stars = new ArrayList<>();
    int size = Math.max(1, Math.ceilDiv(followers, MOST_ENTRIES));
    int lastGroup = Math.max(1, (followers - 1) / size);
    for (int i = 0; i < tracks.size(); i++) {
      String id = tracks.get(i).id();
      int first = i / size * size;
      int last = Math.min(followers, first + size) - 1;
      Curve curve = Curve.of(run, id, Track::speed);
      List<Series> lines =
          i >= followers
              ? curve.lines("newcomers", id, Palette.MAGENTA, Series.Style.LINE)
              : curve.lines(
                  first == last ? id : "cars " + (first + 1) + "-" + (last + 1),
                  first == last ? "" : id,
                  Palette.ramp(LAST_SHADE * (i / size) / lastGroup),
                  Series.Style.LINE);
      series.addAll(lines);
      stars.addAll(plots.collisions(run).of(id, lines));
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
      for (Track track : run.record().tracks()) {
        List<Series> lines =
            Curve.of(run, track.id(), seen)
                .lines(run.label(), track.id(), plots.colour(run), plots.style(run));
        series.addAll(lines);
        stars.addAll(plots.collisions(run).of(track.id(), lines));
      }
    }
    series.addAll(stars);
    return Plot.of("Positions, seen at a steady speed", RunPlots.TIME, POSITION, series);
  }

  /** The leader's, in m for each step. */
  private static double meanTravel(Replay run) {
    int steps = run.record().instants() - 1;
    return steps < 1 ? 0 : run.record().pacemaker().orElseThrow().position(steps) / steps;
  }

  /** Along the road. On a ring, a line that leaves at the top comes back at the bottom. */
  Plot timeSpace(Replay run) {
    if (!Vehicles.areInLine(run)) {
      return ofLane(run);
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

  private Plot ofLane(Replay run) {
    List<Corridor> all = Corridor.of(plots.runs());
    Optional<Corridor> corridor =
        all.stream()
            .filter(each -> plots.lane().isEmpty() || each.lanes().contains(plots.lane()))
            .findFirst();
    boolean isOneOfSeveral = all.stream().mapToInt(each -> each.lanes().size()).sum() > 1;
    List<Way> own = corridor.map(lanes -> lanes.ways(run.record())).orElse(List.of());
    DoubleSummaryStatistics reach =
        corridor.stream()
            .flatMap(
                lanes ->
                    plots.runs().stream()
                        .flatMap(each -> (each == run ? own : lanes.ways(each.record())).stream()))
            .flatMapToDouble(way -> Arrays.stream(way.positions()))
            .summaryStatistics();
    return shaded(
        run,
        corridor
                .filter(each -> isOneOfSeveral)
                .map(each -> "Lane " + each.name())
                .orElse("Time-space")
            + ": "
            + run.label(),
        new PlotAxis(POSITION, false, List.of(), List.of(reach.getMin(), reach.getMax())),
        new RoadMarks(run.record(), own, corridor.map(Corridor::starts).orElse(Map.of())),
        Double.POSITIVE_INFINITY);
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
    int atStart = Vehicles.atStart(run).size() + (leader.isPresent() ? 1 : 0);
    int every = Math.max(1, Math.ceilDiv(atStart - 1, MOST_TRACKS - 1));
    List<Way> ways =
        IntStream.range(0, all.size())
            .filter(i -> i % every == 0 || all.get(i).collisions().findAny().isPresent())
            .mapToObj(all::get)
            .map(
                track ->
                    way(leader.equals(Optional.of(track)) ? "leader" : track.id(), track, position))
            .toList();
    return shaded(
        run,
        title + ": " + run.label() + (every > 1 ? ", one car in " + every : ""),
        PlotAxis.linear(yLabel),
        new RoadMarks(run.record(), ways, Map.of()),
        period);
  }

  private static Way way(String name, Track track, Track.Quantity position) {
    int[] instants = IntStream.rangeClosed(track.first(), track.last()).toArray();
    double[] places = Arrays.stream(instants).mapToDouble(k -> position.of(track, k)).toArray();
    return new Way(name, track, instants, places, track.endsWithCutOut());
  }

  private Plot shaded(Replay run, String title, PlotAxis y, RoadMarks marks, double period) {
    List<Series> series = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    for (Way way : marks.ways()) {
      series.add(
          Series.of(
              way.name(),
              Palette.INK,
              Series.Style.LINE,
              way.times(run.record()),
              way.positions()));
      stars.addAll(plots.collisions(run).of(way.name(), List.of(series.getLast())));
    }
    series.addAll(marks.all());
    series.addAll(stars);
    return new Plot(
        title + (marks.areAllCavs() ? ", all CAVs" : ""),
        Vehicles.areInLine(run)
            ? PlotAxis.linear(RunPlots.TIME)
            : TimeAxes.axis(TimeAxes.of(plots.runs())),
        y,
        series,
        Optional.empty(),
        Optional.of(
            new Shading(
                speedScale(plots.runs()),
                marks.ways().stream().map(Way::speeds).toList(),
                period)));
  }

  static ColourScale speedScale(List<Replay> runs) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Replay run : runs) {
      for (Track track : fromTheFront(run)) {
        for (int k = track.first(); k <= track.last(); k++) {
          if (track.isOnRoad(k)) {
            least = Math.min(least, track.speed(k));
            most = Math.max(most, track.speed(k));
          }
        }
      }
    }
    // Whole m/s, so that a steady drive's rounding errors do not show as waves.
    double slowest = least > most ? 0 : Math.floor(least + 1e-6);
    return new ColourScale(
        SPEED, new AxisRange(slowest, Math.max(slowest + 1, Math.ceil(most - 1e-6))), false);
  }
}
