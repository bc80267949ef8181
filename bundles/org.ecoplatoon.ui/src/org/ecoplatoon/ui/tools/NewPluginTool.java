package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.PluginProject;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The command new-plugin. */
final class NewPluginTool implements Tool {
  private static final String KIND = "--kind";

  @Override
  public Texts texts() {
    return new Texts(
        "New Plug-in Project",
        "Writes a small Maven project that works as it is. Until you add a library, a JDK alone builds it.",
        "Create");
  }

  @Override
  public void addFields(ToolForm form) {
    form.choice(
        KIND,
        "Kind",
        List.of("controller", "predictor", "car-following", "energy", "leader", "metric"),
        List.of(
            "Controller",
            "Predictor for the eco-driving problem",
            "Model of a human driver",
            "Energy model",
            "Leader profile",
            "Metric"));
    form.folder(
        OUT, "Project folder", Optional.empty(), "a new or empty folder, whose name gives the id");
  }

  @Override
  public Task prepare(Answers answers, UnaryOperator<StudyPlan> trust, BooleanSupplier outdated) {
    String kind = answers.text(KIND);
    Path folder =
        answers
            .path(OUT)
            .orElseGet(() -> WorkbenchState.freeName(answers.folder(), "my-" + kind, ""));
    Tool.requireNoFile(folder);
    return new Task(
        "Writes the "
            + kind
            + " plug-in "
            + new PluginProject(kind, folder).id()
            + " to "
            + folder
            + ".",
        List.of(),
        "project",
        Optional::empty,
        progress -> {
          // Made anew, since that checks that the folder is still empty.
          String advice = new PluginProject(kind, folder).write();
          return () ->
              Dialogs.outcome(
                  Editors.shell(),
                  advice
                      + "\n\nThen choose File > Install Plug-in, and pick the jar in its folder dist.",
                  false);
        });
  }
}
