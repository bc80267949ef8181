package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.run.Replay;

/**
 * Charts of one case over time, with controllers overlaid.
 *
 * @param runs those to show
 * @param labels all of the study, which settle the colours
 * @param follower the vehicle to show, from 0
 * @param signal the one to show, by its place among {@link SignalPlots#signalsOf}
 */
public record RunPlots(List<Replay> runs, List<String> labels, int follower, int signal) {
  static final String TIME = "Time (s)";

  public RunPlots(List<Replay> runs, List<String> labels, int follower) {
    this(runs, labels, follower, 0);
  }

  static double[] times(Replay run) {
    return run.column(Trajectory.Frame::time);
  }

  public static Plot leader(SpeedProfile profile) {
    double[] times = IntStream.range(0, profile.samples()).mapToDouble(profile::time).toArray();
    double[] speeds = IntStream.range(0, profile.samples()).mapToDouble(profile::speed).toArray();
    return Plot.of(
        "Speed of the leader",
        TIME,
        "Speed (m/s)",
        List.of(Series.of("leader", Palette.INK, Series.Style.LINE, times, speeds)));
  }

  private int colour(Replay run) {
    return Palette.of(run.label(), labels);
  }

  private Optional<Replay> longest() {
    return runs.stream().max(Comparator.comparingInt(run -> run.frames().size()));
  }

  private String titled(String quantity) {
    return quantity
        + longest()
            .map(run -> " of " + run.scenario().platoon().followers().get(follower).name())
            .orElse("");
  }

  /** A ring has none. */
  private Optional<Series> leader(Function<Replay, double[]> values) {
    return longest()
        .filter(run -> !run.scenario().platoon().conditions().isRing())
        .map(
            run ->
                Series.of(
                    "leader", Palette.GREY, Series.Style.LINE, times(run), values.apply(run)));
  }

  public Plot speed() {
    List<Series> series = new ArrayList<>();
    leader(run -> run.column(Trajectory.Frame::leaderSpeed)).ifPresent(series::add);
    series.addAll(marked(run -> run.column(follower, Trajectory.Motion::speed)));
    return Plot.of(titled("Speed"), TIME, "Speed (m/s)", series);
  }

  /** With the band of the first controller that has one. It moves with that run's speed. */
  public Plot gap() {
    List<Series> series = new ArrayList<>();
    runs.stream()
        .filter(
            run ->
                run.band().isPresent() && run.scenario().platoon().layout().isAutomated(follower))
        .findFirst()
        .ifPresent(
            run -> {
              GapBand band = run.band().orElseThrow();
              String name = "band of " + run.label();
              series.add(
                  new Series(
                      name,
                      "lower",
                      Palette.GREY,
                      Series.Style.DASHED,
                      times(run),
                      run.column(follower, motion -> band.lowerAt(motion.speed()))));
              series.add(
                  new Series(
                      name,
                      "upper",
                      Palette.GREY,
                      Series.Style.DASHED,
                      times(run),
                      run.column(follower, motion -> band.upperAt(motion.speed()))));
            });
    series.addAll(marked(run -> run.column(follower, Trajectory.Motion::gap)));
    return Plot.of(titled("Gap"), TIME, "Gap (m)", series);
  }

  public Plot acceleration() {
    return Plot.of(
        titled("Acceleration"),
        TIME,
        "Acceleration (m/s\u00b2)",
        marked(run -> run.column(follower, Trajectory.Motion::acceleration)));
  }

  public Plot power() {
    return Plot.of(titled("Power"), TIME, "Power (kW)", marked(run -> run.power(follower)));
  }

  public Plot energy() {
    return Plot.of(
        "Energy of the platoon",
        TIME,
        "Energy (" + longest().map(run -> run.unit().symbol()).orElse("kJ") + ")",
        lines(Replay::platoonEnergy));
  }

  private List<Series> lines(Function<Replay, double[]> values) {
    return runs.stream()
        .map(
            run ->
                Series.of(
                    run.label(),
                    colour(run),
                    Palette.lineOf(run.label(), labels),
                    times(run),
                    values.apply(run)))
        .toList();
  }

  /** Lines, and on top of them the steps in which the guard or the fallback drove. */
  private List<Series> marked(Function<Replay, double[]> values) {
    List<Series> lines = lines(values);
    List<Series> series = new ArrayList<>(lines);
    for (int i = 0; i < runs.size(); i++) {
      List<Trajectory.Frame> frames = runs.get(i).frames();
      addMarks(
          series,
          lines.get(i),
          "guard",
          Series.Style.TRIANGLES,
          k -> frames.get(k).followers().get(follower).guarded());
      addMarks(
          series, lines.get(i), "fallback", Series.Style.CROSSES, k -> frames.get(k).fellBack());
    }
    return series;
  }

