package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.charts.study.StudyPlots;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.ResumeCheck;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.LoadedResult;

/** Two results side by side: A, and B to compare it with. */
public record FolderComparison(LoadedResult first, LoadedResult second) {
  private static final int MOST_SETTINGS = 100;
  private static final int LEAST_FOR_HISTOGRAM = 20;
  private static final String TITLE = "Energy in both results";

  /** Throws InputException if their energies are in different units. */
  public FolderComparison {
    String unit = first.folder().manifest().unit().symbol();
    String other = second.folder().manifest().unit().symbol();
    if (!unit.equals(other)) {
      throw new InputException(
          "These results are in "
              + unit
              + " and the others in "
              + other
              + ". Choose results of one kind of energy model.");
    }
  }

  /** {@code value} is NaN for a result that lacks it. */
  private record Row(
      String name,
      DoubleFunction<String> format,
      ToDoubleBiFunction<Manifest, ControllerSummary> value) {
    static Row of(String name, int places, ToDoubleFunction<ControllerSummary> value) {
      return new Row(
          name,
          each -> Rounded.number(each, places),
          (manifest, each) -> value.applyAsDouble(each));
    }

    static Row of(MetricColumn metric) {
      return new Row(
          metric.heading(),
          Rounded::ofAnyScale,
          (manifest, each) ->
              manifest.metrics().contains(metric) ? each.meanOfMetric(metric.label()) : Double.NaN);
    }

    double in(LoadedResult result, String label, Optional<CaseGroup> group) {
      int index = result.labels().indexOf(label);
      return index < 0 || group.isEmpty()
          ? Double.NaN
          : value.applyAsDouble(result.folder().manifest(), group.get().controllers().get(index));
    }
  }

  private List<Row> means() {
    String unit = first.folder().manifest().unit().symbol();
    return Stream.of(
            energy().andAdjusted().stream()
                .map(energy -> Row.of(energy.heading(unit), 2, each -> each.mean(energy.metric()))),
            Stream.of(
                Row.of("Mean speed, m/s", 2, each -> each.mean(BuiltInMetric.MEAN_SPEED)),
                Row.of("Total, " + unit, 2, each -> each.mean(BuiltInMetric.ENERGY)),
                Row.of("Mean time gap, s", 2, each -> each.mean(BuiltInMetric.TIME_GAP))),
            Stream.of(first, second)
                .flatMap(each -> each.folder().manifest().metrics().stream())
                .distinct()
                .map(Row::of))
        .flatMap(rows -> rows)
        .toList();
  }

  private LeadingEnergy energy() {
    return LeadingEnergy.commonTo(
        List.of(first.summary().leadingEnergy(), second.summary().leadingEnergy()));
  }

  private static List<Row> counts() {
    return List.of(
        Row.of("Finished runs", 0, ControllerSummary::finished),
        Row.of("Runs with warnings", 0, ControllerSummary::runsWithWarnings),
        Row.of("Collisions", 0, ControllerSummary::collisions),
        Row.of("Guard steps", 0, ControllerSummary::guardSteps));
  }

  private static Map<String, CaseGroup> bySetting(LoadedResult result) {
    Map<String, CaseGroup> groups = new LinkedHashMap<>();
    result.summary().groups().stream()
        .limit(MOST_SETTINGS)
        .forEach(group -> groups.put(result.summary().nameOf(group), group));
    return groups;
  }

  /** A result that varies nothing stands beside each setting of the other. */
  private static Optional<CaseGroup> groupAt(String setting, Map<String, CaseGroup> groups) {
    return Optional.ofNullable(groups.get(groups.containsKey("") ? "" : setting));
  }

  private List<String> labels() {
    return Stream.concat(first.labels().stream(), second.labels().stream()).distinct().toList();
  }

  private String shown(String label) {
    List<String> inFirst = first.folder().manifest().foresightOf(label).words();
    List<String> inSecond = second.folder().manifest().foresightOf(label).words();
    String marks =
        Stream.concat(inFirst.stream(), inSecond.stream())
            .distinct()
            .map(
                word ->
                    word
                        + (!inSecond.contains(word)
                            ? " in A"
                            : inFirst.contains(word) ? "" : " in B"))
            .collect(Collectors.joining(", "));
    return marks.isEmpty() ? label : label + " (" + marks + ")";
  }

