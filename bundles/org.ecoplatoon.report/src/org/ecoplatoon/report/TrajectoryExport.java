package org.ecoplatoon.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.TrajectoryCheck;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/**
 * Chosen runs of a result, simulated again into one file.
 *
 * @param controllers their positions among the plan's labels
 * @param keyed whether each row of a CSV file starts with its case and controller
 */
public record TrajectoryExport(
    StudyPlan plan, List<Integer> cases, List<Integer> controllers, Format format, boolean keyed) {
  /** The kinds of file. XML is SUMO's floating-car data. */
  public enum Format {
    CSV,
    MAT,
    XML;

    /** By the extension. */
    public static Optional<Format> of(Path file) {
      String extension = file.toString().toUpperCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
      return Arrays.stream(values()).filter(each -> each.name().equals(extension)).findFirst();
    }
  }

  /** Throws InputException if the format cannot hold so many runs. */
  public TrajectoryExport {
    if (plan.usesSumo() && format != Format.CSV) {
      throw new InputException("runs in SUMO are exported as CSV only. Name a .csv file.");
    }
    if (format == Format.XML && (long) cases.size() * controllers.size() > 1) {
      throw new InputException(
          "floating-car data holds one run. Name one --case and one --controller.");
    }
  }

  public long runs() {
    return (long) cases.size() * controllers.size();
  }

  /** Leaves the file as it was if the export fails or is stopped. */
  public Verdict write(Path file, CheckedReplay replay, int jobs, Progress progress) {
    List<Verdict> verdict = new ArrayList<>();
    write(file, files(sink -> verdict.add(replay.forEach(cases, labels(), jobs, progress, sink))));
    return verdict.getFirst();
  }

  /** For CSV and XML. It closes the stream. */
  public Verdict writeText(OutputStream stream, CheckedReplay replay, int jobs, Progress progress)
      throws IOException {
    List<Verdict> verdict = new ArrayList<>();
    writeText(
        stream, files(sink -> verdict.add(replay.forEach(cases, labels(), jobs, progress, sink))));
    return verdict.getFirst();
  }

  public void write(Path file, TrajectoryCheck check, int jobs, Progress progress) {
    write(
        file,
        files(
            sink ->
                new ReplayCache(plan)
                    .forEach(
                        cases,
                        labels(),
                        jobs,
                        progress::isCancelled,
                        run -> {
                          check.inspect(new ReplayCache.RunKey(run.caseNumber(), 0), run);
                          sink.accept(run);
                        })));
  }

  public void writeText(OutputStream stream, TrajectoryCheck check, int jobs, Progress progress)
      throws IOException {
    writeText(
        stream,
        files(
            sink ->
                new ReplayCache(plan)
                    .forEach(
                        cases,
                        labels(),
                        jobs,
                        progress::isCancelled,
                        run -> {
                          check.inspect(new ReplayCache.RunKey(run.caseNumber(), 0), run);
                          sink.accept(run);
                        })));
  }

  private void write(Path file, TrajectoryFiles files) {
    AtomicFiles.write(
        file,
        draft -> {
          if (format == Format.MAT) {
            files.writeMat(draft);
          } else {
            writeText(Files.newOutputStream(draft), files);
          }
        });
  }

  private void writeText(OutputStream stream, TrajectoryFiles files) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
      if (format == Format.XML) {
        files.writeFloatingCarData(out);
      } else {
        files.writeCsv(out, keyed);
      }
    }
  }

  private List<String> labels() {
    return controllers.stream().map(plan.labels()::get).toList();
  }

  private TrajectoryFiles files(Consumer<Consumer<Replay>> runs) {
    return new TrajectoryFiles(plan, cases, labels(), runs);
  }
}
