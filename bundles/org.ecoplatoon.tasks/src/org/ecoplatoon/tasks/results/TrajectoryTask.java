package org.ecoplatoon.tasks.results;

import static org.ecoplatoon.tasks.Option.Trait.WINDOW_ONLY;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.TrajectoryExport;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Jobs;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.Output;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.tasks.Work;

/** Simulates runs of a result again, and writes their states to a file or to standard output. */
public final class TrajectoryTask implements Task<Replayed> {
  private static final Option CONTROLLERS =
      StoredRuns.controllersOption("--controller", "Whose runs to write.", "the first");
  private static final Option CASES = StoredRuns.casesOption("the first");

  /** In a terminal, the name of the file chooses. */
  private static final Option FORMAT =
      Option.of("--format FORMAT", "Format", "The kind of file.")
          .as(
              new OptionType.OneOf(
                  List.of(
                      Choice.of("mat", "MATLAB (.mat)"),
                      Choice.of("csv", "CSV (.csv)"),
                      Choice.of("xml", "SUMO floating-car data (.xml)"))))
          .is(WINDOW_ONLY);

  private static final Option FLOATING_CAR_DATA =
      Option.inTerminal("--fcd", "SUMO floating-car data of one run, in place of CSV.");
  private static final Option OUT =
      Output.fileOption("A .csv, .mat or .xml file.").byDefault("standard output");
  private static final Option DIFFERENT = StoredRuns.differentOption("Export");

  @Override
  public List<Option> options() {
    return List.of(
        StoredRuns.RESULT,
        CONTROLLERS,
        CASES,
        StoredRuns.ALL,
        FORMAT,
        FLOATING_CAR_DATA,
        OUT,
        DIFFERENT,
        Jobs.OPTION,
        Output.overwriteOption("that file"));
  }

  @Override
  public Work<Replayed> prepare(Answers answers, Host host) {
    StoredRuns stored = StoredRuns.open(answers, host);
    Manifest manifest = stored.folder().manifest();
    List<String> known = stored.plan().labels();
    boolean all = answers.has(StoredRuns.ALL);
    List<Integer> cases =
        answers.has(CASES)
            ? stored.cases(answers, CASES)
            : IntStream.rangeClosed(
                    manifest.firstCase(),
                    all
                        ? manifest.lastCase()
                        : Math.min(manifest.firstCase(), manifest.studyCases()))
                .boxed()
                .toList();
    List<String> labels =
        answers.has(CONTROLLERS)
            ? stored.labels(answers, CONTROLLERS)
            : known.subList(0, all ? known.size() : 1);
    Optional<String> asked =
        answers.has(FLOATING_CAR_DATA) ? Optional.of("xml") : answers.text(FORMAT);
    Optional<Path> file =
        host.place(
            answers.path(OUT),
            stored.folder().path().getFileName() + "-trajectories",
            "." + asked.orElse("csv"));
    var export =
        new TrajectoryExport(
            stored.plan(),
            cases,
            labels.stream().map(known::indexOf).toList(),
            format(file, asked),
            all || cases.size() > 1 || labels.size() > 1);

    return new Work<>(
        () -> "Writes " + Wording.count(export.runs(), "run") + ".",
        "run",
        file.map(Output::file),
        progress -> {
          CheckedReplay replay = stored.replay(answers.has(DIFFERENT));
          int jobs = Jobs.count(answers);
          Verdict verdict =
              file.map(path -> export.write(path, replay, jobs, progress))
                  .orElseGet(() -> print(export, replay, jobs, progress));
          return Replayed.of("", file, verdict, host);
        });
  }

  private static TrajectoryExport.Format format(Optional<Path> file, Optional<String> asked) {
    Optional<TrajectoryExport.Format> wanted =
        asked.map(word -> TrajectoryExport.Format.valueOf(word.toUpperCase(Locale.ROOT)));
    if (file.isEmpty()) {
      return wanted.orElse(TrajectoryExport.Format.CSV);
    }
    return TrajectoryExport.Format.of(file.get())
        .filter(format -> format == wanted.orElse(format))
        .orElseThrow(
            () ->
                new InputException(
                    OUT.mention(),
                    " must end in .",
                    asked
                        .map(word -> word + ", to suit the format.")
                        .orElse("csv, .mat or .xml, which chooses the format.")));
  }

  /** Not through System.out, which would hide a full disk and simulate on for a closed pipe. */
  private static Verdict print(
      TrajectoryExport export, CheckedReplay replay, int jobs, Progress progress) {
    try {
      return export.writeText(new FileOutputStream(FileDescriptor.out), replay, jobs, progress);
    } catch (IOException | UncheckedIOException fault) {
      throw new InputException(
          "standard output was closed or its disk is full, so the trajectories are cut short.");
    }
  }
}
