package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.model.Need;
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

  private static final int MOST_NAMED_SETTINGS = 40;
  private static final int MOST_FOLLOWERS = 12;

  /** What the dots of one series have in common. */
  private record Dots(String part, boolean doubtful) {}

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

  /** One run alone would be a single bar. */
  private boolean showsFollowers() {
    return !isSaving
        && summary.cases() == 1
        && summary.manifest().traffic().offers(Need.FIXED_PLATOON)
        && summary.manifest().vehicles().size() <= MOST_FOLLOWERS;
  }

  private Plot followers() {
    List<String> names = summary.manifest().vehicles();
    double[] energies = new double[names.size()];
    double[] places = new double[names.size()];
    Arrays.setAll(energies, summary.controllers().getFirst()::meanEnergy);
    Arrays.setAll(places, i -> names.size() - 1 - i);
    return new Plot(
        title(),
        PlotAxis.linear("Energy (" + summary.manifest().unit().symbol() + ")"),
        new PlotAxis("", false, List.copyOf(names.reversed())),
        List.of(whole(0, Series.Style.STACKED, energies, places)),
        Optional.empty());
  }

  private boolean hasIntervals() {
    return summary.groups().stream()
        .anyMatch(
            group -> rows.stream().anyMatch(i -> Double.isFinite(quantity.in(group, i).margin())));
  }

  /** It also says what the marks are, since the window shows no caption. */
  private String title() {
    if (showsFollowers()) {
      return "Energy of each follower under " + label(0);
    }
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
    if (showsFollowers()) {
      return followers();
    }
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
    Series line = line(controller, ends[0], ends[1]);
    series.add(whole(controller, Series.Style.DOTS, line.x(), line.y()));
    series.add(line);
  }

  /** A few settings are a series each, so that pointing at a dot names its setting. */
  private void addDots(int controller, List<Series> series) {
    List<CaseGroup> groups = summary.groups();
    boolean named = summary.isVaried() && groups.size() <= MOST_NAMED_SETTINGS;
    Map<Dots, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      CaseGroup group = groups.get(i);
      if (hasValue(group, controller)) {
        var dots =
            new Dots(
                label(controller) + (named ? ", " + summary.describe(group) : ""),
                quantity.isDoubtful(group, controller));
        places.computeIfAbsent(dots, key -> new ArrayList<>()).add(i);
      }
    }
    places.forEach(
        (dots, own) ->
            series.add(
                new Series(
                    dots.doubtful() ? DOUBTFUL : "",
                    dots.part(),
                    dots.doubtful() ? Palette.GREY : colour(controller),
                    Series.Style.DOTS,
                    own.stream()
                        .mapToDouble(i -> quantity.in(groups.get(i), controller).value())
                        .toArray(),
                    own.stream()
                        .mapToDouble(
                            i ->
                                rows.indexOf(controller)
                                    - SPREAD * ((i + 0.5) / groups.size() - 0.5))
                        .toArray())));
    Estimate overall = quantity.in(summary.all(), controller);
    if (!summary.isVaried() && Double.isFinite(overall.margin())) {
      series.add(line(controller, overall.lower(), overall.upper()));
    }
  }

  private Series line(int controller, double from, double to) {
    double row = rows.indexOf(controller);
    return whole(controller, Series.Style.LINE, new double[] {from, to}, new double[] {row, row});
  }
}
