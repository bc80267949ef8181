package org.ecoplatoon.study.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Timing;
import org.ecoplatoon.simulation.VehicleMetrics;
import org.ecoplatoon.study.CaseResult;
import org.ecoplatoon.study.Progress;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.StudyRunner;

/** Runs a study into a result folder. Both products write through this. */
public final class ResultWriter {
  private static final List<String> FILES =
      List.of(
          ResultFolder.MANIFEST,
          ResultFolder.STUDY,
          ResultFolder.RUNS,
          ResultFolder.VEHICLES,
          ResultFolder.TIMING);

  private final List<String> labels;
  private final CsvWriter runs;
  private final CsvWriter vehicles;
  private final CsvWriter timing;

  private ResultWriter(List<String> labels, CsvWriter runs, CsvWriter vehicles, CsvWriter timing) {
    this.labels = labels;
    this.runs = runs;
    this.vehicles = vehicles;
    this.timing = timing;
  }

  /**
   * Refuses a folder in which a run would replace something.
   *
   * @param overwrite allows replacing earlier results, but never files that only share their names
   */
  public static void requireFree(Path folder, StudyPlan plan, boolean overwrite) {
    boolean holdsResults = ResultFolder.isOne(folder);
    if (holdsResults && !overwrite) {
      throw new InputException(
          folder + ": this folder holds results already. Choose another, or add --overwrite.");
    }
    List<String> written = new ArrayList<>(FILES);
    plan.leaderLog().ifPresent(log -> written.add(ResultFolder.LEADER));
    plan.recording().ifPresent(log -> written.add(ResultFolder.RECORDING));
    for (String name : written) {
      if (!holdsResults && Files.exists(folder.resolve(name))) {
        throw new InputException(
            folder.resolve(name) + ": the results would replace this file. Choose another folder.");
      }
    }
  }

  /**
   * Runs the study. If it is cancelled, the folder keeps the finished cases, marked incomplete.
   *
   * @throws InputException if the folder cannot be written
   * @throws CancellationException if the progress asks for it
   */
  public static ResultFolder run(StudyPlan plan, Path folder, int jobs, Progress progress) {
    try {
      Files.createDirectories(folder);
      writeManifest(plan, folder, false);
      Files.writeString(folder.resolve(ResultFolder.STUDY), ResolvedStudy.text(plan));
      ResolvedStudy.writeInputs(plan, folder);
      try (CsvWriter runs = open(folder, ResultFolder.RUNS);
          CsvWriter vehicles = open(folder, ResultFolder.VEHICLES);
          CsvWriter timing = open(folder, ResultFolder.TIMING)) {
        var writer = new ResultWriter(plan.labels(), runs, vehicles, timing);
        writer.writeHeaders(plan.sweep());
        StudyRunner.run(plan, jobs, progress, writer::write);
      }
      writeManifest(plan, folder, true);
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    } catch (UncheckedIOException fault) {
      throw InputException.cannot("write", folder, Objects.requireNonNull(fault.getCause()));
    }
    return ResultFolder.open(folder);
  }

  private static CsvWriter open(Path folder, String name) throws IOException {
    return CsvCells.writer(Files.newBufferedWriter(folder.resolve(name)));
  }

  private static void writeManifest(StudyPlan plan, Path folder, boolean complete)
      throws IOException {
    Path draft = folder.resolve(ResultFolder.MANIFEST + ".part");
    Files.writeString(draft, Manifest.of(plan, complete).toJson());
    Files.move(draft, folder.resolve(ResultFolder.MANIFEST), StandardCopyOption.ATOMIC_MOVE);
  }

  private void writeHeaders(Sweep sweep) {
    List<String> figures = Arrays.stream(Figure.values()).map(Figure::column).toList();
    List<String> header = new ArrayList<>(List.of("case", "controller", "status"));
    header.addAll(figures);
    header.addAll(List.of("collisions", "guard_steps", "fallback_steps", "steps", "case_seed"));
    header.addAll(List.of("energy", "energy_adjusted_per_km", "energy_unit"));
    sweep.dimensions().forEach(axis -> header.add(CsvCells.text(axis.name())));
    header.add("message");
    runs.writeRecord(header);
    List<String> perVehicle =
        new ArrayList<>(List.of("case", "controller", "vehicle", "name", "distance_m"));
    perVehicle.addAll(figures);
    vehicles.writeRecord(perVehicle);
    timing.writeRecord(
        "case", "controller", "setup_ms", "step_mean_us", "step_p99_us", "step_max_us");
  }

  private void write(CaseResult result) {
    for (int i = 0; i < labels.size(); i++) {
      List<String> key = List.of(Integer.toString(result.number()), CsvCells.text(labels.get(i)));
      RunResult run = result.runs().get(i);
      writeRun(key, run, result);
      writeVehicles(key, run.metrics().vehicles());
      Timing time = run.timing();
      List<String> row = new ArrayList<>(key);
      DoubleStream.of(
              time.setupMillis(), time.stepMeanMicros(), time.stepP99Micros(), time.stepMaxMicros())
          .forEach(value -> row.add(Double.isNaN(value) ? "" : Decimals.format(value, 3)));
      timing.writeRecord(row);
    }
    try {
      // The runs last, so that every case in them has its other rows.
      vehicles.flush();
      timing.flush();
      runs.flush();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private void writeRun(List<String> key, RunResult run, CaseResult result) {
    RunMetrics metrics = run.metrics();
    List<String> row = new ArrayList<>(key);
    row.add(run.status().word());
    Arrays.stream(Figure.values()).forEach(figure -> row.add(CsvCells.number(figure.of(metrics))));
    LongStream.of(
            metrics.collisions(),
            metrics.guardSteps(),
            metrics.fallbackSteps(),
            metrics.steps(),
            result.seed())
        .forEach(count -> row.add(Long.toString(count)));
    Stream.of(Figure.ENERGY, Figure.ADJUSTED)
        .forEach(
            figure -> row.add(CsvCells.number(result.unit().fromKilojoules(figure.of(metrics)))));
    row.add(CsvCells.text(result.unit().symbol()));
    result.values().forEach(v -> row.add(CsvCells.value(v)));
    row.add(CsvCells.text(Wording.printable(run.message())));
    runs.writeRecord(row);
  }

  private void writeVehicles(List<String> key, List<VehicleMetrics> followers) {
    for (int i = 0; i < followers.size(); i++) {
      VehicleMetrics vehicle = followers.get(i);
      List<String> row = new ArrayList<>(key);
      row.addAll(
          List.of(Integer.toString(i + 1), vehicle.name(), CsvCells.number(vehicle.distance())));
      Arrays.stream(Figure.values())
          .forEach(figure -> row.add(CsvCells.number(figure.of(vehicle))));
      vehicles.writeRecord(row);
    }
  }
}
