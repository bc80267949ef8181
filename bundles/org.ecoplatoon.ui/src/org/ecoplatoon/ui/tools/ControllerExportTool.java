package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.export.CodeOptions;
import org.ecoplatoon.export.ControllerExport;
import org.ecoplatoon.export.ExportFolder;
import org.ecoplatoon.export.ExportRequest;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The command export. */
record ControllerExportTool(Catalog catalog, Optional<Path> study) implements Tool {
  private static final String STUDY = "--study";
  private static final String CONTROLLER = "--controller";
  private static final String FMU = "--fmu";
  private static final String SINGLE = "--single";
  private static final String PREFIX = "--prefix";

  /** The answers of a choice that stands for a switch. */
  private static final List<String> OFF_OR_ON = List.of("", "on");

  @Override
  public Texts texts() {
    return new Texts(
        "Export a Controller",
        "Writes a trained controller as plain C, with a recorded run that checks it.",
        "Export");
  }

  @Override
  public void addFields(ToolForm form) {
    Text file = form.path(STUDY, "Study or result", study, "", Tool::chooseStudy);
    Combo controller =
        Widgets.named(
            CONTROLLER, Widgets.combo(form.row(CONTROLLER, "Controller", 1), List.of(), 0));
    form.answerWith(CONTROLLER, controller::getText);
    Widgets.onSelection(form::changed, controller);
    form.number(ExportRequest.CASE, "Case", "It is trained with this case's drivers and seed.");
    form.text(
        ExportRequest.GROUP.name(),
        "Group",
        "none",
        "With a local scope: whose controller, counting the CAVs from 1.");
    form.choice(FMU, "Format", OFF_OR_ON, List.of("C code", "C code and an FMU"));
    form.choice(SINGLE, "Precision", OFF_OR_ON, List.of("Double", "Single, for a small processor"));
    form.outputFolder();
    form.foldTheRest();
    form.text(PREFIX, "Prefix", "from the label", "It starts every name in the C code.");
    form.number(
        CodeOptions.MAX_ITERATIONS,
        "Limit on iterations",
        "A step that needs more of the solver falls back.");
    form.follow(
        file,
        STUDY,
        path -> plan(path).labels(),
        labels -> {
          controller.setItems(labels.orElse(List.of()).toArray(String[]::new));
          controller.select(0);
          controller.requestLayout();
          form.changed();
        });
  }

  private StudyPlan plan(Path source) {
    return new StudyPlan(StudyReader.read(ResultFolder.studyIn(source)), catalog);
  }

  /** An export starts no program of the study, and so needs no trust. */
  @Override
  public Task prepare(Answers answers, UnaryOperator<StudyPlan> trust, BooleanSupplier outdated) {
    StudyPlan plan = plan(answers.requiredPath(STUDY));
    String label =
        answers.lines(CONTROLLER).stream()
            .findFirst()
            .orElseThrow(() -> new Answers.Unanswered("Choose a controller."));
    var options =
        new CodeOptions(
            answers.has(PREFIX) ? answers.text(PREFIX) : CodeOptions.prefixFor(label),
            answers.has(SINGLE),
            answers.whole(CodeOptions.MAX_ITERATIONS),
            answers.has(FMU));
    Path path =
        answers
            .path(OUT)
            .orElseGet(
                () -> WorkbenchState.freeName(answers.folder(), options.prefix() + "-c", ""));
    Tool.requireNoFile(path);
    var folder = new ExportFolder(path);
    folder.requireRoomFor(options);
    var request =
        new ExportRequest(
            label,
            answers.whole(ExportRequest.CASE),
            answers.has(ExportRequest.GROUP.name())
                ? OptionalInt.of(answers.whole(ExportRequest.GROUP))
                : OptionalInt.empty());
    ControllerExport export = ControllerExport.prepare(plan, request, options, outdated);
    List<String> warnings = Tool.inputWarnings(plan);
    warnings.addAll(export.warnings());
    return new Task(
        export.account() + " The files go to " + path + ".",
        warnings,
        "export",
        () -> Optional.of(path).filter(each -> folder.holdsExport()),
        progress -> {
          ControllerExport.Outcome outcome = export.write(folder, progress::isCancelled);
          String text =
              outcome.warnings().stream().map(each -> each + "\n\n").collect(Collectors.joining())
                  + outcome.account();
          return () -> Dialogs.outcome(Editors.shell(), text, !outcome.warnings().isEmpty());
        });
  }
}
