package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.FigureSize;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Length;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import picocli.CommandLine.Option;

/** How a figure is to look. */
final class LookOptions {
  @Option(
      names = "--size",
      paramLabel = "PRESET",
      description = "one-column (8.8 by 6.6 cm, the default) or two-columns (18 by 8 cm).")
  private String preset = FigureSize.Preset.ONE_COLUMN.id();

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "In place of the preset's, such as 8.4cm, 84mm or 3.3in.")
  private Optional<String> width = Optional.empty();

  @Option(names = "--height", paramLabel = "LENGTH", description = "Likewise.")
  private Optional<String> height = Optional.empty();

  @Option(
      names = "--font-size",
      paramLabel = "PT",
      description = "Of all text, in points; default: 8.")
  private double fontSize = FigureStyle.DEFAULT.fontSize();

  @Option(
      names = "--legend",
      paramLabel = "PLACE",
      description = "top (the default), bottom, right, inside or none.")
  private FigureStyle.LegendPlace legend = FigureStyle.DEFAULT.legend();

  @Option(
      names = {"--grey", "--gray"},
      description = "Dashes, markers and hatching in place of colours.")
  private boolean grey;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "In place of the chart's own; '' leaves it out.")
  private Optional<String> title = Optional.empty();

  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      description = "Likewise, for the horizontal axis.")
  private Optional<String> xLabel = Optional.empty();

  @Option(
      names = "--y-label",
      paramLabel = "TEXT",
      description = "Likewise, for the vertical axis.")
  private Optional<String> yLabel = Optional.empty();

  @Option(
      names = "--scale-label",
      paramLabel = "TEXT",
      description = "Likewise, for a colour scale.")
  private Optional<String> scaleLabel = Optional.empty();

  @Option(
      names = "--rename",
      paramLabel = "ENTRY=TEXT",
      description = "Another text for an entry of the legend.")
  private List<String> renamed = new ArrayList<>();

  @Option(
      names = "--hide",
      paramLabel = "ENTRY",
      description = "Leave out the series with this entry in the legend.")
  private List<String> hidden = new ArrayList<>();

  @Option(
      names = "--x-range",
      paramLabel = "FROM,TO",
      description = "The part of the horizontal axis to show.")
  private Optional<String> xRange = Optional.empty();

  @Option(
      names = "--y-range",
      paramLabel = "FROM,TO",
      description = "Likewise, for the vertical axis.")
  private Optional<String> yRange = Optional.empty();

  FigureStyle style() {
    List<String> ids =
        Arrays.stream(FigureSize.Preset.values()).map(FigureSize.Preset::id).toList();
    FigureSize usual = FigureSize.Preset.values()[Choices.placeOf(preset, ids, "--size")].size();
    return new FigureStyle(
        new FigureSize(
            width.map(text -> Length.parse(text, "--width")).orElse(usual.width()),
            height.map(text -> Length.parse(text, "--height")).orElse(usual.height())),
        fontSize,
        legend,
        grey);
  }

  /** {@code usualEntry} gives what the legend calls a series that is not renamed. */
  Figure.Subject subject(Plot whole, UnaryOperator<String> usualEntry) {
    List<String> names = whole.legend().stream().map(Series::name).toList();
    hidden.forEach(name -> Choices.placeOf(name, names, "--hide"));
    Map<String, String> entries = new HashMap<>();
    names.forEach(name -> entries.put(name, usualEntry.apply(name)));
    for (String pair : renamed) {
      // A label may hold an equals sign itself.
      String name =
          names.stream()
              .filter(each -> pair.startsWith(each + "="))
              .max(Comparator.comparingInt(String::length))
              .orElseThrow(
                  () ->
                      new InputException(
                          "--rename: "
                              + Wording.quote(pair)
                              + " does not start with an entry of the legend and \"=\". "
                              + Wording.suggest(pair.replaceFirst("=.*", ""), names)));
      entries.put(name, pair.substring(name.length() + 1));
    }
    if (scaleLabel.isPresent() && whole.scale().isEmpty()) {
      throw new InputException(
          "--scale-label: this chart has no colour scale. Leave the option out.");
    }
    Plot plot = whole.without(Set.copyOf(hidden));
    FigureLabels own = FigureLabels.of(plot);
    AxisRange xSpan = xRange.map(text -> range(text, plot.x(), "--x-range")).orElseGet(plot::xSpan);
    return new Figure.Subject(
        plot,
        xSpan,
        yRange.map(text -> range(text, plot.y(), "--y-range")).orElseGet(() -> plot.ySpan(xSpan)),
        new FigureLabels(
            title.orElse(own.title()),
            xLabel.orElse(own.x()),
            yLabel.orElse(own.y()),
            scaleLabel.orElse(own.scale()),
            entries));
  }

  private static AxisRange range(String text, PlotAxis axis, String option) {
    if (!axis.categories().isEmpty()) {
      throw new InputException(
          option + ": this axis lists single values, so it has no range. Leave the option out.");
    }
    double[] ends =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(end -> Decimals.parse(end).orElse(Double.NaN))
            .toArray();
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
