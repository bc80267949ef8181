package org.ecoplatoon.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ecoplatoon.analysis.stress.Point;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.files.AtomicFiles;

/**
 * The folder of a stress test: the worst case as a study, copies of the files and plug-ins that it
 * needs, and the trials.
 *
 * @param snapshot of the study that is searched
 */
public record StressFolder(Path path, StudySnapshot snapshot) {
  public static final String STUDY = "worst.study";
  public static final String TABLE = "stress-trials.csv";
  public static final String CHART = "stress-trials.svg";

  public Path study() {
    return path.resolve(STUDY);
  }

  private Map<String, byte[]> copies() {
    Map<String, byte[]> copies = new LinkedHashMap<>(snapshot.files());
    copies.remove(ResultFolder.STUDY);
    return copies;
  }

  /** Throws InputException if a copy would replace a file that no stress test wrote. */
  public void requireRoom() {
    if (Files.exists(path.resolve(TABLE)) && !ResultFolder.isOne(path)) {
      return;
    }
    copies()
        .forEach(
            (name, bytes) -> {
              Path file = path.resolve(name);
              if (Files.exists(file) && !InputFiles.sha256(file).equals(InputFiles.sha256(bytes))) {
                throw InputException.in(
                    file, "the stress test would replace this file. Choose another folder.");
              }
            });
  }

  /** Throws InputException if it cannot be written, which should not cost a search. */
  public void create() {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(path), ".stress", ""));
    } catch (IOException fault) {
      throw InputException.cannot("write", path, fault);
    }
  }

  /** The study goes first and comes last, so that it never stands beside another's trials. */
  public void write(StressReport report) {
    AtomicFiles.delete(study());
    AtomicFiles.write(path.resolve(TABLE), report.toCsv());
    AtomicFiles.write(path.resolve(CHART), new ScreenFigures().svg(report.plot(), "trials"));
    copies().forEach((name, bytes) -> AtomicFiles.write(path.resolve(name), bytes));
    AtomicFiles.write(study(), StudyWriter.toText(worstStudy(report)));
  }

  /** From the snapshot's study, which names the copies and spells every default out. */
  private Study worstStudy(StressReport report) {
    byte[] text = Objects.requireNonNull(snapshot.files().get(ResultFolder.STUDY));
    Study searched = StudyReader.parse(new String(text, StandardCharsets.UTF_8), study()).study();
    Catalog catalog = report.test().plan().catalog();
    Point point = report.worst().point();
    Sweep sweep = Sweep.of(searched, catalog);
    Study worst = sweep.apply(searched, catalog, sweep.values(point.caseNumber() - 1));
    report.test().apply(point, worst);
    worst.setName("Worst case of " + report.test().label());
    return worst;
  }

  public String runCommand() {
    return "ecoplatoon run "
        + Wording.forTerminal(study())
        + " --out "
        + Wording.forTerminal(path.resolve("results"))
        + new ResultFolder(path, snapshot.manifest()).trustOptions(path);
  }
}
