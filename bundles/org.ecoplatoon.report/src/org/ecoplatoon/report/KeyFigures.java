package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.statistics.Average;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.RoadFigure;

/** The few figures of the {@link Comparison} that stand below a finding. */
public record KeyFigures(Summary summary, Signs signs) {
  /** Up to these many, each setting has a row and each pair a column. */
  private static final int MOST_SETTINGS = 8;

  private static final int MOST_PAIRS = 4;

  /** The cell is of a controller's place in the study. */
  private record Column(String heading, IntFunction<String> cell) {}

  /** The first row is the header. The columns that matter least come last. */
  public List<List<String>> rows() {
    if (!summary.isVaried()) {
      return byController(means());
    }
    int settings = summary.groups().size();
    return settings > 0 && settings <= MOST_SETTINGS && pairs().size() <= MOST_PAIRS
        ? bySetting()
        : byController(ranges());
  }

  private List<Integer> pairs() {
    return IntStream.range(0, summary.controllers().size())
        .filter(i -> !isAnchor(i))
        .boxed()
        .toList();
  }

  private boolean isAnchor(int controller) {
    return controller == summary.pairing().anchor();
  }

  private String label(int controller) {
    Manifest manifest = summary.manifest();
    return Wording.printable(manifest.markIfInformed(manifest.controllers().get(controller)));
  }

  private String energyHeading() {
    return summary.leadingEnergy().heading(summary.manifest().unit().symbol());
  }

  private List<List<String>> byController(List<Column> columns) {
    List<List<String>> rows = new ArrayList<>(List.of(row("Controller", columns, Column::heading)));
    Stream.concat(Stream.of(summary.pairing().anchor()), pairs().stream())
        .forEach(i -> rows.add(row(label(i), columns, column -> column.cell().apply(i))));
    return rows;
  }

  private List<List<String>> bySetting() {
    List<Integer> shown = pairs().isEmpty() ? List.of(0) : pairs();
    var headings = new SavingHeadings(summary);
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Setting", shown, i -> isAnchor(i) ? energyHeading() : headings.ofPair(i)));
    for (CaseGroup group : summary.groups()) {
      rows.add(
          row(
              Wording.printable(summary.describe(group)),
              shown,
              i -> isAnchor(i) ? energy(group.controllers().get(i)) : saving(group, i)));
    }
    return rows;
  }

  private static <T> List<String> row(String name, List<T> columns, Function<T, String> cell) {
    return Stream.concat(Stream.of(name), columns.stream().map(cell)).toList();
  }

  private String energy(ControllerSummary each) {
    return Cells.marked(
        Rounded.number(each.mean(summary.leadingEnergy().metric()), 2), each.isDoubtful());
  }

  private String saving(CaseGroup group, int pair) {
    return Cells.marked(
        signs.percent(Ranking.saving(group, pair), 2), group.isSavingDoubtful(pair));
  }

  private List<Column> means() {
    CaseGroup all = summary.all();
    List<Column> columns = new ArrayList<>(List.of(own(energyHeading(), this::energy)));
    if (!pairs().isEmpty()) {
      columns.add(ofPair(new SavingHeadings(summary).ofEach(), i -> saving(all, i)));
    }
    all.possibleSaving()
        .ifPresent(
            possible ->
                columns.add(
                    new Column(
                        "Share of possible",
                        i ->
                            Cells.marked(
                                Rounded.percent(possible.shareOf(i).value(), 1),
                                all.isShareDoubtful(i)))));
    for (MetricColumn metric : summary.shownMetrics()) {
      if (metric.roadFigure(summary.manifest()).stream().allMatch(RoadFigure.TIME_SPENT::equals)) {
        columns.add(
            own(
                metric.roadFigure(summary.manifest()).isPresent()
                    ? "Time spent, s"
                    : Wording.printable(signs.heading(metric.label(), metric.unit())),
                each -> Rounded.ofAnyScale(each.meanOfMetric(metric.label()))));
      }
    }
    columns.add(own("Time gap, s", each -> Rounded.number(each.mean(BuiltInMetric.TIME_GAP), 2)));
    columns.addAll(safety());
    return columns;
  }

  /** No mean is taken over settings, so these give the extremes and count. */
  private List<Column> ranges() {
    List<Column> columns = new ArrayList<>();
    if (pairs().isEmpty()) {
      columns.add(own(energyHeading(), this::energyRange));
    } else {
      columns.add(ofPair(new SavingHeadings(summary).ofEach(), this::savingRange));
      if (!summary.groups().isEmpty()) {
        var ranking = new Ranking(summary);
        columns.add(ofPair("Settings won", i -> "" + ranking.tally(i, List.of()).less()));
        columns.add(ofPair("Lost", i -> "" + ranking.tally(i, List.of()).more()));
      }
    }
    columns.addAll(safety());
    return columns;
  }

  private String energyRange(ControllerSummary each) {
    Average energy = each.average(summary.leadingEnergy().metric());
    return Cells.marked(range(energy.lowest(), energy.highest(), ""), each.isDoubtful());
  }

  /** Over the settings, or where they are too many over the cases. */
  private String savingRange(int pair) {
    PairedSaving overall = summary.controllers().get(pair).saving();
    DoubleSummaryStatistics savings = new Ranking(summary).savings(pair);
    return Cells.marked(
        summary.groups().isEmpty()
            ? range(overall.worstCase(), overall.bestCase(), "%")
            : range(savings.getMin(), savings.getMax(), "%"),
        summary.all().isSavingDoubtful(pair));
  }

  private static String range(double from, double to, String unit) {
    return Double.isFinite(from + to)
        ? Rounded.number(from, 2) + unit + " to " + Rounded.number(to, 2) + unit
        : "-";
  }

  private List<Column> safety() {
    return List.of(
        own("Least gap, m", each -> Rounded.number(each.minGap(), 2)),
        own("Guard steps", each -> Long.toString(each.guardSteps())));
  }

  private Column own(String heading, Function<ControllerSummary, String> cell) {
    return new Column(heading, i -> cell.apply(summary.controllers().get(i)));
  }

  private Column ofPair(String heading, IntFunction<String> cell) {
    return new Column(heading, i -> isAnchor(i) ? "" : cell.apply(i));
  }
}
