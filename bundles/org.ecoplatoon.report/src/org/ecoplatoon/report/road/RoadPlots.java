package org.ecoplatoon.report.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;
import org.ecoplatoon.simulation.RoadRecording;
import org.ecoplatoon.study.run.Replay;

/**
 * Charts of runs of one case in SUMO.
 *
 * @param labels all of the study, which settle the colours
 */
public record RoadPlots(List<Replay> runs, List<String> labels) {
  private static final String TIME = "Time (s)";

  /**
   * In s. A junction may take this long. After a longer absence from a lane, a line starts anew.
   */
  private static final double LONGEST_ABSENCE = 3;

  /** What can be charted of one CAV. */
  public record Trace(
      String id, String name, String unit, ToDoubleFunction<RoadRecording.Sample> value) {}

  public static final Trace SPEED = new Trace("speed", "Speed", "m/s", RoadRecording.Sample::speed);
  public static final Trace GAP = new Trace("gap", "Gap", "m", RoadRecording.Sample::gap);
  public static final Trace ACCELERATION =
      new Trace("acceleration", "Acceleration", "m/s\u00b2", RoadRecording.Sample::acceleration);

  /** For the signal at this place among those of a run's controller. */
  public static Trace signal(Replay run, int place) {
    Signal signal = run.signals().get(place);
    return new Trace(
        "signal",
        signal.name(),
        signal.unit(),
        sample -> place < sample.signals().length ? sample.signals()[place] : Double.NaN);
  }

  /** The ids of those that any of the runs has. */
  public List<String> cavs() {
    return runs.stream()
        .flatMap(run -> run.road().tracks().stream())
        .filter(RoadRecording.Track::automated)
        .map(RoadRecording.Track::id)
        .distinct()
        .toList();
  }

  /** One from the middle of the run. Empty if there is none. */
  public Optional<String> typicalCav() {
    List<String> cavs = cavs();
    return cavs.stream().skip(cavs.size() / 2).findFirst();
  }

  /** All runs share its scale of speeds. */
  public Plot timeSpace(Replay run, Corridor corridor) {
    RoadRecording road = run.road();
    List<Series> lines = new ArrayList<>();
    List<double[]> speeds = new ArrayList<>();
    for (RoadRecording.Track track : road.tracks()) {
      List<RoadRecording.Sample> samples =
          track.samples().stream()
              .filter(
                  each ->
                      road.isWholeSecond(each.instant())
                          && corridor.starts().containsKey(each.lane()))
              .toList();
      ToDoubleFunction<RoadRecording.Sample> place =
          each -> corridor.starts().getOrDefault(each.lane(), 0.0) + each.position();
      for (List<RoadRecording.Sample> piece :
          pieces(
              samples,
              (before, now) ->
                  road.time(now) - road.time(before) <= LONGEST_ABSENCE
                      && place.applyAsDouble(now) > place.applyAsDouble(before) - 10)) {
        lines.add(
            Series.of(
                track.id(),
                Palette.INK,
                Series.Style.LINE,
                values(piece, road::time),
                values(piece, place)));
        speeds.add(values(piece, RoadRecording.Sample::speed));
      }
    }
    double fastest =
        runs.stream()
            .flatMap(each -> each.road().tracks().stream())
            .flatMap(track -> track.samples().stream())
            .mapToDouble(RoadRecording.Sample::speed)
            .reduce(1, Math::max);
    var scale = new ColourScale("Speed (m/s)", new AxisRange(0, Math.ceil(fastest)), false);
    return new Plot(
        "Lane " + corridor.name() + ": " + run.label(),
        PlotAxis.linear(TIME),
        PlotAxis.linear("Position (m)"),
        lines,
        Optional.empty(),
        Optional.of(new Shading(scale, speeds, Double.POSITIVE_INFINITY)));
  }

  /** The same vehicle under each controller. A line breaks where it has no value. */
  public Plot ofCav(String id, Trace trace) {
    List<Series> lines = new ArrayList<>();
    for (Replay run : runs) {
      List<RoadRecording.Sample> samples =
          run.road().tracks().stream()
              .filter(track -> track.id().equals(id))
              .flatMap(track -> track.samples().stream())
              .filter(each -> Double.isFinite(trace.value().applyAsDouble(each)))
              .toList();
      List<List<RoadRecording.Sample>> pieces =
          pieces(samples, (before, now) -> now.instant() == before.instant() + 1);
      for (int i = 0; i < pieces.size(); i++) {
        lines.add(
            new Series(
                run.label(),
                i == 0 ? "" : "part " + (i + 1),
                Palette.of(run.label(), labels),
                pieces.get(i).size() > 1 ? Palette.lineOf(run.label(), labels) : Series.Style.DOTS,
                values(pieces.get(i), run.road()::time),
                values(pieces.get(i), trace.value())));
      }
    }
    String unit = trace.unit().isEmpty() ? "" : " (" + trace.unit() + ")";
    return Plot.of(trace.name() + " of " + id, TIME, trace.name() + unit, lines);
  }

  private static List<List<RoadRecording.Sample>> pieces(
      List<RoadRecording.Sample> samples,
      BiPredicate<RoadRecording.Sample, RoadRecording.Sample> joined) {
    List<List<RoadRecording.Sample>> pieces = new ArrayList<>();
    for (RoadRecording.Sample sample : samples) {
      if (pieces.isEmpty() || !joined.test(pieces.getLast().getLast(), sample)) {
        pieces.add(new ArrayList<>());
      }
      pieces.getLast().add(sample);
    }
    return pieces;
  }

  private static double[] values(
      List<RoadRecording.Sample> samples, ToDoubleFunction<RoadRecording.Sample> value) {
    return samples.stream().mapToDouble(value).toArray();
  }
}