  /** The first row is the header, and empty rows part the controllers. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "A", "B", "B - A")));
    Map<String, CaseGroup> inFirst = bySetting(first);
    Map<String, CaseGroup> inSecond = bySetting(second);
    boolean varied = first.summary().isVaried() || second.summary().isVaried();
    List<String> settings =
        Stream.concat(inFirst.keySet().stream(), inSecond.keySet().stream())
            .distinct()
            .filter(each -> each.isEmpty() != varied)
            .toList();
    for (String label : labels()) {
      for (String setting : settings) {
        String name = shown(label) + (varied ? " at " + setting : "");
        means()
            .forEach(
                row ->
                    rows.add(
                        cells(
                            name,
                            row,
                            row.in(first, label, groupAt(setting, inFirst)),
                            row.in(second, label, groupAt(setting, inSecond)))));
      }
      counts()
          .forEach(
              row ->
                  rows.add(
                      cells(
                          shown(label),
                          row,
                          row.in(first, label, Optional.of(first.summary().all())),
                          row.in(second, label, Optional.of(second.summary().all())))));
      rows.add(List.of());
    }
    if (Stream.of(first, second).anyMatch(each -> each.summary().groups().size() > MOST_SETTINGS)) {
      rows.add(List.of("Only the first " + MOST_SETTINGS + " settings are shown."));
    }
    return rows;
  }

  private static List<String> cells(String name, Row row, double inFirst, double inSecond) {
    return Stream.concat(
            Stream.of(name + ": " + row.name()),
            DoubleStream.of(inFirst, inSecond, inSecond - inFirst).mapToObj(row.format()))
        .toList();
  }

  /** The energy of each run. A few are too few for a histogram, and get a dot each. */
  public Plot chart() {
    Measure energy = Measure.ofEnergy(energy().metric(), first.folder().manifest());
    return Math.max(first.cases().size(), second.cases().size()) < LEAST_FOR_HISTOGRAM
        ? dots(energy)
        : histogram(energy);
  }

  private Plot dots(Measure energy) {
    List<String> rows = labels().reversed();
    return new Plot(
        TITLE,
        PlotAxis.linear(energy.label()),
        new PlotAxis("", false, rows.stream().map(this::shown).toList()),
        List.of(dots("A", first, energy, rows, 0.1), dots("B", second, energy, rows, -0.1)),
        Optional.empty());
  }

  private static Series dots(
      String side, LoadedResult result, Measure energy, List<String> rows, double offset) {
    DoubleStream.Builder values = DoubleStream.builder();
    DoubleStream.Builder places = DoubleStream.builder();
    for (String label : result.labels()) {
      for (double value : StudyPlots.values(result, label, energy)) {
        values.add(value);
        places.add(rows.indexOf(label) + offset);
      }
    }
    return Series.of(
        side,
        Palette.of(side, List.of("B", "A")),
        Series.Style.DOTS,
        values.build().toArray(),
        places.build().toArray());
  }

  private Plot histogram(Measure energy) {
    List<Series> samples = new ArrayList<>();
    for (String label : labels()) {
      int colour = Palette.of(label, labels());
      if (first.labels().contains(label)) {
        samples.add(
            Series.of(
                first.folder().manifest().markIfPreviewed(label) + " in A",
                colour,
                Series.Style.BARS,
                StudyPlots.values(first, label, energy),
                new double[0]));
      }
      if (second.labels().contains(label)) {
        samples.add(
            Series.of(
                second.folder().manifest().markIfPreviewed(label) + " in B",
                colour,
                Series.Style.DASHED,
                StudyPlots.values(second, label, energy),
                new double[0]));
      }
    }
    return Plot.histogram(TITLE, energy.label(), "Runs", StudyPlots.binned(samples));
  }

  /** Each value in which the two studies differ, as "name: A to B". They may be in any units. */
  public static List<String> differences(LoadedResult first, LoadedResult second) {
    Map<String, String> inFirst = settings(first);
    Map<String, String> inSecond = settings(second);
    return Stream.concat(inFirst.keySet().stream(), inSecond.keySet().stream())
        .distinct()
        .filter(name -> !inFirst.getOrDefault(name, "").equals(inSecond.getOrDefault(name, "")))
        .map(
            name ->
                name
                    + ": "
                    + inFirst.getOrDefault(name, "none")
                    + " \u2192 "
                    + inSecond.getOrDefault(name, "none"))
        .toList();
  }

  private static Map<String, String> settings(LoadedResult result) {
    Map<String, String> settings = new LinkedHashMap<>();
    Manifest manifest = result.folder().manifest();
    settings.put("platoon", String.join(" ", manifest.vehicles()));
    settings.put("leader", manifest.leader());
    manifest.inputs().stream()
        .filter(input -> input.role().equals("leader"))
        .forEach(
            input ->
                settings.merge(
                    "leader's SHA-256", input.sha256(), (some, next) -> some + " " + next));
    settings.putAll(
        ResumeCheck.settings(
            StudyReader.read(result.folder().path().resolve(ResultFolder.STUDY)).study()));
    return settings;
  }
}
