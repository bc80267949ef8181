package org.ecoplatoon.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.report.road.Corridor;
import org.ecoplatoon.report.road.RoadPlots;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.run.Replay;

/** The report's section on one case in SUMO: its busiest lane, and one CAV. */
record RoadSection(HtmlPage page, LoadedResult result, Consumer<String> warn) {
  private static final int MOST_DIAGRAMS = 4;

  /** {@code replays} throws InputException for a case that it cannot give. */
  void add(IntFunction<List<Replay>> replays) {
    // The last case has the most CAVs in a usual sweep.
    Optional<RunRow> last =
        result.cases().reversed().stream()
            .filter(runs -> runs.stream().anyMatch(each -> each.isOk() || each.collided()))
            .map(List::getFirst)
            .findFirst();
    if (last.isEmpty()) {
      return;
    }
    int number = last.get().caseNumber();
    var figures = new ReplayedFigures(page, result.folder(), warn);
    page.section("On the road");
    page.heading(figures.title(last.get()));
    try {
      List<Replay> runs =
          replays.apply(number).stream().filter(run -> run.result().status().hasFigures()).toList();
      figures.requireAsStored(runs);
      plots(new RoadPlots(runs, result.labels()))
          .forEach(
              (id, plot) ->
                  page.figure(
                      ReplayedFigures.name(number, id), plot, captions().getOrDefault(id, "")));
    } catch (InputException fault) {
      figures.keepEarlier(number, captions(), String.valueOf(fault.getMessage()));
    }
  }

  private static Map<String, String> captions() {
    Map<String, String> captions = new LinkedHashMap<>();
    for (int i = 1; i <= MOST_DIAGRAMS; i++) {
      captions.put(
          "time-space-" + i,
          "The vehicles in the busiest lane, coloured by their speed. A jam is a dark band.");
    }
    captions.put("speed", "One CAV's speed, with each controller.");
    captions.put(
        "gap",
        "Its gap to the vehicle ahead. A jump is a change of lanes, by the CAV or by another vehicle.");
    return captions;
  }

  private static Map<String, Plot> plots(RoadPlots plots) {
    Map<String, Plot> byId = new LinkedHashMap<>();
    List<Replay> runs = plots.runs();
    for (Corridor busiest :
        runs.stream().limit(1).flatMap(run -> Corridor.of(run.road()).stream().limit(1)).toList()) {
      for (int i = 0; i < Math.min(MOST_DIAGRAMS, runs.size()); i++) {
        byId.put("time-space-" + (i + 1), plots.timeSpace(runs.get(i), busiest));
      }
    }
    plots
        .typicalCav()
        .ifPresent(
            cav ->
                Stream.of(RoadPlots.SPEED, RoadPlots.GAP)
                    .forEach(trace -> byId.put(trace.id(), plots.ofCav(cav, trace))));
    return byId;
  }
}
