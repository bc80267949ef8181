package org.ecoplatoon.tasks.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.why.SplitCsv;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Splits the energy of a result's runs by cause. */
public final class WhyTask implements Task<Replayed> {
  private static final Option CONTROLLERS =
      StoredRuns.controllersOption(
          "--controller,--subject", "Whose saving to explain.", "as in the report");
  private static final Option BASELINE =
      Option.of("--baseline LABEL", "Baseline", "On whom it is saved.")
          .byDefault("as in the report")
          .offering(StoredRuns::offerLabels, StoredRuns.RESULT);
  private static final Option CASES = StoredRuns.casesOption("that of the median saving");
  private static final Option OUT =
      Output.fileOption("Also write each follower's split to this .csv file.");
  private static final Option DIFFERENT = StoredRuns.differentOption("Split");

  @Override
  public List<Option> options() {
    return List.of(
        StoredRuns.RESULT,
        CONTROLLERS,
        BASELINE,
        CASES,
        StoredRuns.ALL,
        OUT,
        DIFFERENT,
        Jobs.OPTION,
        Output.overwriteOption("that file"));
  }

  @Override
  public Work<Replayed> prepare(Answers answers, Host host) {
    StoredRuns stored = StoredRuns.open(answers, host);
    ResultFolder folder = stored.folder();

    List<Integer> numbers = stored.cases(answers, CASES);
    List<String> labels = stored.labels(answers, CONTROLLERS);
    Optional<String> baseline = stored.labels(answers, BASELINE).stream().findFirst();
    Optional<Path> file = StoredRuns.csvFile(folder, "-why", OUT, answers, host);
    boolean all = answers.has(StoredRuns.ALL);
    Summary summary = Summary.of(folder);
    WhyChoice choice = WhyChoice.of(summary).with(labels, baseline);
    List<String> subjects =
        !labels.isEmpty() ? labels : all ? stored.plan().labels() : List.of(choice.subject());
    List<String> order =
        Stream.concat(Stream.of(choice.baseline()), subjects.stream()).distinct().toList();
    boolean typical = numbers.isEmpty() && !all;
    List<Integer> cases =
        typical
            ? List.of(choice.typicalCase(LoadedResult.read(folder.path())))
            : numbers.isEmpty() ? folder.manifest().firstCases(folder.manifest().cases()) : numbers;
    return new Work<>(
        () ->
            "Splits the energy of "
                + Wording.count((long) cases.size() * order.size(), "run")
                + ", and the saving on "
                + choice.baseline()
                + ".",
        "run",
        file.map(Output::file),
        progress -> {
          var text =
              new WhyText(
                  summary,
                  stored.plan().sweep(),
                  order,
                  typical ? choice.aboutTypicalCase(summary) : "");
          CheckedReplay replay = stored.replay(answers.has(DIFFERENT));
          Function<Optional<SplitCsv>, Verdict> split =
              csv ->
                  replay.forEach(
                      cases,
                      order,
                      Jobs.count(answers),
                      progress,
                      splitter(order.getFirst(), text, csv));
          Verdict verdict =
              file.map(path -> write(path, split)).orElseGet(() -> split.apply(Optional.empty()));
          return Replayed.of(text.text(), file, verdict, host);
        });
  }

  private static Verdict write(Path file, Function<Optional<SplitCsv>, Verdict> split) {
    List<Verdict> verdict = new ArrayList<>();
    AtomicFiles.write(
        file,
        draft -> {
          try (CsvWriter writer = CsvCells.writer(Files.newBufferedWriter(draft))) {
            var csv = new SplitCsv(writer);
            csv.writeHeader();
            verdict.add(split.apply(Optional.of(csv)));
          }
        });
    return verdict.getFirst();
  }

  /** The baseline comes first in each case. Of a run without figures, the replay warns. */
  private static Consumer<Replay> splitter(String baseline, WhyText text, Optional<SplitCsv> csv) {
    Map<Integer, EnergySplit> baselineOfCase = new HashMap<>();
    return run -> {
      if (run.result().status().hasFigures()) {
        EnergySplit split = EnergySplit.of(run);
        Optional<EnergySplit> other = Optional.ofNullable(baselineOfCase.get(run.caseNumber()));
        if (run.label().equals(baseline)) {
          baselineOfCase.clear();
          baselineOfCase.put(run.caseNumber(), split);
        }
        csv.ifPresent(rows -> rows.write(run.caseNumber(), split, other));
        text.add(run, split, other);
      }
    };
  }
}
