package org.ecoplatoon.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Trajectory;

/** A run's true states as CSV, one row for each instant. */
public final class TrajectoryTable {
  private TrajectoryTable() {}

  /** Of a single run, without its controller's signals. */
  public static void write(Scenario scenario, Trajectory trajectory, CsvWriter csv) {
    boolean hilly = !Road.of(scenario).isLevel();
    csv.writeRecord(
        header(scenario.platoon().followers().stream().map(Follower::name).toList(), hilly));
    writeRows(List.of(), scenario, trajectory, hilly, List.of(), csv);
  }

  /** The columns of the road come last, and only with {@code hilly}. */
  static List<String> header(List<String> followers, boolean hilly) {
    List<String> header = new ArrayList<>(List.of("time_s", "leader_speed_mps"));
    for (String follower : followers) {
      String name = follower.toLowerCase(Locale.ROOT);
      Stream.of("_speed_mps", "_gap_m", "_acceleration_mps2", "_guarded")
          .forEach(column -> header.add(name + column));
    }
    header.add("fallback");
    if (hilly) {
      header.add("leader_grade_ratio");
      for (String follower : followers) {
        Stream.of("_grade_ratio", "_height_m")
            .forEach(column -> header.add(follower.toLowerCase(Locale.ROOT) + column));
      }
    }
    return header;
  }

  /** Each starts with the cells of {@code key}, and ends with its instant's {@code signals}. */
  static void writeRows(
      List<String> key,
      Scenario scenario,
      Trajectory trajectory,
      boolean hilly,
      List<double[]> signals,
      CsvWriter csv) {
    Road road = Road.of(scenario);
    for (int instant = 0; instant < trajectory.frames().size(); instant++) {
      Trajectory.Frame frame = trajectory.frames().get(instant);
      List<String> row = new ArrayList<>(key);
      row.add(CsvCells.number(frame.time()));
      row.add(CsvCells.number(frame.leaderSpeed()));
      for (Trajectory.Motion motion : frame.followers()) {
        row.add(CsvCells.number(motion.speed()));
        row.add(CsvCells.number(motion.gap()));
        row.add(CsvCells.number(motion.acceleration()));
        row.add(motion.guarded() ? "1" : "0");
      }
      row.add(frame.fellBack() ? "1" : "0");
      if (hilly) {
        row.add(CsvCells.number(road.grade(frame.leaderPosition(), frame.leaderPosition())));
        for (Trajectory.Motion motion : frame.followers()) {
          row.add(CsvCells.number(motion.grade()));
          row.add(CsvCells.number(motion.height()));
        }
      }
      for (double[] values : signals) {
        row.add(CsvCells.exact(values[instant]));
      }
      csv.writeRecord(row);
    }
  }
}
