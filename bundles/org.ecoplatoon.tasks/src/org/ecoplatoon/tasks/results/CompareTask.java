package org.ecoplatoon.tasks.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.PairCsv;
import org.ecoplatoon.report.PairTable;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.RunFigure;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Pairs any two controllers of a result. It reads the stored rows, and simulates nothing. */
public final class CompareTask implements Task<CompareTask.Compared> {
  private static final Option SUBJECT =
      Option.of("--subject LABEL", "Controller", "The controller that saves.")
          .byDefault("as in the report")
          .offering(StoredRuns::offerLabels, StoredRuns.RESULT);
  private static final Option BASELINE =
      Option.of("--baseline LABEL", "Baseline", "The one that it is compared with.")
          .byDefault("as in the report")
          .offering(StoredRuns::offerLabels, StoredRuns.RESULT);
  private static final Option QUANTITIES =
      Option.inTerminal("--quantity COLUMN", "Only these columns of runs.csv.")
          .byDefault("all, but of a study with settings only the leading energy is printed")
          .is(Option.Trait.LIST);
  private static final Option OUT = Output.fileOption("Also write the figures to this .csv file.");

  /** {@code file} is the one that was written, if any. */
  public record Compared(PairTable table, Optional<Path> file) {}

  @Override
  public List<Option> options() {
    return List.of(
        StoredRuns.RESULT, SUBJECT, BASELINE, QUANTITIES, OUT, Output.overwriteOption("that file"));
  }

  @Override
  public Work<Compared> prepare(Answers answers, Host host) {
    ResultFolder folder = ResultFolder.open(answers.requiredPath(StoredRuns.RESULT));
    List<String> labels = folder.manifest().controllers();
    if (labels.size() < 2) {
      throw InputException.in(
          folder.path(), "this result has one controller. Add another to its study, and run that.");
    }
    List<String> subject = StoredRuns.labels(answers, SUBJECT, labels);
    List<String> baseline = StoredRuns.labels(answers, BASELINE, labels);
    if (!subject.isEmpty() && subject.equals(baseline)) {
      throw new InputException(
          SUBJECT.mention(),
          " and ",
          BASELINE.mention(),
          " are the same controller. Name two to compare.");
    }
    Optional<Path> file = StoredRuns.csvFile(folder, "-compared", OUT, answers, host);
    Summary summary = Summary.of(folder);
    if (summary.cases() == 0) {
      throw InputException.in(
          folder.path(), "no case has finished, so there is nothing to compare. Resume the study.");
    }
    WhyChoice choice = WhyChoice.of(summary).with(subject, baseline.stream().findFirst());
    HeadToHead pair = HeadToHead.of(folder, choice.subject(), choice.baseline());
    List<RunFigure> figures = figures(pair, answers);
    PairTable table =
        answers.has(QUANTITIES)
            ? new PairTable(pair, figures, Signs.PLAIN)
            : new PairTable(pair, Signs.PLAIN);
    return new Work<>(
        table::sentence,
        "case",
        file.map(Output::file),
        progress -> {
          file.ifPresent(path -> AtomicFiles.write(path, new PairCsv(pair, figures).text()));
          return new Compared(table, file);
        });
  }

  private static List<RunFigure> figures(HeadToHead pair, Answers answers) {
    List<RunFigure> all = pair.figures();
    List<String> ids = all.stream().map(RunFigure::id).toList();
    return !answers.has(QUANTITIES)
        ? all
        : answers.texts(QUANTITIES).stream()
            .distinct()
            .map(id -> all.get(Choices.placeOf(id, ids, QUANTITIES.flag())))
            .toList();
  }
}
