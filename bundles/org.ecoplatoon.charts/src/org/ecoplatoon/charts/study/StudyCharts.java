package org.ecoplatoon.charts.study;

import static org.ecoplatoon.charts.catalogue.Choice.ACROSS;
import static org.ecoplatoon.charts.catalogue.Choice.AT;
import static org.ecoplatoon.charts.catalogue.Choice.BASELINE;
import static org.ecoplatoon.charts.catalogue.Choice.CONTROLLER;
import static org.ecoplatoon.charts.catalogue.Choice.QUANTITY;
import static org.ecoplatoon.charts.catalogue.Choice.SHOW;
import static org.ecoplatoon.charts.catalogue.Choice.SUBJECT;
import static org.ecoplatoon.charts.catalogue.Choice.UP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.RunFigure;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;

/**
 * The charts over all cases of a result that a reader can adapt.
 *
 * @param loader is called only when one is plotted
 */
public record StudyCharts(Summary summary, Supplier<LoadedResult> loader) {

  private static final String OWN_VALUE = "value";

  public static StudyCharts of(LoadedResult result) {
    return new StudyCharts(result.summary(), () -> result);
  }

  public Catalogue catalogue() {
    return Catalogue.of(
        List.of(
            histogram(),
            againstTimeGap(),
            bySetting(),
            heatMap(),
            stepTimes(),
            stepTimeAgainst(),
            savings("by-type", "The saving of each vehicle type", SavingsByLine.TYPES),
            savings(
                "further-models",
                "The saving under each further energy model",
                SavingsByLine.MODELS),
            paired()));
  }

  /** Any two controllers, case by case. */
  public Chart paired() {
    return new Chart(
        "paired",
        "Two controllers case by case, with the paired interval",
        List.of(SUBJECT, BASELINE, QUANTITY, AT),
        labels().size() < 2 ? "This study has one controller." : "",
        this::plotPaired);
  }

  private Plot plotPaired(Choices choices) {
    LoadedResult result = loader.get();
    WhyChoice sides = choices.pair(summary, SUBJECT, BASELINE);
    HeadToHead pair = HeadToHead.of(result, sides.subject(), sides.baseline());
    List<RunFigure> figures = pair.figures();
    int figure =
        choices.place(
            QUANTITY,
            figures.stream().map(RunFigure::id).toList(),
            figures.stream().map(RunFigure::label).toList(),
            0);
    int setting = summary.groups().indexOf(heldCases(result, choices));
    return new PairChart(result, pair, pair.settings().get(setting), figures.get(figure)).plot();
  }

