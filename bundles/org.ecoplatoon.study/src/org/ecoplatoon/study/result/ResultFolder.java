package org.ecoplatoon.study.result;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Timing;
import org.ecoplatoon.study.StudyPlan;

/** A folder of results. Its methods throw {@link InputException} if it is damaged. */
public record ResultFolder(Path path, Manifest manifest) {
  public static final String MANIFEST = "result.json";
  public static final String STUDY = "resolved.study";
  public static final String LEADER = "leader.csv";
  public static final String RECORDING = "recording.csv";
  public static final String RUNS = "runs.csv";
  public static final String VEHICLES = "vehicles.csv";
  public static final String TIMING = "timing.csv";

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(MANIFEST));
  }

  public static ResultFolder open(Path folder) {
    if (!isOne(folder)) {
      throw new InputException(
          folder
              + ": this is no result folder, as it has no "
              + MANIFEST
              + ". Name the folder that a run wrote.");
    }
    return new ResultFolder(folder, Manifest.read(folder.resolve(MANIFEST)));
  }

  /** The study that made these results, from which any run can be had again. */
  public StudyPlan plan(Catalog catalog) {
    return new StudyPlan(StudyReader.read(path.resolve(STUDY)), catalog);
  }

  /** Passes on the runs of each whole case, in the order of the controllers. */
  public void forEachCase(Consumer<List<RunRow>> consumer) {
    try (var runs = new ResultFile(path.resolve(RUNS));
        var vehicles = new ResultFile(path.resolve(VEHICLES));
        var timing = new ResultFile(path.resolve(TIMING))) {
      for (int number = 1; number <= manifest.cases(); number++) {
        List<RunRow> rows = new ArrayList<>();
        for (String controller : manifest.controllers()) {
          readRun(number, controller, runs, vehicles, timing).ifPresent(rows::add);
        }
        if (rows.size() < manifest.controllers().size()) {
          requireMarkedIncomplete(number);
          return;
        }
        consumer.accept(rows);
      }
    } catch (IOException fault) {
      throw InputException.cannot("read", path, fault);
    } catch (CsvParseException | UncheckedIOException fault) {
      throw new InputException(path + ": a CSV file here cannot be read: " + fault.getMessage());
    }
  }

  private void requireMarkedIncomplete(int number) {
    if (manifest.complete()) {
      throw new InputException(
          path
              + ": the rows end in case "
              + number
              + " of "
              + manifest.cases()
              + ". A file was cut short: restore it, or run the study again.");
    }
  }

  private Optional<RunRow> readRun(
      int number, String controller, ResultFile runs, ResultFile vehicles, ResultFile timing) {
    if (!runs.advanceTo(number, controller) || !timing.advanceTo(number, controller)) {
      return Optional.empty();
    }
    String status = runs.text("status").intern();
    boolean failed = status.equals(RunResult.Status.FAILED.word());
    double[] energies = new double[failed ? 0 : manifest.vehicles().size()];
    for (int i = 0; i < energies.length; i++) {
      if (!vehicles.advanceTo(number, controller)) {
        return Optional.empty();
      }
      energies[i] = manifest.unit().fromKilojoules(vehicles.number(Figure.ENERGY.column()));
    }
    return Optional.of(
        new RunRow(
            number,
            controller,
            status,
            Arrays.stream(Figure.values())
                .mapToDouble(each -> each.in(manifest.unit(), read(each, runs)))
                .toArray(),
            (int) runs.number("guard_steps"),
            (int) runs.number("fallback_steps"),
            (int) runs.number("steps"),
            manifest.axes().stream().map(runs::text).toList(),
            runs.text("message"),
            energies,
            new Timing(
                timing.number("setup_ms"),
                timing.number("step_mean_us"),
                timing.number("step_p99_us"),
                timing.number("step_max_us"))));
  }

  private static double read(Figure figure, ResultFile runs) {
    boolean olderThanColumn = figure == Figure.BAND_EXCESS && !runs.has(figure.column());
    return olderThanColumn ? Double.NaN : runs.number(figure.column());
  }
}
