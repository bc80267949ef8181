package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.report.BenchReport;
import org.ecoplatoon.report.EnergyFitReport;
import org.ecoplatoon.report.TextTable;
import org.ecoplatoon.results.checking.Reproduction;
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
import org.ecoplatoon.tasks.study.SumoRoad;
import picocli.CommandLine;

/** The terminal's words for the tasks: the help of each, and how its outcome is printed. */
enum TaskCommands {
  CALIBRATE("Fit a car-following model to each recorded driver.", "pairs.csv --out drivers"),
  IDENTIFY(
      "Learn D3PC's predictor from a recorded platoon, test it, and export it.",
      "platoon.csv --out predictor"),
  FIT_ENERGY(
      "Fit a vehicle type to logs of its fuel or its battery's power, and test it on other drives.",
      "city.csv highway.csv --test commute.csv --out my-car",
      "logs --fuel diesel --name van --length 6.5 --out van"),
  REPRODUCE(
      "Run a result or a tuning again from its folder alone, and say whether it is identical, equal to rounding or different.",
      "results"),
  TRAJECTORY(
      "Simulate runs of a result again, and write their states as CSV or for MATLAB.",
      "results --case 1 --controller d3pc > run.csv",
      "results --all --controller d3pc --out d3pc.csv",
      "results --all --out all.mat"),
  COMPARE(
      "Compare any two controllers of a result case by case, with 95%% intervals.",
      "results --subject d3pc --baseline deepc",
      "results --subject mine --baseline theirs --out mine.csv"),
  WHY(
      "Split the energy of a result's runs by cause, and say where a saving comes from.",
      "results",
      "results --case 3 --controller d3pc --baseline ovm1",
      "results --all --out why.csv"),
  TABLE(
      "Write chosen rows and columns of a result's table as LaTeX, with the footnotes that they need.",
      "results --list",
      "results --row \"At equal speed=Energy, kJ/km\" \\%n    --row \"Least gap\" --name d3pc=D3PC --swap --out comparison.tex",
      "results --table pair --subject d3pc --baseline deepc --row 1"),
  BENCH(
      "Time D3PC and DeePC in each form, and check that the forms agree.",
      "--axes samples --out results-bench"),
  TUNE(
      "Search controllers' parameters on training cases, and report on the study's own.",
      "examples/paper.study --controllers ovm1 --max-time-gap 2,3 \\%n    --test-cases 48 --out results-tuned",
      "results-tuned --resume"),
  STRESS(
      "Search a controller's worst case behind a braking leader, and write it as a study. The exit code is 1 if it collides.",
      "examples/quickstart.study --controller d3pc --out stress-d3pc",
      "examples/quickstart.study --controller acc --guard onboard \\%n    --range leader.speed=5:20 --set noise=0.1 --out stress-acc"),
  EXPORT(
      "Write a trained controller as plain C, and as an FMU.",
      "examples/quickstart.study --controller d3pc --out d3pc-c",
      "examples/paper.study --controller d3pc --case 7 --fmu \\%n    --set d3pc.scope=local --group 2 --out second-cav"),
  NEW_SUMO_MERGE(
      "Make a SUMO scenario with an on-ramp, and a study of it. It starts SUMO's netconvert.",
      "my-merge --lanes 3 --flow 3600 --trucks 0.1 --allow-programs"),
  NEW_SUMO_CORRIDOR(
      "Make a SUMO scenario with traffic lights, and a study of it. It starts SUMO's netconvert.",
      "my-street --lights 450,850 --cycle 60,70 --allow-programs"),
  NEW_PLUGIN(
      "Write a small Maven project for a plug-in. Until you add a library, a JDK alone builds it.",
      "controller my-idea");

  private final String description;
  private final List<String> examples;