  /** Those of the one setting that the reader has chosen. */
  private CaseGroup heldCases(LoadedResult result, Choices choices) {
    List<String> setting = List.copyOf(held(result, choices, List.of()).values());
    return summary.groups().stream()
        .filter(cases -> cases.setting().equals(setting))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    result.folder().path(),
                    "no case has been run with these settings. Choose others."));
  }

  private Chart histogram() {
    return ofControllers(
        "histogram",
        "Histogram of the energy or a metric",
        "",
        (result, choices) -> StudyPlots.histogram(result, measure(choices)),
        QUANTITY);
  }

  private Chart againstTimeGap() {
    return ofControllers(
        "against-time-gap",
        "Energy or a metric against the time gap",
        "",
        (result, choices) -> StudyPlots.againstTimeGap(result, measure(choices)),
        QUANTITY);
  }

  public Chart bySetting() {
    String obstacle =
        !summary.isVaried()
            ? "This study varies no setting."
            : summary.groups().isEmpty() && summary.cases() > 0
                ? "This study has too many settings to chart. Try heat-map."
                : "";
    return ofControllers(
        "by-setting",
        "Any figure against a setting",
        obstacle,
        this::plotBySetting,
        QUANTITY,
        ACROSS,
        AT);
  }

  public Chart heatMap() {
    return new Chart(
        "heat-map",
        "A saving or any column over two axes of the sweep",
        List.of(SUBJECT, BASELINE, QUANTITY, SHOW, ACROSS, UP, AT),
        axes().isEmpty() ? "This study has no sweep." : "",
        choices -> sweepMap(choices).plot());
  }

  public Chart stepTimes() {
    return ofControllers(
        "step-times",
        "Distribution of step times",
        "",
        (result, choices) -> StudyPlots.stepTimes(result));
  }

  private Chart stepTimeAgainst() {

    return ofControllers(
        "step-time-against",
        "Mean step time against an axis of numbers",
        axes().isEmpty() ? "This study has no sweep." : "",
        (result, choices) -> {
          List<String> numeric =
              axes().stream()
                  .filter(
                      axis ->
                          values(result, axes().indexOf(axis))
                              .allMatch(each -> Decimals.parse(each).isPresent()))
                  .toList();
          if (numeric.isEmpty()) {
            throw InputException.in(
                result.folder().path(),
                "no axis of this study's sweep has numbers as its values. Try step-times.");
          }
          int place =
              choices.place(ACROSS, numeric, Math.max(0, numeric.indexOf(StudyPlots.SAMPLES)));
          return StudyPlots.stepTimeAgainst(result, axes().indexOf(numeric.get(place)));
        },
        ACROSS);
  }

  private Chart savings(String id, String description, SavingsByLine lines) {
    return ofControllers(
        id,
        description,
        lines.obstacle(summary),
        (result, choices) -> lines.plot(summary, heldCases(result, choices)),
        AT);
  }

  /** A chart of all controllers, from which the reader may leave some out. */
  private Chart ofControllers(
      String id,
      String description,
      String obstacle,
      BiFunction<LoadedResult, Choices, Plot> plotter,
      Choice... further) {
    return new Chart(
        id,
        description,
        Stream.concat(Stream.of(CONTROLLER), Stream.of(further)).toList(),
        obstacle,
        choices -> {
          List<String> shown = choices.some(CONTROLLER, labels());
          return plotter
              .apply(loader.get(), choices)
              .without(
                  labels().stream()
                      .filter(label -> !shown.contains(label))
                      .flatMap(StudyPlots::seriesNames)
                      .filter(name -> !shown.contains(name))
                      .collect(Collectors.toSet()));
        });
  }

  private List<String> labels() {
    return summary.manifest().controllers();
  }

  private List<String> axes() {
    return summary.manifest().axes();
  }

  private static Stream<String> values(LoadedResult result, int axis) {
    return result.cases().stream().map(runs -> runs.getFirst().values().get(axis)).distinct();
  }

  private Measure measure(Choices choices) {
    return measure(choices, Measure.all(summary));
  }

  private static Measure measure(Choices choices, List<Measure> all) {
    return all.get(
        choices.place(
            QUANTITY,
            all.stream().map(Measure::column).toList(),
            all.stream().map(Measure::name).toList(),
            0));
  }

  private Plot plotBySetting(LoadedResult result, Choices choices) {
    List<Quantity> all = Quantity.all(summary);
    List<String> ids = all.stream().map(Quantity::id).toList();
    int usual = ids.indexOf(SettingChart.usualQuantities(summary, List.of()).getFirst().id());
    Quantity quantity =
        all.get(choices.place(QUANTITY, ids, all.stream().map(Quantity::label).toList(), usual));
    List<Integer> varied = summary.design().varied();
    int axis =
        choices.place(
            ACROSS,
            varied.stream().map(axes()::get).toList(),
            SettingChart.bestAxis(summary, quantity));
    return new SettingChart(summary, axis, quantity)
        .plot(describe(held(result, choices, List.of(varied.get(axis)))));
  }

  /** The heat map with the case of each cell. */
  public SweepMap sweepMap(Choices choices) {
    LoadedResult result = loader.get();
    MapContent content = mapContent(result, choices);
    List<Integer> best = SweepMap.bestAxes(summary);
    boolean swapped = choices.given(UP, axes()).equals(Optional.of(axes().get(best.getFirst())));
    int x = choices.place(ACROSS, axes(), swapped ? best.getLast() : best.getFirst());
    int y = choices.place(UP, axes(), x == best.getLast() ? best.getFirst() : best.getLast());
    Map<Integer, String> held = held(result, choices, List.of(x, y));
    LoadedResult slice =
        result.where(
            values ->
                held.entrySet().stream()
                    .allMatch(each -> values.get(each.getKey()).equals(each.getValue())));
    return new SweepMap(slice, x, y, content, held.isEmpty() ? "" : "; " + describe(held));
  }

  /** Unless the reader says otherwise, energies and metrics show as savings, if there is a pair. */
  private MapContent mapContent(LoadedResult result, Choices choices) {
    Measure measure = measure(choices, RunColumns.of(result));
    boolean compared =
        Measure.all(summary).stream().anyMatch(each -> each.column().equals(measure.column()));
    List<String> kinds =
        labels().size() > 1 ? List.of(OWN_VALUE, Quantity.SAVING) : List.of(OWN_VALUE);
    if (choices.place(SHOW, kinds, compared ? kinds.size() - 1 : 0) > 0) {
      return new MapContent.Saving(choices.pair(summary, SUBJECT, BASELINE), measure);
    }
    choices.refuse(
        BASELINE,
        "does not apply to a controller's own value. Leave it out, or add --show saving.");
    return new MapContent.Own(choices.pair(summary, SUBJECT).subject(), measure);
  }

  /** A value for each varied axis that is not shown, since a point must not average it. */
  private Map<Integer, String> held(LoadedResult result, Choices choices, List<Integer> shown) {
    List<Integer> further =
        summary.design().varied().stream().filter(axis -> !shown.contains(axis)).toList();
    List<String> values =
        choices.held(
            further.stream().map(axes()::get).toList(),
            further.stream().map(axis -> values(result, axis).toList()).toList());
    Map<Integer, String> held = new LinkedHashMap<>();
    further.forEach(axis -> held.put(axis, values.get(held.size())));
    return held;
  }

  private String describe(Map<Integer, String> held) {
    return held.entrySet().stream()
        .map(each -> axes().get(each.getKey()) + " = " + each.getValue())
        .collect(Collectors.joining(", "));
  }
}
