package org.ecoplatoon.charts.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.study.run.Replay;

/** Gives the charts of one case one time axis. */
public final class TimeAxes {
  /** The share of a view that lies behind a time to which it has been turned. */
  private static final double LEAD = 0.05;

  private TimeAxes() {}

  /** From the start to the end of the longest run. */
  public static AxisRange of(List<Replay> runs) {
    return new AxisRange(
        0,
        runs.stream()
            .map(Replay::record)
            .mapToDouble(record -> record.time(record.instants() - 1))
            .reduce(0, Math::max));
  }

  /** Those over the run's time come to cover all of it, and the others stay as they are. */
  public static Map<TrajectoryChart, Plot> shared(
      Map<TrajectoryChart, Plot> plots, List<Replay> runs) {
    Map<TrajectoryChart, Plot> shared = new HashMap<>(plots);
    shared.replaceAll((chart, plot) -> chart.isOfPredictions() ? plot : covering(plot, of(runs)));
    // The star of a collision gets a margin, which the charts without one then need too.
    shared.entrySet().stream()
        .filter(each -> !each.getKey().isOfPredictions())
        .map(Map.Entry::getValue)
        .filter(plot -> plot.collisions().findAny().isPresent())
        .map(Plot::xSpan)
        .findAny()
        .ifPresent(
            wide ->
                shared.replaceAll(
                    (chart, plot) ->
                        chart.isOfPredictions() || plot.collisions().findAny().isPresent()
                            ? plot
                            : covering(plot, wide)));
    return shared;
  }

  private static Plot covering(Plot plot, AxisRange span) {
    return new Plot(plot.title(), axis(span), plot.y(), plot.series(), plot.heat(), plot.shading());
  }

  static PlotAxis axis(AxisRange span) {
    return new PlotAxis(RunPlots.TIME, false, List.of(), List.of(span.lower(), span.upper()));
  }

  /** A view of the same width that holds a time which has just left this one. */
  public static AxisRange turnedTo(AxisRange view, double time, AxisRange all) {
    double width = view.upper() - view.lower();
    double lower = time - (time > view.upper() ? LEAD : 1 - LEAD) * width;
    lower = Math.max(all.lower(), Math.min(lower, all.upper() - width));
    return new AxisRange(lower, lower + width);
  }
}