  TaskCommands(String description, String... examples) {
    this.description = description;
    this.examples = List.of(examples);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  CommandLine.Model.CommandSpec create() {
    TaskCommand<?> command =
        switch (this) {
          case CALIBRATE ->
              new TaskCommand<>(
                  new CalibrateTask(), OptionsCommand.Loads.PLUGINS, TaskCommands::calibrated);
          case IDENTIFY ->
              new TaskCommand<>(
                  new IdentifyTask(),
                  OptionsCommand.Loads.PLUGINS,
                  (report, done) -> print(report.toText(), true));
          case FIT_ENERGY ->
              new TaskCommand<>(
                  new FitEnergyTask(), OptionsCommand.Loads.PLUGINS, TaskCommands::fitted);
          case REPRODUCE ->
              new TaskCommand<>(
                  new ReproduceTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::reproduced);
          case TRAJECTORY ->
              new TaskCommand<>(
                  new TrajectoryTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::exported);
          case COMPARE ->
              new TaskCommand<>(
                  new CompareTask(), OptionsCommand.Loads.NOTHING, TaskCommands::compared);
          case WHY ->
              new TaskCommand<>(
                  new WhyTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::explained);
          case TABLE ->
              new TaskCommand<>(
                  new TableTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::tabulated);
          case BENCH ->
              new TaskCommand<>(new BenchTask(), OptionsCommand.Loads.NOTHING, TaskCommands::timed);
          case TUNE ->
              new TaskCommand<>(new TuneTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::tuned);
          case STRESS ->
              new TaskCommand<>(
                  new StressTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::stressed);
          case EXPORT ->
              new TaskCommand<>(
                  new ExportTask(), OptionsCommand.Loads.PROGRAMS, TaskCommands::said);
          case NEW_SUMO_MERGE -> newSumo(new SumoMerge());
          case NEW_SUMO_CORRIDOR -> newSumo(new SumoCorridor());
          case NEW_PLUGIN ->
              new TaskCommand<>(
                  new NewPluginTask(), OptionsCommand.Loads.NOTHING, TaskCommands::said);
        };
    var spec = CommandLine.Model.CommandSpec.forAnnotatedObject(command).name(word());
    spec.usageMessage()
        .description(description)
        .footer(
            examples.stream()
                .map(each -> "  ecoplatoon " + word() + " " + each)
                .toArray(String[]::new));
    return spec;
  }

  private static TaskCommand<Path> newSumo(SumoRoad road) {
    return new TaskCommand<>(
        new NewSumoTask(road),
        OptionsCommand.Loads.PROGRAMS,
        (study, sayDone) ->
            said(
                "Wrote the scenario and its study. To run it: ecoplatoon run "
                    + Wording.forTerminal(study)
                    + " --allow-programs --out "
                    + Wording.forTerminal(study.resolveSibling("results")),
                sayDone));
  }

  private static int print(String text, boolean sound) {
    System.out.print(text);
    return sound ? ExitCodes.DONE : ExitCodes.RUNS_FAILED;
  }

  private static int said(String sentences, Runnable sayDone) {
    return print(sentences + System.lineSeparator(), true);
  }

  private static int calibrated(CalibrateTask.Fitted fitted, Runnable sayDone) {
    sayDone.run();
    fitted
        .report()
        .calibration()
        .allWarnings()
        .forEach(each -> Terminal.warn(fitted.file() + ": " + each));
    return print(fitted.report().toText(), true);
  }

  private static int fitted(EnergyFitReport report, Runnable sayDone) {
    sayDone.run();
    report.fit().description().warnings().forEach(each -> Terminal.warn(each.toString()));
    return print(report.toText(), true);
  }

  private static int reproduced(Reproduction outcome, Runnable sayDone) {
    sayDone.run();
    return print(outcome.toText(), !outcome.differences().areDifferent());
  }

  private static int exported(Replayed outcome, Runnable sayDone) {
    outcome.file().ifPresent(written -> sayDone.run());
    return print("", outcome.sound());
  }

  private static int compared(CompareTask.Compared outcome, Runnable sayDone) {
    int exitCode = print(outcome.table().toText(), true);
    outcome.file().ifPresent(written -> System.err.println("The figures are in " + written + "."));
    return exitCode;
  }

  private static int explained(Replayed outcome, Runnable sayDone) {
    int exitCode = print(outcome.text(), outcome.sound());
    outcome.file().ifPresent(written -> System.err.println("The split is in " + written + "."));
    return exitCode;
  }

  private static int tabulated(TableTask.Written table, Runnable sayDone) {
    table.file().ifPresent(written -> System.err.println("The table is in " + written + "."));
    return print(table.file().isPresent() ? "" : table.text(), true);
  }

  private static int stressed(StressTask.Found found, Runnable sayDone) {
    sayDone.run();
    int exitCode = print(found.report().toText(), found.report().isSafe());
    System.err.println("To run the worst case: " + found.folder().runCommand());
    return exitCode;
  }

  private static int timed(BenchReport report, Runnable sayDone) {
    sayDone.run();
    String table = TextTable.format(report.table()) + "\n" + String.join("\n", report.notes());
    return print(
        "Kernels: " + Kernels.fastest().name() + "\n\n" + table + System.lineSeparator(),
        report.rows().stream().noneMatch(BenchRow::disagrees));
  }

  private static int tuned(TuneTask.Frontier found, Runnable sayDone) {
    sayDone.run();
    Tuning tuning = found.tuning();
    String training = Wording.count(tuning.training().size(), "training case");
    String test = Wording.count(tuning.testing().size(), "test case");
    String leader = Wording.printable(tuning.plan().leaderDescription());
    System.out.print(
        "Tuned on "
            + training
            + ", and measured on "
            + test
            + ". Test leader: "
            + leader
            + ".\n\n");
    int exitCode =
        print(
            found.report().toText(),
            found.report().points().stream()
                .noneMatch(point -> point.missesLimits() || point.test().unfinished() > 0));
    found
        .tunedStudies()
        .forEach(file -> System.err.println("The chosen values are in " + file + "."));
    return exitCode;
  }
}
