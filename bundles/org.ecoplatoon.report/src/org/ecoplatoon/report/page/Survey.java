package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.study.result.Figure;
import org.ecoplatoon.study.result.LoadedResult;
import org.ecoplatoon.study.result.Manifest;
import org.ecoplatoon.study.result.ResultFolder;
import org.ecoplatoon.study.result.RunRow;
import org.ecoplatoon.study.result.Summary;

/** All that a report needs of a result, from one pass over its rows and in bounded memory. */
final class Survey {
  private static final int MOST_CHARTED_RUNS = 50_000;
  private static final int MOST_TROUBLES = 20;

  private final Summary summary;
  private final List<Tally> tallies;
  private final List<List<RunRow>> charted = new ArrayList<>();
  private final List<RunRow> troubles = new ArrayList<>();
  private final Extreme mostEnergy = new Extreme();
  private final ResultFolder folder;

  /**
   * A case worth looking at, and the runs that make it so.
   *
   * @param first the measure of the first reason
   */
  record WorstCase(int number, Figure first, List<RunRow> runs, List<String> reasons) {}

  Survey(ResultFolder folder) {
    this.folder = folder;
    Manifest manifest = folder.manifest();
    summary = new Summary(manifest);
    tallies = Stream.generate(Tally::new).limit(manifest.controllers().size()).toList();
    double share = (double) MOST_CHARTED_RUNS / manifest.cases() / tallies.size();
    // At random, since every nth case could be one slice of the sweep.
    var random = new Random(manifest.seed());
    folder.forEachCase(
        runs -> {
          add(runs);
          if (random.nextDouble() < share) {
            charted.add(runs);
          }
        });
  }

  private void add(List<RunRow> runs) {
    summary.add(runs);
    for (int i = 0; i < runs.size(); i++) {
      tallies.get(i).add(runs.get(i), runs.getFirst());
      if (!runs.get(i).isOk() && troubles.size() < MOST_TROUBLES) {
        troubles.add(runs.get(i));
      }
    }
    if (runs.getFirst().isOk()) {
      mostEnergy.offer(-runs.getFirst().get(Figure.ADJUSTED), runs.getFirst());
    }
  }

  Summary summary() {
    return summary;
  }

  /** All cases, or of a very large result a sample. */
  LoadedResult charted() {
    return new LoadedResult(folder, charted, summary);
  }

  Tally tally(int controller) {
    return tallies.get(controller);
  }

  /** The first runs that collided or failed. */
  List<RunRow> troubles() {
    return troubles;
  }

  /** Those of the least gap, the least time to collision and the least saving. */
  Collection<WorstCase> worstCases() {
    Map<Integer, WorstCase> cases = new LinkedHashMap<>();
    String first = folder.manifest().controllers().getFirst();
    Extreme gap = least(each -> each.gap);
    note(
        cases,
        gap,
        Figure.MIN_GAP,
        run ->
            run.collided()
                ? run.controller() + " collided: " + run.message()
                : describe("The least gap", gap, " m, with ", run));
    Extreme time = least(each -> each.timeToCollision);
    note(
        cases,
        time,
        Figure.MIN_TTC,
        run -> describe("The least time to collision", time, " s, with ", run));
    Extreme saving = least(each -> each.leastSaving);
    note(
        cases,
        saving,
        Figure.ADJUSTED,
        run -> describe("The least adjusted saving of " + first, saving, "%, on ", run));
    if (saving.run().isEmpty()) {
      note(cases, mostEnergy, Figure.ADJUSTED, run -> "The most adjusted energy of " + first + ".");
    }
    return cases.values();
  }

  /** Not of a bound, which would always be the one that the least is saved on. */
  private Extreme least(Function<Tally, Extreme> measure) {
    Manifest manifest = folder.manifest();
    return IntStream.range(0, tallies.size())
        .filter(i -> !manifest.bounds().contains(manifest.controllers().get(i)))
        .mapToObj(i -> measure.apply(tallies.get(i)))
        .min(Comparator.comparingDouble(Extreme::value))
        .orElseGet(Extreme::new);
  }

  private static String describe(String measure, Extreme extreme, String unitAndLink, RunRow run) {
    return measure
        + ": "
        + Comparison.number(extreme.value(), 2)
        + unitAndLink
        + run.controller()
        + ".";
  }

  private static void note(
      Map<Integer, WorstCase> cases,
      Extreme extreme,
      Figure first,
      Function<RunRow, String> reason) {
    if (extreme.run().isEmpty()) {
      return;
    }
    RunRow run = extreme.run().get();
    WorstCase worst =
        cases.computeIfAbsent(
            run.caseNumber(),
            number -> new WorstCase(number, first, new ArrayList<>(), new ArrayList<>()));
    worst.runs().add(run);
    worst.reasons().add(reason.apply(run));
  }
}
