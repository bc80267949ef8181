package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/**
 * Charts of one case over time, with controllers overlaid.
 *
 * @param runs those to show
 * @param labels all of the study, which settle the colours
 * @param vehicle the id of the one to show
 * @param signal the one to show, by its place among {@link SignalPlots#signalsOf}
 * @param lane the id of one in the {@link Corridor} to show; empty for the busiest
 */
public record RunPlots(
    List<Replay> runs, List<String> labels, String vehicle, int signal, String lane) {
  static final String TIME = "Time (s)";

  public RunPlots(List<Replay> runs, List<String> labels, String vehicle) {
    this(runs, labels, vehicle, 0, "");
  }

  public static Plot leader(SpeedProfile profile) {
    double[] times = IntStream.range(0, profile.samples()).mapToDouble(profile::time).toArray();
    double[] speeds = IntStream.range(0, profile.samples()).mapToDouble(profile::speed).toArray();
    return noLeader()
        .withSeries(List.of(Series.of("leader", Palette.INK, Series.Style.LINE, times, speeds)));
  }

  public static Plot noLeader() {
    return Plot.of("Speed of the leader", TIME, "Speed (m/s)", List.of());
  }

  int colour(Replay run) {
    return Palette.of(run.label(), labels);
  }

  Series.Style style(Replay run) {
    return Palette.lineOf(run.label(), labels);
  }

  CollisionMarks collisions(Replay run) {
    return new CollisionMarks(run, colour(run));
  }

  Optional<Replay> longest() {
    return runs.stream().max(Comparator.comparingInt(run -> run.record().instants()));
  }

  /** Throws InputException if there is none of that label. */
  Replay run(String label) {
    List<String> shown = runs.stream().map(Replay::label).toList();
    return runs.get(Choices.placeOf(label, shown, "The controller to chart"));
  }

  /** The time axis covers the vehicle's whole stay, so that its charts line up. */
  Plot ofVehicle(String quantity, String id, String yLabel, List<Series> series) {
    return new Plot(
        quantity + (id.isEmpty() ? "" : " of " + id),
        new PlotAxis(TIME, false, List.of(), Vehicles.stay(runs, id)),
        PlotAxis.linear(yLabel),
        series,
        Optional.empty());
  }

  /** With its context, and on top collisions and the steps of the guard or the fallback. */
  private Plot marked(Trace trace, List<Series> context) {
    List<Series> series = new ArrayList<>(context);
    List<Series> stars = new ArrayList<>();
    List<Series> marks = new ArrayList<>();
    for (Replay run : runs) {
      Curve curve = trace.of(run, vehicle);
      List<Series> lines = curve.lines(run.label(), "", colour(run), style(run));
      series.addAll(lines);
      stars.addAll(collisions(run).ending(vehicle, lines));
      for (Track track : run.record().track(vehicle).stream().toList()) {
        IntStream guarded = curve.instants().filter(track::wasGuarded);
        IntStream fellBack = curve.instants().filter(track::fellBack);
        marks.add(curve.points("guard", run.label(), colour(run), Series.Style.TRIANGLES, guarded));
        marks.add(
            curve.points("fallback", run.label(), colour(run), Series.Style.CROSSES, fellBack));
      }
    }
    series.addAll(stars);
    marks.stream().filter(each -> each.x().length > 0).forEach(series::add);
    return ofVehicle(trace.title(), vehicle, trace.title() + trace.unit(runs), series);
  }

  public Plot speed() {
    return marked(
        Trace.SPEED,
        longest().flatMap(run -> TrafficPlots.leaderLine(run, Track::speed)).stream().toList());
  }

  /** With the band of the first controller that has one. It moves with that run's speed. */
  public Plot gap() {
    List<Track> own = runs.stream().flatMap(run -> run.record().track(vehicle).stream()).toList();
    if (!own.isEmpty() && own.stream().noneMatch(Track::hasEverFollowed)) {
      return ofVehicle(
          "No vehicle is ever ahead", vehicle, "Gap" + Trace.GAP.unit(runs), List.of());
    }
    return marked(
        Trace.GAP,
        runs.stream()
            .map(this::band)
            .filter(lines -> !lines.isEmpty())
            .findFirst()
            .orElse(List.of()));
  }

  private List<Series> band(Replay run) {
    Optional<GapBand> band =
        run.record().track(vehicle).filter(Track::isAutomated).flatMap(Track::band);
    List<Series> edges = new ArrayList<>();
    band.ifPresent(
        own -> {
          edges.addAll(edge(run, "lower", own::lowerAt));
          edges.addAll(edge(run, "upper", own::upperAt));
        });
    return edges;
  }

  private List<Series> edge(Replay run, String part, DoubleUnaryOperator gapAt) {
    return Curve.of(run, vehicle, (track, k) -> gapAt.applyAsDouble(track.speed(k)))
        .lines(Series.BAND_OF + run.label(), part, Palette.GREY, Series.Style.DASHED);
  }

  Plot acceleration() {
    return marked(Trace.ACCELERATION, List.of());
  }

  Plot power() {
    return marked(Trace.POWER, List.of());
  }

  public Plot energy() {
    boolean platoon = runs.stream().allMatch(run -> run.scenario().hasFixedPlatoon());
    List<Series> series = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    for (Replay run : runs) {
      series.add(Series.of(run.label(), colour(run), style(run), run.times(), run.energySoFar()));
      stars.addAll(collisions(run).ofAll(List.of(series.getLast())));
    }
    series.addAll(stars);
    return Plot.of(
        platoon ? "Energy of the platoon" : "Energy of the traffic",
        TIME,
        "Energy" + Trace.ENERGY.unit(runs),
        series);
  }

  /** The subject's line minus the baseline's, where both have one. */
  Plot difference(Trace trace, String subject, String baseline) {
    Replay own = run(subject);
    Replay other = run(baseline);
    int instants = own.record().instants();
    Replay shorter = instants < other.record().instants() ? own : other;
    if (shorter.record().instants() == 0) {
      return Plot.of(
          "No difference, since " + shorter.label() + " did not drive", TIME, "", List.of());
    }
    String cut =
        instants == other.record().instants() ? "" : ", until " + shorter.label() + " ends";
    List<Series> lines =
        trace
            .of(own, vehicle)
            .minus(trace.of(other, vehicle))
            .lines(subject + " minus " + baseline + cut, "", colour(own), Series.Style.LINE);
    List<Series> series = new ArrayList<>(lines);
    for (Replay run : Stream.of(own, other).distinct().toList()) {
      if (run.record().instants() == shorter.record().instants()) {
        CollisionMarks marks = collisions(run);
        series.addAll(trace == Trace.ENERGY ? marks.ofAll(lines) : marks.ending(vehicle, lines));
      }
    }
    String quantity = trace.title() + " difference";
    return ofVehicle(
        quantity, trace == Trace.ENERGY ? "" : vehicle, quantity + trace.unit(runs), series);
  }

  /** A time-space diagram with the vehicle's line pointed out. Any other chart stays as it is. */
  public Plot withVehicleMarked(Plot plot) {
    List<Series> series = new ArrayList<>(plot.series());
    plot.shaded().stream()
        .filter(line -> line.name().equals(vehicle))
        .findFirst()
        .ifPresent(
            line ->
                series.add(
                    new Series(
                        vehicle,
                        vehicle,
                        Palette.MAGENTA,
                        Series.Style.RIM,
                        new double[] {line.x()[0]},
                        new double[] {line.y()[0]})));
    return plot.withSeries(series);
  }

  /** One for all these runs, so that their pictures compare. */
  public static ColourScale speedScale(List<Replay> runs) {
    return TrafficPlots.speedScale(runs);
  }
}
