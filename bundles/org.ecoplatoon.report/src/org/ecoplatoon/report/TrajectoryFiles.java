package org.ecoplatoon.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.report.road.RoadTable;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Many runs in one file, written one at a time, so that there may be any number.
 *
 * @param runs hands on the runs of these cases and controllers, or refuses one by throwing
 */
record TrajectoryFiles(
    StudyPlan plan, List<Integer> cases, List<String> labels, Consumer<Consumer<Replay>> runs) {
  private static final int LONGEST_VARIABLE = 63;

  /** With {@code keyed}, each row starts with its case and controller, as several runs need. */
  void writeCsv(Writer target, boolean keyed) throws IOException {
    try (CsvWriter csv = CsvCells.writer(target)) {
      boolean hilly = hasHills();
      List<SignalColumn> signals = SignalColumn.of(plan, cases, labels);
      List<String> names = keyed ? plan.vehicleNames() : namesInFirstCase();
      var road = new RoadTable(signals.stream().map(SignalColumn::signal).toList());
      boolean inSumo = plan.usesSumo();
      List<String> header = new ArrayList<>(keyed ? List.of("case", "controller") : List.of());
      if (inSumo) {
        header.addAll(road.header());
      } else {
        header.addAll(TrajectoryTable.header(names, hilly));
        signals.forEach(each -> header.add(each.heading(names)));
      }
      // Only with the first run, so that nothing is written if that is refused.
      Deque<List<String>> unwritten = new ArrayDeque<>(List.of(header));
      runs.accept(
          run -> {
            if (!unwritten.isEmpty()) {
              csv.writeRecord(unwritten.remove());
            }
            List<String> key =
                keyed
                    ? List.of(Integer.toString(run.caseNumber()), CsvCells.text(run.label()))
                    : List.of();
            if (inSumo) {
              road.writeRows(key, run, csv);
            } else {
              TrajectoryTable.writeRows(
                  key,
                  run.scenario(),
                  run.trajectory(),
                  hilly,
                  signals.stream().map(each -> run.signal(each.signal(), each.follower())).toList(),
                  csv);
            }
          });
    }
  }

  private List<String> namesInFirstCase() {
    return plan.caseAt(cases.getFirst()).scenario().platoon().followers().stream()
        .map(Follower::name)
        .toList();
  }

  private boolean hasHills() {
    return cases.stream().anyMatch(number -> !Road.of(plan.caseAt(number).scenario()).isLevel());
  }

  /** For a single run. */
  void writeFloatingCarData(Writer target) throws IOException {
    List<Replay> only = new ArrayList<>();
    runs.accept(only::add);
    FloatingCarData.write(only.getFirst().scenario(), only.getFirst().trajectory(), target);
  }

  /** One struct for each run, named such as case12_d3pc. */
  void writeMat(Path file) throws IOException {
    List<String> names = variableNames(plan.labels());
    MatFiles.stream(
        file,
        variables ->
            runs.accept(
                run ->
                    variables.accept(
                        "case"
                            + run.caseNumber()
                            + "_"
                            + names.get(plan.labels().indexOf(run.label())),
                        struct(run))));
  }

  /** Where labels would not stay apart as MATLAB names, the controller's number leads. */
  private static List<String> variableNames(List<String> labels) {
    int room = LONGEST_VARIABLE - "case1000000_200_".length();
    List<String> names =
        labels.stream()
            .map(each -> each.replaceAll("\\W", "_"))
            .map(each -> each.substring(0, Math.min(room, each.length())))
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : IntStream.range(0, names.size()).mapToObj(i -> (i + 1) + "_" + names.get(i)).toList();
  }

  private static Struct struct(Replay run) {
    List<Follower> followers = run.scenario().platoon().followers();
    Cell names = Mat5.newCell(1, followers.size());
    for (int i = 0; i < followers.size(); i++) {
      names.set(i, Mat5.newString(followers.get(i).name()));
    }
    Struct struct =
        Mat5.newStruct()
            .set("case_number", Mat5.newScalar(run.caseNumber()))
            .set("controller", MatFiles.text(run.label()))
            .set("status", Mat5.newString(run.result().status().word()))
            .set("vehicles", names)
            .set("time_s", column(run, Trajectory.Frame::time))
            .set("leader_speed_mps", column(run, Trajectory.Frame::leaderSpeed))
            .set("speed_mps", columns(run, Trajectory.Motion::speed))
            .set("gap_m", columns(run, Trajectory.Motion::gap))
            .set("acceleration_mps2", columns(run, Trajectory.Motion::acceleration))
            .set("guarded", columns(run, motion -> motion.guarded() ? 1 : 0))
            .set("fallback", column(run, frame -> frame.fellBack() ? 1 : 0));
    Road road = Road.of(run.scenario());
    if (!road.isLevel()) {
      struct
          .set(
              "leader_grade_ratio",
              column(run, frame -> road.grade(frame.leaderPosition(), frame.leaderPosition())))
          .set("grade_ratio", columns(run, Trajectory.Motion::grade))
          .set("height_m", columns(run, Trajectory.Motion::height));
    }
    return run.signals().isEmpty() ? struct : struct.set("signals", signals(run));
  }

  private static Struct signals(Replay run) {
    Struct signals = Mat5.newStruct();
    int followers = run.scenario().platoon().followers().size();
    for (Signal signal : run.signals()) {
      double[][] values = new double[followers][];
      Arrays.setAll(values, follower -> run.signal(signal.name(), follower));
      signals.set(
          signal.name(),
          Mat5.newStruct()
              .set("unit", MatFiles.text(signal.unit()))
              .set(
                  "values",
                  MatFiles.matrix(
                      run.frames().size(), followers, (row, column) -> values[column][row])));
    }
    return signals;
  }

  private static Matrix column(Replay run, ToDoubleFunction<Trajectory.Frame> value) {
    return MatFiles.matrix(
        run.frames().size(), 1, (row, column) -> value.applyAsDouble(run.frames().get(row)));
  }

  private static Matrix columns(Replay run, ToDoubleFunction<Trajectory.Motion> value) {
    return MatFiles.matrix(
        run.frames().size(),
        run.scenario().platoon().followers().size(),
        (row, column) -> value.applyAsDouble(run.frames().get(row).followers().get(column)));
  }
}
