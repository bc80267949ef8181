package org.ecoplatoon.report.page;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.PlatoonPlots;
import org.ecoplatoon.report.RunPlots;
import org.ecoplatoon.report.SignalPlots;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.simulation.VehicleMetrics;
import org.ecoplatoon.study.run.Replay;

/** The report's section on the worst cases, with their trajectories. */
record WorstCases(HtmlPage page, ResultFolder folder, Consumer<String> warn) {
  /** As many as the palette has colours. */
  private static final int MOST_CONTROLLERS = 12;

  /** From this many followers on, waves matter more than any one car. */
  private static final int LONG_PLATOON = 12;

  private static final int MOST_DIAGRAMS = 4;
  private static final int MOST_SIGNALS = 4;

  /** {@code replays} throws InputException for a case that it cannot give. */
  void add(ResultScan.WorstCase worst, IntFunction<List<Replay>> replays) {
    var figures = new ReplayedFigures(page, folder, warn);
    page.heading(figures.title(worst.runs().getFirst()));
    page.paragraph(String.join(" ", worst.reasons()));
    try {
      addFigures(figures, worst, replays.apply(worst.number()));
    } catch (InputException fault) {
      figures.keepEarlier(
          worst.number(), captions(worst.number()), String.valueOf(fault.getMessage()));
    }
  }

  private int diagrams() {
    return folder.manifest().vehicles().size() < LONG_PLATOON
        ? 0
        : Math.min(MOST_DIAGRAMS, folder.manifest().controllers().size());
  }

  private Map<String, String> captions(int number) {
    Map<String, String> captions = new LinkedHashMap<>();
    for (int i = 1; i <= diagrams(); i++) {
      captions.put(
          "time-space-" + i,
          "Where the cars are on the road in case "
              + number
              + ", coloured by their speed. A stop-and-go wave is a dark band.");
    }
    captions.put(
        "speed",
        "One follower's speed in case "
            + number
            + ", with each controller. Triangles mark steps in which the guard capped a command, and crosses those without a command.");
    captions.put(
        "gap",
        "That follower's gap to the vehicle ahead. If a controller has a gap band, grey dashed lines show it.");
    captions.put(
        "energy",
        "The energy that the measured followers have used since measuring began. It is not adjusted, so it falls while they recover energy.");
    return captions;
  }

  private void addFigures(
      ReplayedFigures figures, ResultScan.WorstCase worst, List<Replay> replays) {
    List<String> labels = folder.manifest().controllers();

    Set<String> needed = worst.runs().stream().map(RunRow::controller).collect(Collectors.toSet());
    List<Replay> shown =
        replays.stream()
            .filter(
                each ->
                    labels.indexOf(each.label()) < MOST_CONTROLLERS
                        || needed.contains(each.label()))
            .toList();
    figures.requireAsStored(shown);
    var plots = new RunPlots(shown, labels, follower(worst, replays));

    Map<String, Plot> byId =
        new HashMap<>(Map.of("speed", plots.speed(), "gap", plots.gap(), "energy", plots.energy()));
    for (int i = 0; i < diagrams(); i++) {
      byId.put("time-space-" + (i + 1), new PlatoonPlots(replays.get(i), shown).timeSpace());
    }
    captions(worst.number())
        .forEach(
            (id, caption) ->
                page.figure(
                    ReplayedFigures.name(worst.number(), id),
                    Objects.requireNonNull(byId.get(id)),
                    caption));
    List<Signal> signals = SignalPlots.signalsOf(shown);
    for (int i = 0; i < Math.min(MOST_SIGNALS, signals.size()); i++) {
      page.figure(
          ReplayedFigures.name(worst.number(), "signal-" + (i + 1)),
          new SignalPlots(plots).of(signals.get(i)),
          "A signal that the controller recorded.");
    }
  }

  /** The one that came closest, in metres or in seconds; for energy, the first CAV. */
  private int follower(ResultScan.WorstCase worst, List<Replay> replays) {
    Replay run =
        replays.get(folder.manifest().controllers().indexOf(worst.runs().getFirst().controller()));
    PlatoonLayout layout = run.scenario().platoon().layout();
    if (worst.first() == BuiltInMetric.ADJUSTED && layout.cavs() > 0) {
      return layout.followerOf(0);
    }
    List<VehicleMetrics> vehicles = run.result().metrics().vehicles();
    ToDoubleFunction<VehicleMetrics> nearness =
        worst.first() == BuiltInMetric.MIN_TTC
            ? VehicleMetrics::minTimeToCollision
            : VehicleMetrics::minGap;
    return IntStream.range(0, vehicles.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> nearness.applyAsDouble(vehicles.get(i))))
        .orElse(0);
  }
}
