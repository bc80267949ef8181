package org.ecoplatoon.results.statistics;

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
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;

/** All that a report needs of a result, from one pass over its rows and in bounded memory. */
public final class ResultScan {
  private static final int MOST_CHARTED_RUNS = 50_000;
  private static final int MOST_TROUBLES = 20;

  private final Summary summary;
  private final List<ControllerDetails> details;
  private final List<List<RunRow>> charted = new ArrayList<>();
  private final List<RunRow> troubles = new ArrayList<>();
  private final RunningMinimum mostEnergy = new RunningMinimum();
  private final ResultFolder folder;

  /**
   * A case worth looking at, and the runs that make it so.
   *
   * @param first the measure of the first reason
   */
  public record WorstCase(
      int number, BuiltInMetric first, List<RunRow> runs, List<String> reasons) {}

  public ResultScan(ResultFolder folder) {
    this.folder = folder;
    Manifest manifest = folder.manifest();
    summary = new Summary(folder);
    details = Stream.generate(ControllerDetails::new).limit(manifest.controllers().size()).toList();
    double share = (double) MOST_CHARTED_RUNS / manifest.cases() / details.size();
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
      details
          .get(i)
          .add(
              runs.get(i),
              summary.pairing().subject(runs, i),
              summary.pairing().baseline(runs, i),
              summary.leadingEnergy());
      if (runs.get(i).isTrouble() && troubles.size() < MOST_TROUBLES) {
        troubles.add(runs.get(i));
      }
    }
    if (runs.getFirst().isOk()) {
      mostEnergy.offer(-summary.leadingEnergy().of(runs.getFirst()), runs.getFirst());
    }
  }

  public Summary summary() {
    return summary;
  }

  /** All cases, or of a very large result a sample. */
  public LoadedResult charted() {
    return new LoadedResult(folder, charted, summary);
  }

  public ControllerDetails details(int controller) {
    return details.get(controller);
  }

  /** The first runs that collided or failed. */
  public List<RunRow> troubles() {
    return troubles;
  }

  /** Those of the least gap, the least time to collision and the least saving. */
  public Collection<WorstCase> worstCases() {
    Map<Integer, WorstCase> cases = new LinkedHashMap<>();
    String first = folder.manifest().controllers().getFirst();
    RunningMinimum gap = least(each -> each.gap);
    note(
        cases,
        gap,
        BuiltInMetric.MIN_GAP,
        run ->
            run.collided()
                ? run.controller() + " collided: " + run.message()
                : describe("The least gap", gap, " m, with ", run));
    RunningMinimum time = least(each -> each.timeToCollision);
    note(
        cases,
        time,
        BuiltInMetric.MIN_TTC,
        run -> describe("The least time to collision", time, " s, with ", run));
    String anchor = folder.manifest().controllers().get(summary.pairing().anchor());
    RunningMinimum saving = least(each -> each.leastSaving);
    note(
        cases,
        saving,
        BuiltInMetric.ADJUSTED,
        run ->
            describe(
                "The least "
                    + summary.leadingEnergy().savingWords()
                    + " "
                    + (summary.pairing().anchorIsBaseline() ? "on " : "of ")
                    + anchor,
                saving,
                summary.pairing().anchorIsBaseline() ? "%, with " : "%, on ",
                run));
    if (saving.run().isEmpty()) {
      note(
          cases,
          mostEnergy,
          BuiltInMetric.ADJUSTED,
          run -> "The most " + summary.leadingEnergy().words() + " of " + first + ".");
    }
    return cases.values();
  }

  /** Not of a bound, which would always be the one that the least is saved on. */
  private RunningMinimum least(Function<ControllerDetails, RunningMinimum> measure) {
    Manifest manifest = folder.manifest();
    return IntStream.range(0, details.size())
        .filter(i -> !manifest.bounds().contains(manifest.controllers().get(i)))
        .mapToObj(i -> measure.apply(details.get(i)))
        .min(Comparator.comparingDouble(RunningMinimum::value))
        .orElseGet(RunningMinimum::new);
  }

  private static String describe(
      String measure, RunningMinimum extreme, String unitAndLink, RunRow run) {
    return measure
        + ": "
        + Decimals.format(extreme.value(), 2)
        + unitAndLink
        + run.controller()
        + ".";
  }

  private static void note(
      Map<Integer, WorstCase> cases,
      RunningMinimum extreme,
      BuiltInMetric first,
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
