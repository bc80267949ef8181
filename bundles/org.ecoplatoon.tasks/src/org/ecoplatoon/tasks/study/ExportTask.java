package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;
import static org.ecoplatoon.tasks.Option.Trait.TERMINAL_ONLY;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ecoplatoon.export.CodeOptions;
import org.ecoplatoon.export.ControllerExport;
import org.ecoplatoon.export.ExportFolder;
import org.ecoplatoon.export.ExportRequest;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Writes a trained controller as C. It starts no program of the study, and so needs no trust. */
public final class ExportTask implements Task<String> {
  private static final Option CONTROLLER =
      Option.of("--controller LABEL", "Controller", "The controller to export.")
          .is(REQUIRED)
          .offering(StudyChoice::labels, StudyChoice.STUDY);
  private static final Option CASE =
      Option.of("--case N", "Case", "The case to train it in.").whole(1, 1, Sweep.MOST_CASES);
  private static final Option GROUP =
      Option.of(
              "--group N",
              "Group",
              "With a local scope: whose controller to export, counting the CAVs from 1.")
          .whole(1, 1, 1000)
          .byDefault("none");
  private static final Option FMU =
      Option.of(
          "--fmu", "FMU", "Also write an FMU, with a binary from each C compiler that is found.");
  private static final Option SINGLE =
      Option.of("--single", "Precision", "Compute in single precision, not in double.");
  private static final Option OUT = Output.folderOption("The folder to write.").is(REQUIRED);
  private static final Option PREFIX =
      Option.of("--prefix NAME", "Prefix", "Starts the names in C.")
          .byDefault("made from the label")
          .is(ADVANCED);
  private static final Option MAX_ITERATIONS =
      Option.of(
              "--max-iterations N",
              "Limit on iterations",
              "A step that needs more of the solver falls back.")
          .whole(1000, 1, 30_000)
          .is(ADVANCED);

  @Override
  public List<Option> options() {
    return StudyChoice.and(
        CONTROLLER,
        CASE,
        GROUP,
        FMU,
        SINGLE,
        OUT,
        PREFIX,
        MAX_ITERATIONS,
        StudyChoice.CONTROLLERS.is(TERMINAL_ONLY),
        Output.overwriteOption("the export that the folder holds"));
  }

  /** The outcome says what was written. */
  @Override
  public Work<String> prepare(Answers answers, Host host) {
    StudyPlan plan = host.limited(StudyChoice.plan(answers, host));
    String label = answers.required(CONTROLLER);
    var code =
        new CodeOptions(
            answers.text(PREFIX).orElse(CodeOptions.prefixFor(label)),
            answers.has(SINGLE),
            answers.whole(MAX_ITERATIONS),
            answers.has(FMU));
    var folder =
        new ExportFolder(host.place(answers.path(OUT), code.prefix() + "-c", "").orElseThrow());
    folder.requireRoomFor(code);
    var request =
        new ExportRequest(
            label,
            answers.whole(CASE),
            answers.has(GROUP) ? OptionalInt.of(answers.whole(GROUP)) : OptionalInt.empty());
    ControllerExport export = ControllerExport.prepare(plan, request, code, host::isOutdated);
    export.warnings().forEach(host::warn);
    return new Work<>(
        export::account,
        "export",
        Optional.of(Output.folder(folder.path(), "an export", path -> folder.holdsExport())),
        progress ->
            Wording.printable(export.account())
                + "\n"
                + export.write(folder, host::warn, progress::isCancelled));
  }
}
