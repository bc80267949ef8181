package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.statistics.Average;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;

/** The one chart that opens a result: what each pair saves, or what a lone controller uses. */
public final class FindingChart {
  private static final String DOUBTFUL = "with a warning or failure";

  /** Of a row's height: how far its dots are spread, so that equal ones do not hide each other. */
  private static final double SPREAD = 0.5;

  private final Summary summary;
  private final boolean isSaving;
  private final Quantity quantity;

  /** The places of the controllers that have a row, from the bottom up. */
  private final List<Integer> rows;

  private FindingChart(Summary summary) {
    this.summary = summary;
    isSaving = summary.controllers().size() > 1;
    quantity =
        Quantity.named(
            isSaving ? Quantity.SAVING : summary.leadingEnergy().metric().column(), summary, "");
    rows =
        IntStream.range(0, summary.controllers().size())
            .filter(i -> !isSaving || i != summary.pairing().anchor())
            .boxed()
            .toList()
            .reversed();
  }

  /** Empty if no run has given anything to draw. */
  public static Optional<Chart> of(Summary summary) {
    var chart = new FindingChart(summary);
    return chart.rows.stream().anyMatch(i -> chart.hasValue(summary.all(), i))
        ? Optional.of(Chart.fixed("finding", chart.title() + ".", chart::plot))
        : Optional.empty();
  }

  private boolean hasValue(CaseGroup group, int controller) {
    return Double.isFinite(quantity.in(group, controller).value());
  }

  private boolean followsOneSetting() {
    return summary.design().varied().size() == 1 && !summary.groups().isEmpty();
  }

  private boolean hasIntervals() {
    return summary.groups().stream()
        .anyMatch(
            group -> rows.stream().anyMatch(i -> Double.isFinite(quantity.in(group, i).margin())));
  }

  /** It also says what the marks are, since the window shows no caption. */
  private String title() {
    String what = isSaving ? new EstimateSeries(summary, true).savingTitle() : quantity.name();
    if (summary.isVaried() && !followsOneSetting()) {
      return what
          + (summary.groups().isEmpty()
              ? ", from the lowest case to the highest"
              : ", with a dot for each setting");
    }
    return what + (hasIntervals() ? ", with 95% intervals" : "");
  }

  private Plot plot() {
    if (followsOneSetting()) {
      Plot along = new SettingChart(summary, 0, quantity).plot("");
      return new Plot(title(), along.x(), along.y(), along.series(), Optional.empty());
    }
    List<Series> series = new ArrayList<>();
    boolean bars = !summary.isVaried() && !hasIntervals();
    for (int controller : rows.reversed()) {
      if (!hasValue(summary.all(), controller)) {
        continue;
      }
      if (bars) {
        series.add(bar(controller));
      } else if (summary.groups().isEmpty()) {
        addExtremes(controller, series);
      } else {
        addDots(controller, series);
      }
    }
    if (isSaving) {
      series.add(
          new Series(
              "",
              "no saving",
              Palette.GREY,
              Series.Style.LINE,
              new double[2],
              new double[] {-0.5, rows.size() - 0.5}));
    }
    return new Plot(
        title(),
        PlotAxis.linear(quantity.label()),
        new PlotAxis("", false, rows.stream().map(this::rowName).toList()),
        series,
        Optional.empty());
  }

  private String label(int controller) {
    return summary.manifest().controllers().get(controller);
  }

  private String rowName(int controller) {
    return summary.manifest().markIfInformed(label(controller));
  }

  private int colour(int controller) {
    return Palette.of(label(controller), summary.manifest().controllers());
  }

  /** Its row names it, so the legend has only what is doubtful. */
  private Series whole(int controller, Series.Style style, double[] x, double[] y) {
    boolean doubtful = quantity.isDoubtful(summary.all(), controller);
    return new Series(
        doubtful ? DOUBTFUL : "",
        label(controller),
        doubtful ? Palette.GREY : colour(controller),
        style,
        x,
        y);
  }

  private Series bar(int controller) {
    return whole(
        controller,
        Series.Style.STACKED,
        new double[] {quantity.in(summary.all(), controller).value()},
        new double[] {rows.indexOf(controller)});
  }

  private void addExtremes(int controller, List<Series> series) {
    ControllerSummary own = summary.controllers().get(controller);
    Average energy = own.average(summary.leadingEnergy().metric());
    double[] ends =
        isSaving
            ? new double[] {own.saving().worstCase(), own.saving().bestCase()}
            : new double[] {energy.lowest(), energy.highest()};
    double row = rows.indexOf(controller);
    for (Series.Style style : List.of(Series.Style.DOTS, Series.Style.LINE)) {
      series.add(whole(controller, style, ends, new double[] {row, row}));
    }
  }

  private void addDots(int controller, List<Series> series) {
    List<CaseGroup> groups = summary.groups();
    for (int i = 0; i < groups.size(); i++) {
      CaseGroup group = groups.get(i);
      if (!hasValue(group, controller)) {
        continue;
      }
      Estimate estimate = quantity.in(group, controller);
      double y = rows.indexOf(controller) - SPREAD * ((i + 0.5) / groups.size() - 0.5);
      String part = label(controller) + (summary.isVaried() ? ", " + summary.describe(group) : "");
      boolean doubtful = quantity.isDoubtful(group, controller);
      int colour = doubtful ? Palette.GREY : colour(controller);
      series.add(
          new Series(
              doubtful ? DOUBTFUL : "",
              part,
              colour,
              Series.Style.DOTS,
              new double[] {estimate.value()},
              new double[] {y}));
      if (!summary.isVaried() && Double.isFinite(estimate.margin())) {
        series.add(
            new Series(
                "",
                part + ", 95% interval",
                colour,
                Series.Style.LINE,
                new double[] {estimate.lower(), estimate.upper()},
                new double[] {y, y}));
      }
    }
  }
}
