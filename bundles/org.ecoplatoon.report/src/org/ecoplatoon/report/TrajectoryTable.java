package org.ecoplatoon.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;

/**
 * Runs' true states as CSV. A platoon has a row for each instant, with columns for each follower.
 * Where vehicles come and go, each has a row at each instant at which it was located.
 *
 * @param followers the names that head a platoon's columns
 * @param hilly whether a platoon has the columns of the road
 * @param signals the names of the last columns
 * @param cavs the places of the followers that have those
 */
public record TrajectoryTable(
    List<String> followers, boolean hilly, List<String> signals, List<Integer> cavs) {
  /** {@code own} is the row's vehicle, which in a platoon is the leader. */
  private interface Cell {
    String at(Track own, int instant);
  }

  private record Column(String heading, Cell cell) {}

  /** Of a single run, without its controller's signals. */
  public static void write(Scenario scenario, RunRecord record, CsvWriter csv) {
    var table =
        new TrajectoryTable(names(scenario), !Road.of(scenario).isLevel(), List.of(), List.of());
    csv.writeRecord(table.header(scenario, record));
    table.writeRows(List.of(), scenario, record, csv);
  }

  /** With every column that any of these runs needs. */
  static TrajectoryTable of(
      StudyPlan plan, List<Integer> cases, List<String> labels, boolean keyed) {
    boolean hilly = false;
    Set<Integer> cavs = new TreeSet<>();
    for (int number : cases) {
      Scenario scenario = plan.caseAt(number).scenario();
      PlatoonLayout layout = scenario.platoon().layout();
      IntStream.range(0, layout.cavs()).map(layout::followerOf).forEach(cavs::add);
      hilly |= !Road.of(scenario).isLevel();
    }
    Case first = plan.caseAt(cases.getFirst());
    return new TrajectoryTable(
        keyed ? plan.vehicleNames() : names(first.scenario()),
        hilly,
        labels.stream()
            .map(plan.labels()::indexOf)
            .sorted()
            .flatMap(place -> first.controllers().get(place).contribution().signals().stream())
            .map(Signal::name)
            .distinct()
            .toList(),
        List.copyOf(cavs));
  }

  private static List<String> names(Scenario scenario) {
    return scenario.platoon().followers().stream().map(Follower::name).toList();
  }

  List<String> header(Scenario scenario, RunRecord record) {
    return columns(scenario, record).stream().map(Column::heading).toList();
  }

  /** Each starts with the cells of {@code key}. */
  void writeRows(List<String> key, Scenario scenario, RunRecord record, CsvWriter csv) {
    List<Column> columns = columns(scenario, record);
    for (Track own : record.leader().map(List::of).orElse(record.tracks())) {
      for (int instant : State.located(own)) {
        List<String> row = new ArrayList<>(key);
        columns.forEach(column -> row.add(column.cell().at(own, instant)));
        csv.writeRecord(row);
      }
    }
  }

  private List<Column> columns(Scenario scenario, RunRecord record) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("time_s", (own, instant) -> CsvCells.number(record.time(instant))));
    List<State> recorded = signals.stream().map(State::signal).toList();
    if (!scenario.hasFixedPlatoon()) {
      columns.add(new Column("id", (own, instant) -> CsvCells.text(own.id())));
      columns.add(ofOwn(State.AUTOMATED));
      columns.add(new Column("lane", (own, instant) -> CsvCells.text(own.lane(instant))));
      Stream.concat(State.OF_TRIP.stream(), recorded.stream())
          .forEach(state -> columns.add(ofOwn(state)));
      return columns;
    }
    List<Integer> all = IntStream.range(0, followers.size()).boxed().toList();
    columns.add(new Column("leader_speed_mps", State.SPEED::cell));
    columns.addAll(ofFollowers(record, all, State.OF_FOLLOWER));
    columns.add(new Column("fallback", (own, instant) -> record.fellBack(instant) ? "1" : "0"));
    if (hilly) {
      columns.add(ofOwn(State.gradeAhead(Road.of(scenario))));
      columns.addAll(ofFollowers(record, all, State.OF_HILL));
    }
    columns.addAll(ofFollowers(record, cavs, recorded));
    return columns;
  }

  private static Column ofOwn(State state) {
    return new Column(state.name(), state::cell);
  }

  private List<Column> ofFollowers(RunRecord record, List<Integer> places, List<State> states) {
    List<Track> tracks = record.tracks();
    List<Column> columns = new ArrayList<>();
    for (int place : places) {
      for (State state : states) {
        columns.add(
            new Column(
                followers.get(place).toLowerCase(Locale.ROOT) + "_" + state.name(),
                (own, instant) -> state.cell(tracks.get(place), instant)));
      }
    }
    return columns;
  }
}