  private static void addMarks(
      List<Series> series, Series line, String name, Series.Style style, IntPredicate happened) {
    int[] steps = IntStream.range(0, line.x().length).filter(happened).toArray();
    if (steps.length > 0) {
      double[] x = Arrays.stream(steps).mapToDouble(k -> line.x()[k]).toArray();
      double[] y = Arrays.stream(steps).mapToDouble(k -> line.y()[k]).toArray();
      series.add(new Series(name, line.name(), line.colour(), style, x, y));
    }
  }

  /** Seen from a point at the leader's mean speed; from the road, all lines would be one. */
  public Plot positions() {
    List<Series> series = new ArrayList<>();
    double[] reference = longest().map(Replay::leaderPositions).orElse(new double[0]);
    double meanTravel =
        reference.length < 2 ? 0 : reference[reference.length - 1] / (reference.length - 1);
    UnaryOperator<double[]> moving =
        road ->
            IntStream.range(0, road.length).mapToDouble(k -> road[k] - meanTravel * k).toArray();
    leader(run -> moving.apply(run.leaderPositions())).ifPresent(series::add);
    for (Replay run : runs) {
      double[] times = times(run);
      for (VehicleTrack track : VehicleTrack.ofFollowers(run)) {
        series.add(
            new Series(
                run.label(),
                track.name(),
                colour(run),
                Palette.lineOf(run.label(), labels),
                times,
                moving.apply(track.positions())));
      }
    }
    return Plot.of("Positions, seen at a steady speed", TIME, "Position (m)", series);
  }

  Replay run(String label) {
    return runs.stream()
        .filter(run -> run.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no controller '"
                        + label
                        + "' to chart. Choose one of: "
                        + runs.stream().map(Replay::label).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The subject's line in a chart minus the baseline's, for as long as both runs last. */
  Plot difference(Function<RunPlots, Plot> chart, String subject, String baseline) {
    Replay own = run(subject);
    Replay other = run(baseline);
    Plot plot = chart.apply(new RunPlots(List.of(own), labels, follower));
    double[] first = controllerLine(plot);
    double[] second = controllerLine(chart.apply(new RunPlots(List.of(other), labels, follower)));
    double[] differences =
        IntStream.range(0, Math.min(first.length, second.length))
            .mapToDouble(k -> first[k] - second[k])
            .toArray();
    String name = subject + " minus " + baseline;
    Replay shorter = first.length < second.length ? own : other;
    if (differences.length == 0) {
      return Plot.of(
          "No difference, since " + shorter.label() + " did not drive", TIME, "", List.of());
    }
    String cut = first.length == second.length ? "" : ", until " + shorter.label() + " ends";
    String quantity = plot.y().label().replaceFirst(" \\(", " difference (");
    return Plot.of(
        plot.title().replaceFirst("( of the platoon$)|(?= of )", " difference"),
        TIME,
        quantity,
        List.of(
            Series.of(
                name + cut,
                colour(own),
                Series.Style.LINE,
                Arrays.copyOf(times(own), differences.length),
                differences)));
  }

  /** In a chart of one run, it follows the leader and the band, and only marks follow it. */
  private static double[] controllerLine(Plot plot) {
    return plot.series().stream().filter(each -> each.style().isLine()).toList().getLast().y();
  }

  /** What a controller expected at an instant, against what then happened. */
  public Plot prediction(Replay run, int instant, Prediction prediction, boolean ofGap) {
    double[] expected = (ofGap ? prediction.gaps() : prediction.speeds())[follower];
    double step = run.scenario().timeStep();
    double[] ahead =
        IntStream.rangeClosed(1, expected.length).mapToDouble(k -> (instant + k) * step).toArray();
    double[] actual =
        run.column(follower, ofGap ? Trajectory.Motion::gap : Trajectory.Motion::speed);
    int from = Math.max(0, instant - expected.length / 2);
    int to = Math.min(actual.length, instant + expected.length + 1);
    return Plot.of(
        run.label()
            + " at "
            + Decimals.format(instant * step, 1)
            + " s: "
            + (ofGap ? "gap" : "speed")
            + " predicted (dashed) and actual",
        TIME,
        ofGap ? "Gap (m)" : "Speed (m/s)",
        List.of(
            Series.of(
                "what happened",
                colour(run),
                Series.Style.LINE,
                Arrays.copyOfRange(times(run), from, to),
                Arrays.copyOfRange(actual, from, to)),
            Series.of("predicted", Palette.INK, Series.Style.DASHED, ahead, expected)));
  }

  public static Plot noLeader() {
    return Plot.of("Speed of the leader", TIME, "Speed (m/s)", List.of());
  }

  /** Under local control, a follower may belong to no group. */
  public boolean isCoveredBy(Prediction prediction) {
    return prediction.speeds()[follower].length > 0;
  }
}
