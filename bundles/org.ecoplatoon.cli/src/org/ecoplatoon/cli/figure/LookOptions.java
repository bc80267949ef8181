package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.FigureSize;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Length;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import picocli.CommandLine.Option;

/** How a figure as a whole is to look. */
final class LookOptions {
  private static final String COLUMNS = "--columns";
  private static final String SHARE = "--share";
  private static final String NO_LETTERS = "--no-letters";

  @Option(
      names = "--size",
      paramLabel = "PRESET",
      description =
          "one-column (8.8 by 6.6 cm, the default) or two-columns (18 by 8 cm). Each further row of panels adds 3.4 cm.")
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
      names = "--rename",
      paramLabel = "ENTRY=TEXT",
      description = "Another text for an entry of the legend, in all panels.")
  private List<String> renamed = new ArrayList<>();

  @Option(
      names = COLUMNS,
      paramLabel = "N",
      description = "Of panels; default: 1 in a narrow figure, and 2 or 3 in a wide one.")
  private Optional<Integer> columns = Optional.empty();

  @Option(
      names = SHARE,
      paramLabel = "LIST",
      description =
          "What panels share where they agree: none, or some of x,y,scale,legend; default: all.")
  private Optional<String> shared = Optional.empty();

  @Option(names = NO_LETTERS, description = "Leave out the panels' (a), (b) and so on.")
  private boolean noLetters;

  FigureStyle style(int panels) {
    List<String> ids =
        Arrays.stream(FigureSize.Preset.values()).map(FigureSize.Preset::id).toList();
    FigureSize usual = FigureSize.Preset.values()[Choices.placeOf(preset, ids, "--size")].size();
    Length across = width.map(text -> Length.parse(text, "--width")).orElse(usual.width());
    Arrangement arrangement = arrangement(across, panels);
    Length up =
        height
            .map(text -> Length.parse(text, "--height"))
            .orElseGet(() -> usual.withMoreRows(arrangement.rows(panels) - 1).height());
    return new FigureStyle(new FigureSize(across, up), fontSize, legend, grey, arrangement);
  }

  private Arrangement arrangement(Length across, int panels) {
    if (panels == 1 && (columns.isPresent() || shared.isPresent() || noLetters)) {
      throw new InputException(
          (columns.isPresent() ? COLUMNS : noLetters ? NO_LETTERS : SHARE)
              + " applies only to several panels. Leave it out, or add a second "
              + ChartOptions.CHART
              + ".");
    }
    int count = columns.orElse(Arrangement.usualColumns(across, panels));
    if (count < 1 || count > panels) {
      throw new InputException(
          COLUMNS
              + " is "
              + count
              + ", but must be from 1 to "
              + panels
              + ", the number of panels.");
    }
    return new Arrangement(
        count, shared.map(LookOptions::parts).orElse(Arrangement.STACKED.shared()), !noLetters);
  }

  private static Set<Arrangement.Shared> parts(String list) {
    Arrangement.Shared[] all = Arrangement.Shared.values();
    List<String> ids = Arrays.stream(all).map(Arrangement.Shared::id).toList();
    return list.equals("none")
        ? Set.of()
        : Arrays.stream(list.split(",", -1))
            .map(id -> all[Choices.placeOf(id.strip(), ids, SHARE)])
            .collect(Collectors.toSet());
  }

  /** The texts that the user gave for entries of these charts' legends, by their names. */
  Map<String, String> renamed(List<Plot> plots) {
    List<String> names =
        plots.stream()
            .flatMap(plot -> plot.legend().stream())
            .map(Series::name)
            .distinct()
            .toList();
    Map<String, String> entries = new HashMap<>();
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
      entries.put(name, Scripts.checked(pair.substring(name.length() + 1), "--rename"));
    }
    return entries;
  }
}
