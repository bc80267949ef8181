package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.why.TripChart;
import org.ecoplatoon.charts.why.WhyChart;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.simulation.VehicleMetrics;
import org.ecoplatoon.study.run.Replay;

/** The cases that a report shows, and their charts. Only drawing one simulates anything. */
public record ReportedCases(ResultScan scan, CaseRuns runs) {
  /** As many as the palette has colours. */
  private static final int MOST_CONTROLLERS = 12;

  /** From this many followers on, waves matter more than any one car. */
  private static final int LONG_PLATOON = 12;

  private static final int MOST_DIAGRAMS = 4;
  private static final int MOST_SIGNALS = 4;

  /**
   * One case of the report.
   *
   * @param reason why it is shown; may be empty
   * @param labels the controllers whose runs it needs
   * @param signals of these, it has as many as its controllers record
   */
  public record Shown(
      RunRow first, String reason, List<String> labels, List<Chart> charts, List<Chart> signals) {}

  private Manifest manifest() {
    return scan.summary().manifest();
  }

  Catalogue catalogue() {
    List<Shown> all = Stream.concat(explained().stream(), driven().stream()).toList();
    return new Catalogue(
        List.of(),
        all.stream().flatMap(each -> each.charts().stream()).toList(),
        all.stream().flatMap(each -> each.signals().stream()).toList());
  }

  private static Chart chart(int number, String id, String caption, Supplier<Plot> plot) {
    return Chart.fixed("case-" + number + "-" + id, caption, plot);
  }

  /** The typical case, if both runs of the usual pair finished it. */
  public Optional<Shown> explained() {
    WhyChoice pair = WhyChoice.of(scan.summary());
    List<String> both = List.of(pair.subject(), pair.baseline());
    int number = pair.typicalCase(scan.charted());
    List<Chart> charts = new ArrayList<>();
    for (WhyChart each : pair.isAlone() ? List.<WhyChart>of() : List.of(WhyChart.values())) {
      charts.add(
          chart(
              number,
              each.id(),
              "The "
                  + scan.summary().leadingEnergy().savingWords()
                  + " in case "
                  + number
                  + ", "
                  + each.aspect()
                  + ". "
                  + each.reading(),
              () ->
                  each.plot(
                      runs.saving(
                          number,
                          pair.subject(),
                          pair.baseline(),
                          scan.summary().leadingEnergy()))));
    }
    if (!pair.isAlone() && manifest().traffic().offers(Need.TRIPS)) {
      Stream.of(TripChart.values()).forEach(each -> charts.add(ofTrips(each, number, pair)));
    }
    return scan.charted().cases().stream()
        .filter(rows -> rows.getFirst().caseNumber() == number)
        .filter(
            rows -> rows.stream().allMatch(row -> row.isOk() || !both.contains(row.controller())))
        .findFirst()
        .map(
            rows ->
                new Shown(
                    rows.getFirst(),
                    pair.aboutTypicalCase(scan.summary()),
                    manifest().controllers(),
                    charts,
                    List.of()));
  }

  private Chart ofTrips(TripChart chart, int number, WhyChoice pair) {
    return chart(
        number,
        chart.id(),
        "The same saving " + chart.aspect() + ". " + chart.reading(),
        () ->
            chart.plot(
                runs.trips(number, pair.subject(), pair.baseline()),
                runs.roads(number, pair.baseline()).getFirst()));
  }

  /**
   * A platoon's worst cases. In other traffic, the least gap is seldom a CAV's doing, so it is the
   * last case, which has the most CAVs in a usual sweep.
   */
  public List<Shown> driven() {
    if (manifest().traffic().offers(Need.FIXED_PLATOON)) {
      return scan.worstCases().stream().map(this::ofWorst).toList();
    }
    return scan.charted().cases().reversed().stream()
        .map(rows -> rows.stream().filter(row -> row.isOk() || row.collided()).toList())
        .filter(rows -> !rows.isEmpty())
        .limit(1)
        .map(
            rows ->
                shown(
                    rows.getFirst(),
                    "",
                    rows.stream().map(RunRow::controller).toList(),
                    true,
                    Vehicles::usual))
        .toList();
  }

