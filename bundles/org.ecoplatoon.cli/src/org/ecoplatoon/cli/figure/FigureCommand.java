package org.ecoplatoon.cli.figure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.ForeignCodeOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.OtherRunException;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.tasks.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "figure",
    description =
        "List a folder's charts, or make one or more a figure for print: PDF, SVG, PNG or CSV.",
    footer = {
      "  ecoplatoon figure results",
      "  ecoplatoon figure results --chart speed --controller d3pc,ovm1 --out speed.pdf",
      "  ecoplatoon figure results --chart why-parts --grey --title '' --out why.pdf",
      "  ecoplatoon figure results --chart speed --chart gap --y-range 0,60 --out two.pdf",
      "  ecoplatoon figure tuned --chart energy-against-time-gap --out frontier.pdf"
    })
public final class FigureCommand implements Callable<Integer> {
  private static final String OUT = "--out";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "DIR",
      description =
          "The folder of a result, tuning, calibration, identification, fit or benchmark.")
  private Path path = Path.of("");

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  @Option(
      names = OUT,
      paramLabel = "FILE",
      description = "A .pdf, .svg or .png file, or a .csv file for the chart's numbers.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--overwrite", description = "Replace that file.")
  private boolean overwrite;

  @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG; default: 600.")
  private Optional<Integer> dpi = Optional.empty();

  @Mixin private ChartOptions shown = new ChartOptions();

  @Option(
      names = CheckedReplay.OPTION,
      description = "Chart runs that no longer give the stored results, with a warning.")
  private boolean evenIfDifferent;

  @Mixin private LookOptions look = new LookOptions();

  private final Map<Path, ChartFolder> folders = new LinkedHashMap<>();

  /** A panel's chart, before it is plotted. */
  private record Wanted(PanelRequest request, ChartFolder folder, Chart chart) {
    Plot plot() {
      return folder.plot(chart, request);
    }
  }

  @Override
  public Integer call() {
    List<PanelRequest> requests = shown.requests();
    ChartFolder first = folder(path);
    if (requests.isEmpty()) {
      if (!given().isEmpty()) {
        throw new InputException(
            given().getFirst()
                + " needs "
                + ChartOptions.CHART
                + ". To list the charts, give the folder alone.");
      }
      first.list();
      return ExitCodes.DONE;
    }
    Arrangement.requireLetters(requests.size());
    List<Wanted> wanted = forPanels(requests.size(), i -> wanted(requests.get(i)));
    if (evenIfDifferent && wanted.stream().noneMatch(each -> each.folder.replays(each.chart))) {
      throw PanelRequest.inapplicable(CheckedReplay.OPTION, wanted.getFirst().chart);
    }
    write(wanted);
    folders.forEach(
        (where, folder) ->
            folder
                .warnings()
                .forEach(each -> Terminal.warn((folders.size() > 1 ? where + ": " : "") + each)));
    return folders.values().stream().allMatch(ChartFolder::isSound)
        ? ExitCodes.DONE
        : ExitCodes.RUNS_FAILED;
  }

  private ChartFolder folder(Path where) {
    return folders.computeIfAbsent(where, key -> new ChartFolder(key, this::replayOf));
  }

  private CheckedReplay replayOf(ResultFolder folder) {
    return new CheckedReplay(
        folder,
        () -> new ReplayCache(foreignCode.trusted(folder.plan(foreignCode.catalog()))),
        CheckedReplay.IfDifferent.warnIf(evenIfDifferent));
  }

  private Wanted wanted(PanelRequest request) {
    ChartFolder folder = folder(request.folder().orElse(path));
    return new Wanted(request, folder, folder.chart(request));
  }

  /** Of several panels, an error names its own. */
  private static <T> List<T> forPanels(int count, IntFunction<T> make) {
    List<T> made = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      try {
        made.add(make.apply(place));
      } catch (InputException fault) {
        throw count == 1 || fault instanceof OtherRunException
            ? fault
            : new InputException("panel " + Arrangement.letter(place) + ": ", fault.message());
      }
    }
    return made;
  }

  private List<String> given() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private void write(List<Wanted> wanted) {
    Path file =
        out.orElseThrow(
            () ->
                new InputException(
                    "name the file to write, such as "
                        + OUT
                        + " "
                        + wanted.getFirst().chart.id()
                        + ".pdf."));
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      writeNumbers(wanted, file);
    } else {
      writeFigure(wanted, file);
    }
  }

  private void writeNumbers(List<Wanted> wanted, Path file) {
    for (String flag : given()) {
      if (flag.equals("--dpi")
          || spec.mixins().get("look").findOption(flag) != null
          || Stream.of(PanelOption.values()).anyMatch(each -> each.flag().equals(flag))) {
        throw new InputException(
            flag
                + " applies only to a picture, and a .csv file has all of the chart's numbers."
                + " Leave it out.");
      }
    }
    Output.file(file).requireFree(overwrite);
    List<Plot> plots =
        forPanels(
            wanted.size(), i -> wanted.get(i).plot().withSeriesNames(wanted.get(i).folder::entry));
    wanted.getFirst().request.common().requireUsed();
    PlotFiles.writeCsv(plots, file);
    System.err.println(Wording.printable("Wrote " + file + ": " + titles(plots) + "."));
  }

  private static String titles(List<Plot> plots) {
    return IntStream.range(0, plots.size())
        .mapToObj(i -> (plots.size() > 1 ? Arrangement.letter(i) + " " : "") + plots.get(i).title())
        .collect(Collectors.joining("; "));
  }

  private void writeFigure(List<Wanted> wanted, Path file) {
    FigureFormat format =
        FigureFormat.of(file)
            .orElseThrow(
                () ->
                    new InputException(
                        OUT + " must end in .pdf, .svg, .png or .csv, which chooses the format."));
    if (dpi.isPresent() && format != FigureFormat.PNG) {
      throw new InputException(
          "--dpi applies only to PNG, since " + format + " is sharp at any size. Leave it out.");
    }
    Output.file(file).requireFree(overwrite);
    int count = wanted.size();
    FigureStyle style = look.style(count);
    List<Plot> plots = forPanels(count, i -> wanted.get(i).plot());
    Map<String, String> renamed = look.renamed(plots);
    List<Figure.Subject> subjects =
        Panel.framed(
            forPanels(count, i -> panel(wanted.get(i), plots.get(i), renamed)),
            style.arrangement());
    List<PanelCursors> cursors =
        forPanels(count, i -> PanelCursors.of(wanted.get(i).request, subjects.get(i)));
    wanted.getFirst().request.common().requireUsed();
    var figure = new Figure(cursors.stream().map(PanelCursors::marked).toList(), style);
    AtomicFiles.write(file, figure.bytes(format, dpi.orElse(Figure.DEFAULT_DPI)));
    System.out.print(
        cursors.stream()
            .flatMap(each -> each.table().stream())
            .collect(Collectors.joining(System.lineSeparator())));
    figure.warnings(format).forEach(Terminal::warn);
    System.err.println(
        Wording.printable("Wrote " + file + ", " + style.size() + ": " + titles(plots) + "."));
  }

  private static Panel panel(Wanted wanted, Plot plot, Map<String, String> renamed) {
    Map<String, String> entries = new HashMap<>();
    plot.legend()
        .forEach(
            each -> entries.put(each.name(), Scripts.literal(wanted.folder.entry(each.name()))));
    return wanted.request.panel(plot, entries).renaming(renamed);
  }
}
