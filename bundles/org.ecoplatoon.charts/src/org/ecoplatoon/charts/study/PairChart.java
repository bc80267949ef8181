package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.PairedFigure;
import org.ecoplatoon.results.statistics.RunFigure;

/**
 * What one controller saves on another in each case of a setting, around the paired mean and its
 * interval. A figure without a saving shows as a difference.
 */
record PairChart(
    LoadedResult result, HeadToHead pair, HeadToHead.Setting setting, RunFigure figure) {
  /** Up to so many cases each get a tick. */
  private static final int FEW_CASES = 12;

  private record Point(double x, double y, boolean warned) {}

  Plot plot() {
    PairedFigure paired = setting.figure(figure.id()).orElseThrow();
    boolean saves = !Double.isNaN(paired.saving().value());
    List<List<RunRow>> cases =
        result.cases().stream()
            .filter(
                runs ->
                    pair.summary()
                        .design()
                        .settingOf(runs.getFirst())
                        .equals(setting.cases().setting()))
            .toList();
    List<Integer> numbers = cases.stream().map(runs -> runs.getFirst().caseNumber()).toList();
    boolean few = cases.size() <= FEW_CASES;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      point(cases.get(i), few ? i : numbers.get(i), saves).ifPresent(points::add);
    }
    double[] ends = {few ? -0.5 : numbers.getFirst(), few ? cases.size() - 0.5 : numbers.getLast()};
    String subject = pair.subject().label();
    String baseline = pair.baseline().label();
    return new Plot(
        "Case by case"
            + (pair.summary().isVaried() ? "; " + pair.summary().describe(setting.cases()) : ""),
        new PlotAxis(
            "Case", false, few ? numbers.stream().map(String::valueOf).toList() : List.of()),
        new PlotAxis(
            saves ? figure.name() + " saved (%)" : figure.label(), false, List.of(), List.of(0.0)),
        series(
            subject + (saves ? " saves on " : " minus ") + baseline,
            points,
            saves ? paired.saving() : paired.difference(),
            ends),
        Optional.empty());
  }

  private Optional<Point> point(List<RunRow> runs, double x, boolean saves) {
    RunRow own = runs.get(pair.summary().placeOf(pair.subject().label()));
    RunRow other = runs.get(pair.summary().placeOf(pair.baseline().label()));
    double difference = figure.of(own) - figure.of(other);
    double y = saves ? -100 * difference / Math.abs(figure.of(other)) : difference;
    return own.isOk() && other.isOk() && Double.isFinite(y)
        ? Optional.of(new Point(x, y, !own.warnings().isEmpty() || !other.warnings().isEmpty()))
        : Optional.empty();
  }

  private List<Series> series(String name, List<Point> points, Estimate mean, double[] ends) {
    int colour = Palette.of(pair.subject().label(), result.labels());
    List<Series> series = new ArrayList<>();
    series.add(marks(name, colour, Series.Style.DOTS, points, point -> true));
    series.add(level("mean", "", Series.Style.LINE, mean.value(), ends));
    series.add(level("95% interval", "from", Series.Style.DASHED, mean.lower(), ends));
    series.add(level("95% interval", "to", Series.Style.DASHED, mean.upper(), ends));
    series.add(marks("with a warning", Palette.INK, Series.Style.CROSSES, points, Point::warned));
    series.add(new Series("", "zero", Palette.GREY, Series.Style.LINE, ends, new double[2]));
    series.removeIf(each -> each.y().length == 0 || Double.isNaN(each.y()[0]));
    return series;
  }

  private static Series level(
      String name, String part, Series.Style style, double value, double[] ends) {
    return new Series(name, part, Palette.INK, style, ends, new double[] {value, value});
  }

  private static Series marks(
      String name, int colour, Series.Style style, List<Point> points, Predicate<Point> shown) {
    return Series.of(
        name,
        colour,
        style,
        points.stream().filter(shown).mapToDouble(Point::x).toArray(),
        points.stream().filter(shown).mapToDouble(Point::y).toArray());
  }
}