  private Shown ofWorst(ResultScan.WorstCase worst) {
    List<String> labels = manifest().controllers();
    List<String> needed = worst.runs().stream().map(RunRow::controller).toList();
    List<String> shown =
        labels.stream()
            .filter(label -> labels.indexOf(label) < MOST_CONTROLLERS || needed.contains(label))
            .toList();
    return shown(
        worst.runs().getFirst(),
        String.join(" ", worst.reasons()),
        shown,
        manifest().vehicles().size() >= LONG_PLATOON,
        all -> closest(worst.first(), all.get(shown.indexOf(needed.getFirst()))));
  }

  /** The follower that came closest, in metres or in seconds; for energy, the first CAV. */
  private static String closest(BuiltInMetric reason, Replay run) {
    ToDoubleFunction<VehicleMetrics> nearness =
        reason == BuiltInMetric.MIN_TTC
            ? VehicleMetrics::minTimeToCollision
            : VehicleMetrics::minGap;
    List<VehicleMetrics> vehicles = run.result().metrics().vehicles();
    return vehicles.stream()
        .filter(each -> reason == BuiltInMetric.ADJUSTED && each.automated())
        .findFirst()
        .or(() -> vehicles.stream().min(Comparator.comparingDouble(nearness)))
        .map(VehicleMetrics::name)
        .orElseGet(() -> Vehicles.usual(List.of(run)));
  }

  private Shown shown(
      RunRow first,
      String reason,
      List<String> labels,
      boolean withDiagrams,
      Function<List<Replay>, String> vehicle) {
    int number = first.caseNumber();
    Supplier<RunPlots> plots =
        () -> {
          List<Replay> all = runs.of(number, labels);
          return new RunPlots(all, manifest().controllers(), vehicle.apply(all));
        };
    TrafficChoice traffic = manifest().traffic();
    boolean lanes = traffic.offers(Need.LANES);
    // A long platoon's waves show from the road, but single cut-ins only from the leader.
    TrajectoryChart diagram =
        traffic.offers(Need.FIXED_PLATOON)
            ? TrajectoryChart.TIME_SPACE
            : TrajectoryChart.diagramOf(traffic);
    List<Chart> charts = new ArrayList<>();
    for (String label : labels.stream().limit(withDiagrams ? MOST_DIAGRAMS : 0).toList()) {
      charts.add(
          chart(
              number,
              "time-space-" + (charts.size() + 1),
              "Where the cars are "
                  + (lanes
                      ? "in the busiest lane"
                      : diagram == TrajectoryChart.FORMATION ? "behind the leader" : "on the road")
                  + " in case "
                  + number
                  + ", coloured by their speed. A "
                  + (traffic.offers(Need.TRIPS) ? "queue or a " : "")
                  + "stop-and-go wave is a dark band. The CAVs are the same vehicles under every controller.",
              () -> diagram.plot(plots.get(), label, label)));
    }
    charts.add(
        chart(
            number,
            "speed",
            "One vehicle's speed in case "
                + number
                + ", with each controller. Triangles mark steps in which the guard capped a command, and crosses those without a command. A star marks a collision.",
            () -> plots.get().speed()));
    charts.add(
        chart(
            number,
            "gap",
            "Its gap to the vehicle ahead. If a controller has a gap band, grey dashed lines show it."
                + (lanes
                    ? " A jump is a change of lanes, by this vehicle or by another."
                    : traffic.offers(Need.FIXED_PLATOON)
                        ? ""
                        : " A jump is a cut-in or a cut-out."),
            () -> plots.get().gap()));
    charts.add(
        chart(
            number,
            "energy",
            "The energy that the measured vehicles have used since measuring began. It is not adjusted, so it falls while they recover energy.",
            () -> plots.get().energy()));
    return new Shown(first, reason, labels, charts, signals(number, plots));
  }

  private static List<Chart> signals(int number, Supplier<RunPlots> plots) {
    return IntStream.range(0, MOST_SIGNALS)
        .mapToObj(
            place ->
                chart(
                    number,
                    "signal-" + (place + 1),
                    "A signal that the controller recorded.",
                    () -> new SignalPlots(plots.get()).at(place)))
        .toList();
  }
}
