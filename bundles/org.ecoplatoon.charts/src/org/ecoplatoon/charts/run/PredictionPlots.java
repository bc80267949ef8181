package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.ControlPeriod;
import org.ecoplatoon.simulation.PredictionErrors;
import org.ecoplatoon.study.run.Replay;

/** Charts of what controllers expected, against what then happened. */
public record PredictionPlots(RunPlots plots) {
  /** To be shown with a chart of errors. */
  public static final String CAVEAT =
      "Errors of predictions are in closed loop: they include the leader's unknown future, and"
          + " later commands that differ from the plan.";

  private static final String AHEAD = "Time ahead (s)";

  /** Empty if the vehicle belongs to no group, as it may under local control. */
  public Optional<Plot> at(Replay run, int instant, Prediction prediction, boolean ofGap) {
    Trace trace = ofGap ? Trace.GAP : Trace.SPEED;
    int follower = Vehicles.of(plots.runs()).indexOf(plots.vehicle());
    double[] expected = (ofGap ? prediction.gaps() : prediction.speeds())[follower];
    if (expected.length == 0) {
      return Optional.empty();
    }
    int steps = ControlPeriod.of(run.method(), run.scenario()).steps();
    int made = instant - instant % steps;
    int reach = expected.length * steps;
    double[] ahead =
        IntStream.rangeClosed(1, expected.length)
            .mapToDouble(k -> run.record().time(made + k * steps))
            .toArray();
    Curve actual = trace.of(run, plots.vehicle());
    IntStream around = actual.instants().filter(k -> k >= made - reach / 2 && k <= made + reach);
    return Optional.of(
        Plot.of(
            run.label()
                + " at "
                + Decimals.format(run.record().time(made), 1)
                + " s: "
                + (ofGap ? "gap" : "speed")
                + " predicted (dashed) and actual",
            RunPlots.TIME,
            trace.title() + trace.unit(plots.runs()),
            List.of(
                actual.points("what happened", "", plots.colour(run), Series.Style.LINE, around),
                Series.of("predicted", Palette.INK, Series.Style.DASHED, ahead, expected))));
  }

  Plot speedErrors(BooleanSupplier cancelled) {
    return errors("speeds", Trace.SPEED, run -> run.predictionErrors(cancelled).ofSpeeds());
  }

  Plot gapErrors(BooleanSupplier cancelled) {
    return errors("gaps", Trace.GAP, run -> run.predictionErrors(cancelled).ofGaps());
  }

  /** Each controller has a baseline of its own, since each makes the platoon drive differently. */
  private Plot errors(
      String subject, Trace trace, Function<Replay, PredictionErrors.ByTimeAhead> ofRun) {
    List<Series> series = new ArrayList<>();
    List<Series> baselines = new ArrayList<>();
    for (Replay run : plots.runs()) {
      PredictionErrors.ByTimeAhead errors = ofRun.apply(run);
      double[] ahead = errors.seconds();
      int colour = plots.colour(run);
      if (ahead.length > 0) {
        boolean isPoint = ahead.length == 1;
        Series.Style own = isPoint ? Series.Style.DOTS : Series.Style.LINE;
        Series.Style steady = isPoint ? Series.Style.CROSSES : Series.Style.DASHED;
        series.add(Series.of(run.label(), colour, own, ahead, errors.predicted()));
        baselines.add(
            new Series("constant speed", run.label(), colour, steady, ahead, errors.steady()));
      }
    }
    series.addAll(baselines);
    return new Plot(
        series.isEmpty()
            ? "No controller predicts " + subject
            : "Error of the predicted " + subject + ", by time ahead",
        new PlotAxis(AHEAD, false, List.of(), List.of(0.0)),
        new PlotAxis("RMS error" + trace.unit(plots.runs()), false, List.of(), List.of(0.0)),
        series,
        Optional.empty());
  }
}
