package org.ecoplatoon.ui.tools;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.analysis.identification.Identification;
import org.ecoplatoon.tasks.analysis.BenchTask;
import org.ecoplatoon.tasks.analysis.CalibrateTask;
import org.ecoplatoon.tasks.analysis.IdentifyTask;
import org.ecoplatoon.tasks.analysis.TuneTask;
import org.ecoplatoon.tasks.results.Replayed;
import org.ecoplatoon.tasks.results.ReproduceTask;
import org.ecoplatoon.tasks.results.TrajectoryTask;
import org.ecoplatoon.tasks.results.WhyTask;
import org.ecoplatoon.tasks.study.ExportTask;
import org.ecoplatoon.tasks.study.NewPluginTask;
import org.ecoplatoon.ui.workspace.FolderEntry;

/** The window's words for each task. */
public final class Tools {
  /** By the last word of their commands' ids. */
  public static final Map<String, Tool<?>> ALL =
      Map.of(
          "tune",
          new Tool<>(
              new TuneTask(),
              "Tune Controllers",
              "Searches for good parameters on training cases, and measures them on the study's own cases.",
              "Tune",
              Set.of(FolderEntry.Type.STUDY),
              Optional.of(FolderEntry.Type.TUNING),
              found -> Tool.Remark.NONE),
          "calibrate",
          new Tool<>(
              new CalibrateTask(),
              "Calibrate Drivers",
              "Fits a model to each driver in a set such as NGSIM, OpenACC or highD, or in a table of leaders and followers.",
              "Calibrate",
              Set.of(FolderEntry.Type.DATA),
              Optional.of(FolderEntry.Type.CALIBRATION),
              report -> Tool.Remark.NONE),
          "identify",
          new Tool<>(
              new IdentifyTask(),
              "Identify a Predictor",
              "Learns D3PC's predictor from a recorded platoon, tests it on the end of the log, and exports it.",
              "Identify",
              Set.of(FolderEntry.Type.DATA),
              Optional.of(FolderEntry.Type.PREDICTOR),
              report -> doubt(report.found())),
          "timeSolvers",
          new Tool<>(
              new BenchTask(),
              "Time the Solvers",
              "Times each implementation of D3PC and DeePC, and checks that their commands agree.",
              "Start",
              Set.of(),
              Optional.of(FolderEntry.Type.BENCH),
              report -> Tool.Remark.NONE),
          "reproduce",
          new Tool<>(
              new ReproduceTask(),
              "Reproduce a Result",
              "Runs a result again from its folder alone, and says whether it gives the same numbers.",
              "Reproduce",
              Set.of(FolderEntry.Type.RESULT),
              Optional.empty(),
              outcome ->
                  new Tool.Remark(outcome.toText().strip(), outcome.differences().areDifferent())),
          "exportTrajectories",
          new Tool<>(
              new TrajectoryTask(),
              "Export Trajectories",
              "Simulates runs of a result again, and writes every vehicle's states over time.",
              "Export",
              Set.of(FolderEntry.Type.RESULT),
              Optional.empty(),
              outcome -> wrote("The trajectories are", outcome)),
          "exportSplit",
          new Tool<>(
              new WhyTask(),
              "Export the Energy's Split",
              "Simulates runs of a result again, and writes the figures of its Why tab for each follower.",
              "Export",
              Set.of(FolderEntry.Type.RESULT),
              Optional.empty(),
              outcome -> wrote("The split is", outcome)),
          "exportController",
          new Tool<>(
              new ExportTask(),
              "Export a Controller",
              "Writes a trained controller as plain C, with a recorded run that checks it.",
              "Export",
              Set.of(FolderEntry.Type.STUDY, FolderEntry.Type.RESULT),
              Optional.empty(),
              account -> new Tool.Remark(account, false)),
          "newPlugin",
          new Tool<>(
              new NewPluginTask(),
              "New Plug-in Project",
              "Writes a small Maven project that works as it is. Until you add a library, a JDK alone builds it.",
              "Create",
              Set.of(),
              Optional.empty(),
              advice ->
                  new Tool.Remark(
                      advice
                          + "\n\nThen choose File > Install Plug-in, and pick the jar in its folder dist.",
                      false)));

  private Tools() {}

  static Tool<?> named(String name) {
    return Objects.requireNonNull(ALL.get(name));
  }

  private static Tool.Remark wrote(String subject, Replayed outcome) {
    return new Tool.Remark(subject + " in " + outcome.file().orElseThrow() + ".", !outcome.sound());
  }

  private static Tool.Remark doubt(Identification found) {
    return found.exciting()
        ? Tool.Remark.NONE
        : new Tool.Remark(
            "Warning: the inputs are not persistently exciting of order "
                + found.request().order()
                + ", so the log does not determine the model. Use a log with more varied speeds, or a shorter past window.",
            true);
  }
}
