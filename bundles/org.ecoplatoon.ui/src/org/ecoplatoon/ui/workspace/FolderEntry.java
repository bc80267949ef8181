package org.ecoplatoon.ui.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.analysis.calibration.CalibrationFolder;
import org.ecoplatoon.analysis.energy.EnergyFitFolder;
import org.ecoplatoon.charts.tools.BenchCharts;
import org.ecoplatoon.charts.tools.CalibrationCharts;
import org.ecoplatoon.charts.tools.EnergyFitCharts;
import org.ecoplatoon.charts.tools.IdentificationCharts;
import org.ecoplatoon.charts.tools.TuningCharts;
import org.ecoplatoon.data.format.OtherFile;
import org.ecoplatoon.data.format.Readers;
import org.ecoplatoon.report.FrontierFolder;
import org.ecoplatoon.report.ModelFolder;
import org.ecoplatoon.results.ResultFolder;

/** Something in a folder that the workbench can show. */
public record FolderEntry(Path path, Type kind) {
  private static final int MOST_ENTRIES = 5000;

  /**
   * A kind of folder that EcoPlatoon writes, with a test of whether a file's name is one of its
   * own.
   */
  private record Output(Type kind, Predicate<Path> isIn, Predicate<String> owns) {}

  /** A result's copies of its leaders are left out, since they are files of speeds. */
  private static final List<Output> OUTPUTS =
      List.of(
          new Output(
              Type.RESULT,
              ResultFolder::isOne,
              List.of(
                      ResultFolder.MANIFEST,
                      ResultFolder.RUNS,
                      ResultFolder.VEHICLES,
                      ResultFolder.CONSUMPTION,
                      ResultFolder.TIMING,
                      ResultFolder.WARNINGS)
                  ::contains),
          new Output(
              Type.CALIBRATION,
              CalibrationFolder::isOne,
              List.of(
                      CalibrationFolder.MANIFEST,
                      CalibrationFolder.TABLE,
                      CalibrationFolder.GAPS,
                      CalibrationCharts.HISTOGRAM + ".csv")
                  ::contains),
          new Output(Type.VEHICLE, EnergyFitFolder::isOne, EnergyFitCharts.TABLES::contains),
          new Output(Type.TUNING, TuningCharts::areIn, FrontierFolder.TABLES::contains),
          new Output(Type.PREDICTOR, IdentificationCharts::areIn, ModelFolder.TABLES::contains),
          new Output(
              Type.BENCH,
              BenchRow::isInside,
              name -> name.equals(BenchRow.FILE) || name.startsWith(BenchCharts.PREFIX)));

  /** In the order of a list. */
  public enum Type {
    FOLDER,
    STUDY,
    DATA,
    OTHER,
    CALIBRATION,
    VEHICLE,
    TUNING,
    PREDICTOR,
    BENCH,
    RESULT;

    public boolean isResult() {
      return this == RESULT;
    }
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  /** Empty for a folder that cannot be read. */
  public static List<FolderEntry> of(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .flatMap(path -> typeOf(path).map(type -> new FolderEntry(path, type)).stream())
          .limit(MOST_ENTRIES)
          .sorted(
              Comparator.comparing(FolderEntry::kind)
                  .thenComparing(FolderEntry::name, String.CASE_INSENSITIVE_ORDER))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  public static Optional<Type> typeOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.startsWith(".")) {
      return Optional.empty();
    }
    if (Files.isDirectory(path)) {
      return Optional.of(outputIn(path).orElse(Type.FOLDER));
    }
    if (name.endsWith(Editors.STUDY_EXTENSION)) {
      return Optional.of(Type.STUDY);
    }
    if (OtherFile.isNamedLikeSumos(name)) {
      return Optional.of(Type.OTHER);
    }
    // Excel marks an open workbook with a file whose name starts with "~$".
    boolean isData =
        !name.startsWith("~$")
            && Readers.endings().stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    return isData ? Optional.of(Type.DATA) : Optional.empty();
  }

  /** Empty for an ordinary folder. */
  public static Optional<Type> outputIn(Path folder) {
    return OUTPUTS.stream()
        .filter(output -> output.isIn().test(folder))
        .map(Output::kind)
        .findFirst();
  }

  /** The output folder of which a file is a table, if any. */
  public static Optional<FolderEntry> ownerOf(Path file) {
    Path folder = file.resolveSibling("");
    if (folder.endsWith(ResultFolder.REPORT_FILES)
        && ResultFolder.isOne(folder.resolveSibling(""))) {
      return Optional.of(new FolderEntry(folder.resolveSibling(""), Type.RESULT));
    }
    return OUTPUTS.stream()
        .filter(
            output ->
                output.owns().test(String.valueOf(file.getFileName()))
                    && output.isIn().test(folder))
        .map(output -> new FolderEntry(folder, output.kind()))
        .findFirst();
  }
}
