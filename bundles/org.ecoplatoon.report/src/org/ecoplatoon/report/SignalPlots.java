package org.ecoplatoon.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.study.run.Replay;

/** Charts of what controllers record. For a human driver, they show the nearest CAV ahead. */
public record SignalPlots(RunPlots plots) {

  /** Of these runs' controllers. */
  public static List<Signal> signalsOf(List<Replay> runs) {
    return runs.stream().flatMap(run -> run.signals().stream()).distinct().toList();
  }

  public static String label(Signal signal) {
    return signal.name() + (signal.unit().isEmpty() ? "" : " (" + signal.unit() + ")");
  }

  /** The signal that {@link #plots} has chosen, under each controller that records it. */
  Plot chosen() {
    List<Signal> signals = signalsOf(plots.runs());
    return signals.isEmpty()
        ? Plot.of("No controller records a signal", RunPlots.TIME, "", List.of())
        : of(signals.get(plots.signal()));
  }

  public Plot of(Signal signal) {
    Replay first = plots.runs().getFirst();
    int follower = nearestCav(first.scenario().platoon().layout());
    // The whole run, so that it lines up with the other charts.
    List<Double> ends =
        plots.runs().stream()
            .filter(run -> !run.frames().isEmpty())
            .flatMap(run -> Stream.of(0.0, run.frames().getLast().time()))
            .toList();
    return new Plot(
        signal.name() + " of " + first.scenario().platoon().followers().get(follower).name(),
        new PlotAxis(RunPlots.TIME, false, List.of(), ends),
        PlotAxis.linear(label(signal)),
        plots.runs().stream()
            .filter(run -> run.signals().contains(signal))
            .map(run -> series(run, run.signal(signal.name(), follower)))
            .filter(series -> series.x().length > 0)
            .toList(),
        Optional.empty());
  }

  private int nearestCav(PlatoonLayout layout) {
    return IntStream.rangeClosed(0, plots.follower())
        .filter(layout::isAutomated)
        .max()
        .orElse(layout.cavs() > 0 ? layout.followerOf(0) : 0);
  }

  /** Dots where some instants have no value, since a line would make one up. */
  private Series series(Replay run, double[] values) {
    double[] times = RunPlots.times(run);
    int[] known =
        IntStream.range(0, values.length).filter(k -> Double.isFinite(values[k])).toArray();
    boolean unbroken = known.length > 1 && known[known.length - 1] - known[0] == known.length - 1;
    return Series.of(
        run.label(),
        Palette.of(run.label(), plots.labels()),
        unbroken ? Palette.lineOf(run.label(), plots.labels()) : Series.Style.DOTS,
        Arrays.stream(known).mapToDouble(k -> times[k]).toArray(),
        Arrays.stream(known).mapToDouble(k -> values[k]).toArray());
  }
}
