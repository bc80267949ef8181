package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.IdentificationReport;
import org.ecoplatoon.report.StressFolder;
import org.ecoplatoon.results.checking.Reproduction;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.analysis.BenchTask;
import org.ecoplatoon.tasks.analysis.CalibrateTask;
import org.ecoplatoon.tasks.analysis.FitEnergyTask;
import org.ecoplatoon.tasks.analysis.IdentifyTask;
import org.ecoplatoon.tasks.analysis.StressTask;
import org.ecoplatoon.tasks.analysis.TuneTask;
import org.ecoplatoon.tasks.results.CompareTask;
import org.ecoplatoon.tasks.results.Replayed;
import org.ecoplatoon.tasks.results.ReproduceTask;
import org.ecoplatoon.tasks.results.TableTask;
import org.ecoplatoon.tasks.results.TrajectoryTask;
import org.ecoplatoon.tasks.results.WhyTask;
import org.ecoplatoon.tasks.study.ExportTask;
import org.ecoplatoon.tasks.study.NewPluginTask;
import org.ecoplatoon.tasks.study.NewSumoTask;
import org.ecoplatoon.tasks.study.SumoCorridor;
import org.ecoplatoon.tasks.study.SumoMerge;
import org.ecoplatoon.ui.workspace.FolderEntry;

/**
 * The window's words for a task. Its title and description are those of its command in plugin.xml.
 *
 * @param action stands on the dialog's default button
 * @param opensAs the kind of folder that it writes, which is opened afterwards
 * @param remark says how it ended; if that is empty, the opened folder says all
 */
public record Tool<O>(
    Task<O> task, String action, Optional<FolderEntry.Type> opensAs, Function<O, Remark> remark) {
  /** What a message at the end says, and a file that is opened with it. */
  record Remark(String text, boolean isTrouble, Optional<Path> file) {
    Remark(String text, boolean isTrouble) {
      this(text, isTrouble, Optional.empty());
    }
  }

  /** By the last word of its command's id. */
  public static Tool<?> named(String name) {
    return switch (name) {
      case "tune" -> opening(new TuneTask(), "Tune", FolderEntry.Type.TUNING);
      case "stress" -> saying(new StressTask(), "Search", Tool::worstCase);
      case "calibrate" -> opening(new CalibrateTask(), "Calibrate", FolderEntry.Type.CALIBRATION);
      case "timeSolvers" -> opening(new BenchTask(), "Start", FolderEntry.Type.BENCH);
      case "identify" ->
          new Tool<>(
              new IdentifyTask(), "Identify", Optional.of(FolderEntry.Type.PREDICTOR), Tool::doubt);
      case "fitEnergy" -> opening(new FitEnergyTask(), "Fit", FolderEntry.Type.VEHICLE);
      case "reproduce" -> saying(new ReproduceTask(), "Reproduce", Tool::verdict);
      case "exportTrajectories" -> saying(new TrajectoryTask(), "Export", Tool::wrote);
      case "exportTable" -> saying(new TableTask(), "Save", table -> wrote(table.file(), false));
      case "exportComparison" ->
          saying(new CompareTask(), "Export", pair -> wrote(pair.file(), false));
      case "exportSplit" -> saying(new WhyTask(), "Export", Tool::wrote);
      case "exportController" ->
          saying(new ExportTask(), "Export", text -> new Remark(text, false));
      case "newSumoMerge" -> saying(new NewSumoTask(new SumoMerge()), "Create", Tool::newStudy);
      case "newSumoCorridor" ->
          saying(new NewSumoTask(new SumoCorridor()), "Create", Tool::newStudy);
      case "newPlugin" -> saying(new NewPluginTask(), "Create", Tool::howToInstall);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static <O> Tool<O> opening(Task<O> task, String action, FolderEntry.Type kind) {
    return new Tool<>(task, action, Optional.of(kind), outcome -> new Remark("", false));
  }

  private static <O> Tool<O> saying(Task<O> task, String action, Function<O, Remark> remark) {
    return new Tool<>(task, action, Optional.empty(), remark);
  }

  private static Remark doubt(IdentificationReport report) {
    String text =
        "Warning: the inputs are not persistently exciting of order "
            + report.found().request().order()
            + ", so the log does not determine the model. Use a log with more varied speeds, or a shorter past window.";
    return new Remark(report.found().exciting() ? "" : text, true);
  }

  private static Remark verdict(Reproduction outcome) {
    return new Remark(outcome.toText(), outcome.differences().areDifferent());
  }

  private static Remark worstCase(StressTask.Found found) {
    return new Remark(
        Typeset.of(found.report().finding()).replace("\n", "\n\n")
            + "\n\nThe worst case is now open as a study. The file "
            + StressFolder.TABLE
            + " beside it has every trial.",
        !found.report().isSafe(),
        Optional.of(found.folder().study()));
  }

  private static Remark wrote(Replayed outcome) {
    return wrote(outcome.file(), !outcome.sound());
  }

  private static Remark wrote(Optional<Path> file, boolean isTrouble) {
    return new Remark("Wrote " + file.orElseThrow() + ".", isTrouble);
  }

  private static Remark newStudy(Path study) {
    return new Remark("", false, Optional.of(study));
  }

  private static Remark howToInstall(String advice) {
    return new Remark(
        advice + "\n\nThen choose File > Install Plug-in, and pick the jar in its folder dist.",
        false);
  }

  /** Those that get a field. */
  List<Option> options() {
    return task.options().stream().filter(each -> !each.has(Option.Trait.TERMINAL_ONLY)).toList();
  }

  /** Whether its first field can name something of this kind. */
  boolean startsFrom(FolderEntry.Type kind) {
    OptionType first = task.options().getFirst().type();
    return switch (kind) {
      case STUDY -> first == OptionType.Place.STUDY;
      case RESULT -> first == OptionType.Place.STUDY || first == OptionType.Place.FOLDER;
      case DATA -> first instanceof OptionType.DataFile;
      default -> false;
    };
  }
}
