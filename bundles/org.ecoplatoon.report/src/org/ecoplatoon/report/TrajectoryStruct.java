package org.ecoplatoon.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * One run as a MATLAB struct, with the rows of its {@link TrajectoryTable}. A platoon's matrices
 * have a column for each follower. Where vehicles come and go, such matrices would be nearly empty,
 * so each field is one column, and {@code vehicle} says whose a row is.
 */
final class TrajectoryStruct {
  private final Replay run;
  private final RunRecord record;
  private final List<Track> tracks;
  private final List<Row> rows;

  /** {@code place} is that of its vehicle among the tracks; a platoon's rows have none. */
  private record Row(int place, int instant) {}

  private TrajectoryStruct(Replay run) {
    this.run = run;
    record = run.record();
    tracks = record.tracks();
    rows =
        run.scenario().hasFixedPlatoon()
            ? IntStream.range(0, record.instants()).mapToObj(k -> new Row(-1, k)).toList()
            : IntStream.range(0, tracks.size())
                .boxed()
                .flatMap(
                    i -> Arrays.stream(State.located(tracks.get(i))).mapToObj(k -> new Row(i, k)))
                .toList();
  }

  static Struct of(Replay run) {
    return new TrajectoryStruct(run).build();
  }

  private Struct build() {
    boolean platoon = run.scenario().hasFixedPlatoon();
    Struct struct =
        Mat5.newStruct()
            .set("case_number", Mat5.newScalar(run.caseNumber()))
            .set("controller", MatFiles.text(run.label()))
            .set("status", Mat5.newString(run.result().status().word()))
            .set(
                "vehicles",
                texts(
                    platoon ? Vehicles.of(List.of(run)) : tracks.stream().map(Track::id).toList()))
            .set("time_s", column(row -> record.time(row.instant())));
    if (platoon) {
      addPlatoon(struct);
    } else {
      addTrips(struct);
    }
    if (!run.signals().isEmpty()) {
      Struct signals = Mat5.newStruct();
      for (Signal signal : run.signals()) {
        signals.set(
            signal.name(),
            Mat5.newStruct()
                .set("unit", MatFiles.text(signal.unit()))
                .set("values", values(State.signal(signal.name()))));
      }
      struct.set("signals", signals);
    }
    return struct;
  }

  private void addPlatoon(Struct struct) {
    struct.set("leader_speed_mps", ofLeader(State.SPEED));
    State.OF_FOLLOWER.forEach(state -> struct.set(state.name(), values(state)));
    struct.set("fallback", column(row -> record.fellBack(row.instant()) ? 1 : 0));
    Road road = Road.of(run.scenario());
    if (!road.isLevel()) {
      State grade = State.gradeAhead(road);
      struct.set(grade.name(), ofLeader(grade));
      State.OF_HILL.forEach(state -> struct.set(state.name(), values(state)));
    }
  }

  /** Vehicles and lanes are numbered from 1, so that they index their lists. */
  private void addTrips(Struct struct) {
    Map<String, Integer> lanes = new LinkedHashMap<>();
    struct
        .set("vehicle", column(row -> row.place() + 1))
        .set(State.AUTOMATED.name(), values(State.AUTOMATED))
        .set(
            "lane",
            column(
                row ->
                    lanes.computeIfAbsent(
                        tracks.get(row.place()).lane(row.instant()), lane -> lanes.size() + 1)))
        .set("lanes", texts(List.copyOf(lanes.keySet())));
    State.OF_TRIP.forEach(state -> struct.set(state.name(), values(state)));
  }

  private Matrix ofLeader(State state) {
    return column(row -> state.value().of(record.leader().orElseThrow(), row.instant()));
  }

  private Matrix values(State state) {
    return run.scenario().hasFixedPlatoon()
        ? MatFiles.matrix(
            rows.size(),
            run.scenario().platoon().followers().size(),
            (instant, follower) -> state.value().of(tracks.get(follower), instant))
        : column(row -> state.value().of(tracks.get(row.place()), row.instant()));
  }

  private Matrix column(ToDoubleFunction<Row> value) {
    return MatFiles.matrix(rows.size(), 1, (row, column) -> value.applyAsDouble(rows.get(row)));
  }

  private static Cell texts(List<String> texts) {
    Cell cell = Mat5.newCell(1, texts.size());
    for (int i = 0; i < texts.size(); i++) {
      cell.set(i, MatFiles.text(texts.get(i)));
    }
    return cell;
  }
}
