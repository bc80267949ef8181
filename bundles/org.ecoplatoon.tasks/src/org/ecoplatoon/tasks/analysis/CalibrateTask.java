package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;
import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.Option.Trait.POSITIONAL;
import static org.ecoplatoon.tasks.Option.Trait.REPEATED;
import static org.ecoplatoon.tasks.Option.Trait.REQUIRED;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.analysis.calibration.Calibration;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.report.CalibrationReport;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Fits a car-following model to each recorded driver. */
public final class CalibrateTask implements Task<CalibrateTask.Fitted> {
  private static final Option FILE =
      Option.of(
              "--file FILE",
              "Recorded drivers",
              "NGSIM, OpenACC, or a table of leaders and followers.")
          .as(new OptionType.DataFile(ReadingOption.OF_DRIVERS))
          .is(POSITIONAL, REQUIRED);
  private static final Option MODEL =
      Option.of("--model ID", "Model", "The model.")
          .byDefault("idm")
          .offering(
              (answers, host) -> Choice.each(host.catalog().ids(ContributionKind.CAR_FOLLOWING)));
  private static final Option FIT =
      Option.of(
              "--fit NAME[=MIN:MAX]",
              "Parameters to fit",
              "Parameters to fit. The top speed is added where a recording calls for it.")
          .as(OptionType.Plain.RANGE)
          .byDefault("headway")
          .is(LIST)
          .offering(CalibrateTask::numbers, MODEL);
  private static final Option SET =
      Option.of(
              "--set NAME=VALUE", "Fixed values", "Fix another parameter, in place of its default.")
          .is(REPEATED);
  private static final Option LEAST_DURATION =
      Option.of("--min-duration SECONDS", "Minimum duration", "The shortest following to use.")
          .number(10, 0.5, 3600, "s")
          .is(ADVANCED);
  private static final Option OUT =
      Output.folderOption("The folder to write.").is(REQUIRED, ADVANCED);

  /** The warnings of the report are about the file. */
  public record Fitted(Path file, CalibrationReport report) {}

  @Override
  public List<Option> options() {
    return List.of(
        FILE,
        MODEL,
        FIT,
        SET,
        LEAST_DURATION,
        OUT,
        Output.overwriteOption("what an earlier command wrote there"));
  }

  private static String model(Answers answers) {
    return answers.text(MODEL).orElse(MODEL.usual());
  }

  /** The first is ticked, which is the headway wherever a built-in model has one. */
  private static List<Choice> numbers(Answers answers, Host host) {
    List<NumberParameter> numbers =
        Calibration.numbers(Calibration.model(host.catalog(), model(answers)));
    return numbers.stream()
        .map(
            each ->
                Choice.of(
                    each.name(),
                    each.equals(numbers.getFirst()),
                    new Choice.Span(each, each.defaultText(), each.min(), each.max())))
        .toList();
  }

  @Override
  public Work<Fitted> prepare(Answers answers, Host host) {
    Path file = answers.requiredPath(FILE);
    Calibration calibration =
        Calibration.of(
            file,
            answers.reading(),
            host.catalog(),
            model(answers),
            answers.has(FIT) ? answers.texts(FIT) : List.of(FIT.usual()),
            fixed(answers),
            answers.number(LEAST_DURATION));
    Path folder =
        host.place(answers.path(OUT), Output.stem(file) + "-calibration", "").orElseThrow();
    return new Work<>(
        () -> account(file, answers.reading(), host),
        "vehicle",
        Optional.of(
            Output.folder(
                folder,
                CalibrationFolder.TABLE,
                CalibrationFolder.GAPS,
                "histogram.csv",
                "histogram.svg")),
        progress -> {
          var report =
              new CalibrationReport(CalibrationFolder.write(calibration, folder, progress));
          report.writeHistogram();
          return new Fitted(file, report);
        });
  }

  private static Map<String, String> fixed(Answers answers) {
    Map<String, String> fixed = new LinkedHashMap<>();
    for (String assignment : answers.texts(SET)) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2) {
        throw SET.refusal(assignment, "NAME=VALUE, such as desiredSpeed=33");
      }
      fixed.put(sides[0].strip(), sides[1]);
    }
    return fixed;
  }

  private static String account(Path file, ReadOptions reading, Host host) {
    try (TrajectorySet set = TrajectorySet.read(file, reading, host::warn)) {
      return "Reads "
          + Wording.count(set.names().size(), "vehicle")
          + " ("
          + set.source().kind()
          + "), with speeds in "
          + set.source().speedUnit().symbol()
          + ". The top speed is fitted too for each driver whose recording calls for it.";
    }
  }
}
