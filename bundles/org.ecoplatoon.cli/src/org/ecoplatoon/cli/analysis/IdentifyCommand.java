package org.ecoplatoon.cli.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.analysis.identification.Identification;
import org.ecoplatoon.analysis.identification.IdentificationRequest;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.FileOptions;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.IdentificationReport;
import org.ecoplatoon.study.run.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "identify",
    description = "Learn D3PC's predictor from a recorded platoon, test it, and export it.",
    footer = "  ecoplatoon identify platoon.csv --out predictor")
public final class IdentifyCommand implements Runnable, ReadsFile {
  @Parameters(
      paramLabel = "FILE",
      description = "OpenACC, or any table with each speed and gap on a row.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write M, S and the charts to this folder.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the model that the folder holds.")
  private boolean overwrite;

  @Option(
      names = "--automated",
      paramLabel = "N",
      split = ",",
      description = "Followers, from 1, whose accelerations are inputs; default: none.")
  private List<Integer> automated = new ArrayList<>();

  @Option(names = "--followers", paramLabel = "N", description = "How many to take; default: all.")
  private int followers;

  @Option(
      names = "--past",
      paramLabel = "STEPS",
      description = "Length of the past window; default: 20.")
  private int past = IdentificationRequest.PAST.defaultValue();

  @Option(
      names = "--horizon",
      paramLabel = "STEPS",
      description = "Length of the prediction; default: 40.")
  private int horizon = IdentificationRequest.HORIZON.defaultValue();

  @Option(
      names = "--step",
      paramLabel = "SECONDS",
      description = "Time step of the model; default: 0.1.")
  private double step = IdentificationRequest.STEP.defaultValue();

  @Option(
      names = "--ridge",
      paramLabel = "X",
      description = "Regularisation, as D3PC's; default: 0.001.")
  private double ridge = IdentificationRequest.RIDGE.defaultValue();

  @Option(
      names = "--held-out",
      paramLabel = "SHARE",
      description = "The end of the log to test on; default: 0.3.")
  private double heldOut = IdentificationRequest.HELD_OUT.defaultValue();

  private final FileOptions reading = new FileOptions();

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    reading.addTo(
        command,
        "member",
        "sheet",
        "variable",
        "vehicle",
        "speedUnit",
        "timeColumn",
        "timeUnit",
        "frameRate",
        "sampleTime",
        "idColumn",
        "column",
        "from",
        "to",
        "smooth");
  }

  @Override
  public void run() {
    var request =
        new IdentificationRequest(
            file,
            reading.toReadOptions(),
            followers,
            automated,
            past,
            horizon,
            step,
            ridge,
            heldOut);
    Path folder = out;
    if (folder != null && !overwrite && IdentificationReport.wouldReplace(folder)) {
      throw new InputException(
          folder + ": this folder holds a model already. Choose another, or add --overwrite.");
    }
    PlatoonLogReader.Result read = request.read();
    System.err.println("Log: " + read.understanding() + ".");
    read.warnings().forEach(each -> Terminal.warn(file + ": " + each));
    var report =
        new IdentificationReport(
            Identification.of(read.log(), request.fittedTo(read.log()), Progress.NONE));
    if (folder != null) {
      report.write(folder);
    }
    System.out.print(report.toText());
  }
}
