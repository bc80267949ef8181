package org.ecoplatoon.cli.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.OptionRange;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.options.StudyOptions;
import org.ecoplatoon.export.CodeOptions;
import org.ecoplatoon.export.ControllerExport;
import org.ecoplatoon.export.ExportFolder;
import org.ecoplatoon.export.ExportRequest;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.StudyPlan;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write a trained controller as plain C, and as an FMU.",
    footer = {
      "  ecoplatoon export examples/quickstart.study --controller d3pc --out d3pc-c",
      "  ecoplatoon export examples/paper.study --controller d3pc --case 7 --fmu \\",
      "    --set d3pc.scope=local --group 2 --out second-cav"
    })
public final class ExportCommand implements Runnable, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();

  @Option(
      names = "--controller",
      required = true,
      paramLabel = "LABEL",
      description = "The controller to export.")
  private String label = "";

  @Option(names = "--case", paramLabel = "N", description = "The case to train it in; default: 1.")
  private int caseNumber = ExportRequest.CASE.defaultValue();

  @Option(
      names = "--group",
      paramLabel = "N",
      description = "With a local scope: whose controller to export, counting the CAVs from 1.")
  private Optional<Integer> group = Optional.empty();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  private Path out = Path.of("");

  @Option(names = "--overwrite", description = "Replace the export that the folder holds.")
  private boolean overwrite;

  @Option(
      names = "--fmu",
      description = "Also write an FMU, with a binary from each C compiler that is found.")
  private boolean fmu;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "Starts the names in C; default: made from the label.")
  private Optional<String> prefix = Optional.empty();

  @Option(names = "--single", description = "Compute in single precision, not in double.")
  private boolean single;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "A step that needs more of the solver falls back; default: 1000.")
  private int maxIterations = CodeOptions.MAX_ITERATIONS.defaultValue();

  @Override
  public void run() {
    OptionRange.require(ExportRequest.CASE, caseNumber);
    group.ifPresent(number -> OptionRange.require(ExportRequest.GROUP, number));
    OptionRange.require(CodeOptions.MAX_ITERATIONS, maxIterations);
    var options =
        new CodeOptions(prefix.orElse(CodeOptions.prefixFor(label)), single, maxIterations, fmu);
    var folder = new ExportFolder(out);
    if (folder.holdsExport() && !overwrite) {
      throw new InputException(
          out + ": this folder holds an export already. Choose another, or add --overwrite.");
    }
    folder.requireRoomFor(options);
    StudyPlan plan = study.plan();
    plan.setTimeout(study.foreignCode().timeout());
    var request =
        new ExportRequest(
            label, caseNumber, group.map(OptionalInt::of).orElse(OptionalInt.empty()));
    ControllerExport export = ControllerExport.prepare(plan, request, options, () -> false);
    export.warnings().forEach(Terminal::warn);
    ControllerExport.Outcome outcome = export.write(folder, () -> false);
    outcome.warnings().forEach(Terminal::warn);
    System.out.println(Wording.printable(export.account()));
    System.out.println(outcome.account());
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
