package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.SideStudy;
import org.ecoplatoon.study.SuddenStops;

/** How each controller of a result fared in its hard stop. */
final class HardStopReport extends SideReport {
  private static final List<String> GUARDS = List.of(SuddenStops.NO_GUARD, SuddenStops.ONBOARD);
  private static final List<String> HEADINGS = List.of("Without a guard", "With the onboard guard");
  private static final String ALL = "All cases";

  private final Study study;

  private final Set<String> settings = new LinkedHashSet<>();
  private final Map<Key, Outcome> outcomes = new HashMap<>();
  private String axes = "";

  /** An empty setting stands for all of them. */
  private record Key(String label, String guard, String setting) {}

  /** Of some runs. {@code striker} is the vehicle with the highest speed of impact. */
  private record Outcome(
      int runs, int collisions, int failures, double gap, double impact, String striker) {
    static final Outcome NONE = new Outcome(0, 0, 0, Double.POSITIVE_INFINITY, -1, "");

    Outcome plus(RunRow run, String vehicle) {
      double speed = run.get(BuiltInMetric.IMPACT_SPEED);
      boolean harder = run.collided() && speed > impact;
      return new Outcome(
          runs + 1,
          collisions + (run.collided() ? 1 : 0),
          failures + (run.isOk() || run.collided() ? 0 : 1),
          run.isOk() ? Math.min(gap, run.get(BuiltInMetric.MIN_GAP)) : gap,
          harder ? speed : impact,
          harder ? vehicle : striker);
    }

    String hit() {
      return striker + " hits at " + Rounded.number(impact, 1) + " m/s";
    }

    String cell() {
      List<String> parts = new ArrayList<>();
      if (collisions > 0) {
        parts.add(hit() + " (" + collisions + "/" + runs + ")");
      } else if (failures < runs) {
        parts.add("gap " + Rounded.number(gap, 2) + " m");
      }
      if (failures > 0) {
        parts.add(failures + "/" + runs + " failed");
      }
      return String.join(", ", parts);
    }

    String clause() {
      String count = Wording.count(runs, "run");
      return (collisions > 0
              ? collisions
                  + " of "
                  + count
                  + " collided, at up to "
                  + Rounded.number(impact, 1)
                  + " m/s"
              : "none of " + count + " collided")
          + (failures > 0 ? ", and " + failures + " failed" : "");
    }
  }

  HardStopReport(ResultFolder owner, Study study) {
    super(owner, SideStudy.HARD_STOP);
    this.study = study;
    results.ifPresent(this::read);
  }

  private void read(ResultFolder folder) {
    Summary summary = Summary.of(folder);
    List<Integer> varied = summary.design().varied();
    List<Integer> shown =
        SettingRows.canList(summary) ? varied.subList(0, varied.size() - 1) : List.of();
    axes = shown.stream().map(folder.manifest()::axisLabel).collect(Collectors.joining(", "));
    Map<List<Object>, String> strikers = strikers(folder);
    folder.forEachCase(
        runs -> {
          List<String> values = runs.getFirst().values();
          String setting =
              shown.isEmpty()
                  ? ALL
                  : shown.stream().map(values::get).collect(Collectors.joining(", "));
          settings.add(setting);
          for (RunRow run : runs) {
            String striker = strikers.getOrDefault(List.of(run.caseNumber(), run.controller()), "");
            for (String each : List.of(setting, "")) {
              var key = new Key(run.controller(), values.getLast(), each);
              outcomes.put(key, outcome(key).plus(run, striker));
            }
          }
        });
  }

  /** By case and controller. */
  private static Map<List<Object>, String> strikers(ResultFolder folder) {
    Map<List<Object>, String> names = new HashMap<>();
    Map<List<Object>, Double> speeds = new HashMap<>();
    ResultFile.forEachRow(
        ResultTable.VEHICLES.in(folder.path()),
        row -> {
          List<Object> run = List.of((int) row.number("case"), row.text("controller"));
          double speed = row.number(BuiltInMetric.IMPACT_SPEED.column());
          if (speed > speeds.getOrDefault(run, Double.NEGATIVE_INFINITY)) {
            speeds.put(run, speed);
            names.put(run, row.text("name"));
          }
        });
    return names;
  }

  private Outcome outcome(Key key) {
    return outcomes.getOrDefault(key, Outcome.NONE);
  }

  @Override
  public String title() {
    return "Hard stop from "
        + Decimals.format(study.getHardStopSpeed())
        + " m/s at "
        + Decimals.format(study.getHardStop())
        + " m/s2";
  }

  /** Under each guard. */
  @Override
  public List<List<String>> rows() {
    List<String> labels = results.map(folder -> folder.manifest().controllers()).orElse(List.of());
    List<List<String>> rows = new ArrayList<>(List.of(row("", labels, label -> label)));
    for (String guard : GUARDS) {
      rows.add(row(HEADINGS.get(GUARDS.indexOf(guard)), labels, label -> ""));
      for (String setting : settings) {
        rows.add(
            row(
                Comparison.INDENT + setting,
                labels,
                label -> outcome(new Key(label, guard, setting)).cell()));
      }
    }
    return rows;
  }

  /** With a column for each guard. */
  @Override
  public List<List<String>> rows(String label) {
    List<List<String>> rows = new ArrayList<>(List.of(row(axes, HEADINGS, heading -> heading)));
    settings.forEach(
        setting ->
            rows.add(
                row(setting, GUARDS, guard -> outcome(new Key(label, guard, setting)).cell())));
    return rows;
  }

  @Override
  public List<String> brief() {
    return List.of(
        Wording.printable(
            title()
                + ": without a guard, "
                + troubled(SuddenStops.NO_GUARD)
                + "; with the onboard guard, "
                + troubled(SuddenStops.ONBOARD)
                + "."));
  }

  private String troubled(String guard) {
    List<String> collided = having(guard, Outcome::collisions);
    List<String> failed = having(guard, Outcome::failures);
    Optional<Outcome> hardest =
        collided.stream()
            .map(label -> outcome(new Key(label, guard, "")))
            .max(Comparator.comparingDouble(Outcome::impact));
    return hardest
            .map(worst -> Wording.list(collided) + " collided (" + worst.hit() + ")")
            .orElse("nobody collided")
        + (failed.isEmpty() ? "" : " and " + Wording.list(failed) + " failed");
  }

  private List<String> having(String guard, ToIntFunction<Outcome> runs) {
    return results.orElseThrow().manifest().controllers().stream()
        .filter(label -> runs.applyAsInt(outcome(new Key(label, guard, ""))) > 0)
        .toList();
  }

  @Override
  String finding(String label) {
    return "In the hard stop without a guard, "
        + outcome(new Key(label, SuddenStops.NO_GUARD, "")).clause()
        + "; with the onboard guard, "
        + outcome(new Key(label, SuddenStops.ONBOARD, "")).clause()
        + ".";
  }

  @Override
  String howToRead() {
    return "A cell has the least gap of any follower, or else the hardest impact and how many runs collided. The CAVs have the study's own sensors and brakes.";
  }
}
