package org.ecoplatoon.cli.figure;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * What the command line asks of one panel. Its own options must apply to its chart, while those for
 * all panels count only where they do.
 */
record PanelRequest(GivenOptions own, GivenOptions common) {
  private List<String> values(String flag, boolean applies) {
    return own.has(flag) ? own.take(flag, value -> true) : common.take(flag, value -> applies);
  }

  Optional<String> value(String flag, boolean applies) {
    return values(flag, applies).stream().findFirst();
  }

  String chart() {
    return value(ChartOptions.CHART, true).orElseThrow();
  }

  Optional<Path> folder() {
    return value(ChartOptions.FOLDER, true).map(Path::of);
  }

  /** Throws InputException for an option that would have no effect. */
  void requireApplicable(Chart chart) {
    for (Choice choice : Choice.values()) {
      if (own.has(choice.option()) && !chart.takes().contains(choice)) {
        throw inapplicable(choice.option(), chart);
      }
    }
  }

  static InputException inapplicable(String flag, Chart chart) {
    return new InputException(
        flag
            + " does not apply to "
            + chart.id()
            + ", which "
            + (chart.takes().isEmpty()
                ? "leaves nothing to choose."
                : "takes " + Wording.list(ChartFolder.options(chart)) + "."));
  }

  /** {@code usualCase} stands in for the chart's own default. */
  Choices choices(Chart chart, Optional<String> usualCase) {
    Map<Choices.Key, List<String>> answers = new HashMap<>();
    usualCase.ifPresent(number -> answers.put(Choices.Key.of(Choice.CASE), List.of(number)));
    for (Choice choice : chart.takes()) {
      List<String> given = values(choice.option(), true);
      if (choice == Choice.AT) {
        given.forEach(pair -> hold(pair, answers));
      } else if (!given.isEmpty()) {
        answers.put(
            Choices.Key.of(choice),
            choice == Choice.CONTROLLER
                ? given.stream().flatMap(each -> Stream.of(each.split(","))).toList()
                : given);
      }
    }
    return Choices.required(answers);
  }

  private static void hold(String pair, Map<Choices.Key, List<String>> answers) {
    String[] sides = pair.split("=", 2);
    if (sides.length < 2) {
      throw new InputException(
          Choice.AT.option()
              + ": "
              + Wording.quote(pair)
              + " names no value. Write AXIS=VALUE, such as noise=0.1.");
    }
    answers.put(new Choices.Key(Choice.AT, sides[0]), List.of(sides[1]));
  }

  /** {@code entries} are the legend's names, as {@link FigureLabels} has them. */
  Panel panel(Plot whole, Map<String, String> entries) {
    List<String> names = whole.legend().stream().map(Series::name).toList();
    String hide = PanelOption.HIDE.flag();
    List<String> hidden =
        Stream.concat(
                own.take(hide, name -> true).stream(), common.take(hide, names::contains).stream())
            .toList();
    hidden.forEach(name -> Choices.placeOf(name, names, hide));
    boolean scaled = whole.scale().isPresent();
    if (own.has(PanelOption.SCALE_LABEL.flag()) && !scaled) {
      throw new InputException(
          "--scale-label: this chart has no colour scale. Leave the option out.");
    }
    Plot plot = whole.without(Set.copyOf(hidden));
    FigureLabels usual = FigureLabels.of(plot);
    return new Panel(
        plot,
        range(PanelOption.X_RANGE, plot.x()),
        range(PanelOption.Y_RANGE, plot.y()),
        new FigureLabels(
            words(PanelOption.TITLE, true).orElse(usual.title()),
            words(PanelOption.X_LABEL, true).orElse(usual.x()),
            words(PanelOption.Y_LABEL, true).orElse(usual.y()),
            words(PanelOption.SCALE_LABEL, scaled).orElse(usual.scale()),
            entries));
  }

  private Optional<String> words(PanelOption option, boolean applies) {
    return value(option.flag(), applies).map(text -> Scripts.checked(text, option.flag()));
  }

  private Optional<AxisRange> range(PanelOption option, PlotAxis axis) {
    return value(option.flag(), axis.categories().isEmpty())
        .map(text -> range(text, axis, option.flag()));
  }

  /** NaN for a part that is no number. */
  static double[] numbers(String text) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(part -> Decimals.parse(part).orElse(Double.NaN))
        .toArray();
  }

  private static AxisRange range(String text, PlotAxis axis, String option) {
    if (!axis.categories().isEmpty()) {
      throw new InputException(
          option + ": this axis lists single values, so it has no range. Leave the option out.");
    }
    double[] ends = numbers(text);
    if (ends.length != 2 || Double.isNaN(ends[0] + ends[1])) {
      throw new InputException(
          option
              + ": "
              + Wording.quote(text)
              + " is not a range. Give two numbers with a comma between them, the lower first, such as 20,60.");
    }
    return axis.range(ends[0], ends[1], option);
  }
}
