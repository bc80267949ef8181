package org.ecoplatoon.cli.figure;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.ResultOptions;
import org.ecoplatoon.cli.results.TrajectoryCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.TrajectoryCheck;
import org.ecoplatoon.results.files.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "figure",
    description = "List a result's charts, or make one a figure for print: PDF, SVG or PNG.",
    footer = {
      "  ecoplatoon figure results",
      "  ecoplatoon figure results --chart speed --controller d3pc,ovm1 --out speed.pdf",
      "  ecoplatoon figure results --chart why-parts --grey --title '' --out why.pdf"
    })
public final class FigureCommand implements Callable<Integer> {
  private static final String CHART = "--chart";
  private static final String OUT = "--out";

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ResultOptions result = new ResultOptions();

  @Option(
      names = CHART,
      paramLabel = "ID",
      description = "The chart to make; without it, they are listed.")
  private Optional<String> id = Optional.empty();

  @Option(names = OUT, paramLabel = "FILE", description = "A .pdf, .svg or .png file.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--overwrite", description = "Replace that file.")
  private boolean overwrite;

  @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG; default: 600.")
  private Optional<Integer> dpi = Optional.empty();

  @Mixin private ChartOptions shown = new ChartOptions();
  @Mixin private LookOptions look = new LookOptions();
  @Mixin private CursorOption cursors = new CursorOption();

  @Override
  public Integer call() {
    ResultFolder folder = result.open();
    var ofCase = new CaseCharts(folder, result::plan, shown);
    List<ListedChart> charts =
        Stream.concat(new StudyCharts(folder, shown).all().stream(), ofCase.all().stream())
            .toList();
    if (id.isEmpty()) {
      list(charts, folder.manifest());
      return ExitCodes.DONE;
    }
    ListedChart chart =
        charts.get(
            ChartOptions.placeOf(id.get(), charts.stream().map(ListedChart::id).toList(), CHART));
    requirePossible(chart);
    try {
      write(chart, folder.manifest());
    } catch (TrajectoryCheck.OtherRunException different) {
      Terminal.error(String.valueOf(different.getMessage()));
      return ExitCodes.RUNS_FAILED;
    }
    return ofCase.exitCode();
  }

  private List<String> given() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private void list(List<ListedChart> charts, Manifest manifest) {
    if (!given().isEmpty()) {
      throw new InputException(
          given().getFirst() + " needs " + CHART + ". To list the charts, give the folder alone.");
    }
    List<ListedChart> possible = charts.stream().filter(each -> each.obstacle().isEmpty()).toList();
    int idWidth = possible.stream().mapToInt(each -> each.id().length()).max().orElse(1);
    int width = possible.stream().mapToInt(each -> each.description().length()).max().orElse(1);
    String row = "%-" + idWidth + "s  %-" + width + "s  %s%n";
    System.out.printf(Locale.ROOT, row, "Chart", "What it shows", "Its options");
    possible.forEach(
        each ->
            System.out.printf(
                Locale.ROOT, row, each.id(), each.description(), String.join(" ", each.options())));
    System.out.println();
    System.out.println("Controllers: " + Wording.list(manifest.controllers()));
    System.out.println("Cases: " + manifest.firstCase() + " to " + manifest.lastCase());
    if (!manifest.axes().isEmpty()) {
      System.out.println("Axes: " + Wording.list(manifest.axes()));
    }
  }

  private void requirePossible(ListedChart chart) {
    if (!chart.obstacle().isEmpty()) {
      throw new InputException(
          CHART + ": this result cannot give " + chart.id() + ". " + chart.obstacle());
    }
    for (String option : given()) {
      String needed = option.equals(TrajectoryCheck.OPTION) ? ChartOptions.CASE : option;
      if (ChartOptions.ALL.contains(option) && !chart.options().contains(needed)) {
        throw new InputException(
            option
                + " does not apply to "
                + chart.id()
                + ", which takes "
                + Wording.list(chart.options())
                + ".");
      }
    }
  }

  private void write(ListedChart chart, Manifest manifest) {
    Path file =
        out.orElseThrow(
            () ->
                new InputException(
                    "name the file to write, such as " + OUT + " " + chart.id() + ".pdf."));
    FigureFormat format =
        FigureFormat.of(file)
            .orElseThrow(
                () ->
                    new InputException(
                        OUT + " must end in .pdf, .svg or .png, which chooses the format."));
    if (dpi.isPresent() && format != FigureFormat.PNG) {
      throw new InputException(
          "--dpi applies only to PNG, since " + format + " is sharp at any size. Leave it out.");
    }
    TrajectoryCommand.requireFree(out, overwrite);
    FigureStyle style = look.style();
    Plot plot = chart.plot().get();
    Figure.Subject subject = look.subject(plot, manifest::markIfInformed);
    var figure = new Figure(cursors.mark(subject), style);
    AtomicFiles.write(file, figure.bytes(format, dpi.orElse(Figure.DEFAULT_DPI)));
    System.out.print(cursors.table(subject));
    figure.warnings(format).forEach(Terminal::warn);
    System.err.println(
        Wording.printable("Wrote " + file + ", " + style.size() + ": " + plot.title() + "."));
  }
}
