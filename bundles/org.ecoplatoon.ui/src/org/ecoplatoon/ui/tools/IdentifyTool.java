package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.identification.Identification;
import org.ecoplatoon.analysis.identification.IdentificationRequest;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.report.IdentificationReport;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.data.ReadingOption;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.FolderEntry;

/** The command identify. */
record IdentifyTool(Optional<Path> log) implements Tool {
  private static final String FILE = "--file";
  private static final IntegerParameter AUTOMATED =
      new IntegerParameter("--automated", "", 1, 1, IdentificationRequest.FOLLOWERS.max(), "");
  private static final List<ReadingOption> READING =
      Stream.of(
              "member",
              "sheet",
              "variable",
              "timeColumn",
              "frameRate",
              "sampleTime",
              "timeUnit",
              "column",
              "speedUnit",
              "idColumn",
              "vehicle",
              "from",
              "to",
              "smooth")
          .map(
              name ->
                  name.equals("vehicle")
                      ? new ReadingOption(name, "Leading vehicle")
                      : ReadingOption.named(name))
          .toList();

  @Override
  public Texts texts() {
    return new Texts(
        "Identify a Predictor",
        "Learns D3PC's predictor from a recorded platoon, tests it on the end of the log, and exports it.",
        "Identify");
  }

  @Override
  public void addFields(ToolForm form) {
    form.questionsOn(
        form.path(
            FILE,
            "Recorded platoon",
            log,
            "OpenACC, or a table with each speed and gap on a row",
            FileActions::chooseData),
        FILE,
        READING);
    form.text(IdentificationRequest.FOLLOWERS.name(), "Followers", "all", "How many to take.");
    form.text(
        AUTOMATED.name(),
        "Automated followers",
        "none",
        "Their numbers from 1, such as 1 3. Their accelerations are inputs.");
    form.number(IdentificationRequest.PAST, "Past window (steps)", "What the model looks back on.");
    form.number(IdentificationRequest.HORIZON, "Horizon (steps)", "How far it predicts.");
    form.outputFolder();
    form.foldTheRest();
    form.number(IdentificationRequest.STEP, "Time step (s)", "Of the model.");
    form.number(IdentificationRequest.RIDGE, "Ridge", "The regularisation, as D3PC's.");
    form.number(
        IdentificationRequest.HELD_OUT,
        "Held-out share",
        "The end of the log, on which the model is tested.");
  }

  @Override
  public Task prepare(Answers answers, UnaryOperator<StudyPlan> trust, BooleanSupplier outdated) {
    Path file = answers.requiredPath(FILE);
    ReadOptions reading = ReadOptions.NONE;
    for (ReadingOption option : READING) {
      reading = reading.with(option.name(), option.value(answers.text(option.flag())));
    }
    var request =
        new IdentificationRequest(
            file,
            reading,
            answers.whole(IdentificationRequest.FOLLOWERS),
            answers.wholeNumbers(AUTOMATED),
            answers.whole(IdentificationRequest.PAST),
            answers.whole(IdentificationRequest.HORIZON),
            answers.number(IdentificationRequest.STEP),
            answers.number(IdentificationRequest.RIDGE),
            answers.number(IdentificationRequest.HELD_OUT));
    PlatoonLogReader.Result read = request.read();
    Identification.Request model = request.fittedTo(read.log());
    Path folder =
        Tool.outputFolder(answers, Tool.stem(file) + "-predictor", FolderEntry.Type.PREDICTOR);
    return new Task(
        "Reads " + read.understanding() + ". The model goes to " + folder + ".",
        read.warnings(),
        "test window",
        () -> Optional.of(folder).filter(IdentificationReport::wouldReplace),
        progress -> {
          Identification found = Identification.of(read.log(), model, progress);
          new IdentificationReport(found).write(folder);
          if (!found.exciting()) {
            progress.warn(
                "the inputs are not persistently exciting of order "
                    + model.order()
                    + ", so the log does not determine the model. Use a log with more varied speeds, or a shorter past window.");
          }
          return () -> Editors.reopen(folder);
        });
  }
}
