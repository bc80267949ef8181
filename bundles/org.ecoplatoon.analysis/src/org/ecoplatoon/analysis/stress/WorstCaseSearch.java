package org.ecoplatoon.analysis.stress;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.analysis.search.BoxSearch;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Seeds;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.RunPool;

/**
 * Samples the ranges, pushes the worst sample to their ends, refines it, and tries it with other
 * seeds and cases. What it tries depends on the seed alone, and not on the number of jobs.
 */
public final class WorstCaseSearch {
  private static final double SAMPLED = 0.35;
  private static final double REDRAWN = 0.1;

  /** The chance that a harsh sample has a factor at its harsh end. */
  private static final double HARSH = 0.7;

  /** So many cases are in memory at a time. */
  private static final int BATCH = 64;

  private final StressPlan test;
  private final List<Factor> gradual;
  private final RunPool pool;
  private final Progress progress;
  private final Random random;
  private final Map<Point, Trial> trials = new LinkedHashMap<>();

  private WorstCaseSearch(StressPlan test, RunPool pool, Progress progress) {
    this.test = test;
    this.pool = pool;
    this.progress = progress;
    gradual = test.factors().stream().filter(Factor::isGradual).toList();
    random = Seeds.random(test.plan().copyOfStudy().getSeed(), "stress");
  }

  /**
   * Returns the trials in their order. Throws CancellationException if the progress asks for it.
   */
  public static List<Trial> run(StressPlan test, int jobs, Progress progress) {
    try (var pool = new RunPool(jobs, test.plan().timeout())) {
      var search = new WorstCaseSearch(test, pool, progress);
      search.sample();
      if (search.trials.values().stream().anyMatch(each -> each.result().status().hasFigures())) {
        search.pushToEnds();
        search.refine();
        search.redraw();
      }
      progress.report(search.trials.size(), search.trials.size());
      return List.copyOf(search.trials.values());
    }
  }

  /** The study's own values, the harsh corner in its cases, and then random points. */
  private void sample() {
    int count = (int) Math.ceil(SAMPLED * test.trials());
    List<Point> points = new ArrayList<>(List.of(test.point(1, Factor::nearestToOwn)));
    int cases = test.plan().cases();
    for (int i = 0; i < Math.min(cases, count / 2 + 1); i++) {
      points.add(test.point(cases <= count / 2 ? i + 1 : anyCase(), Factor::harshest));
    }
    while (points.size() < count) {
      double harsh = points.size() % 2 * HARSH;
      points.add(
          test.point(
              anyCase(),
              each ->
                  each.isGradual() && random.nextDouble() < harsh
                      ? each.harshest()
                      : anyValue(each)));
    }
    tryAll(points);
  }

  private int anyCase() {
    return 1 + random.nextInt(test.plan().cases());
  }

  private String anyValue(Factor factor) {
    return factor.range().valueAt(random.nextDouble());
  }

  /** A worst case tends to lie on the edge, which a random search reaches slowly. */
  private void pushToEnds() {
    Trial start = leastMargin(trials.values());
    Function<Factor, List<Point>> ends =
        each ->
            Stream.of(0, 1)
                .map(share -> start.point().with(each, each.range().valueAt(share)))
                .toList();
    tryAll(gradual.stream().map(ends).flatMap(List::stream).toList());
    Point together = start.point();
    for (Factor each : gradual) {
      List<Trial> rivals = new ArrayList<>(List.of(start));
      rivals.addAll(tryAll(ends.apply(each)));
      together = together.with(each, leastMargin(rivals).point().valueOf(each));
    }
    tryAll(List.of(together));
  }

  private void refine() {
    int left = (int) ((1 - REDRAWN) * test.trials()) - trials.size();
    if (gradual.isEmpty() || left < 1) {
      return;
    }
    Point start = leastMargin(trials.values()).point();
    BoxSearch.minimise(
        shares -> {
          Point point = start;
          for (int i = 0; i < shares.length; i++) {
            point = point.with(gradual.get(i), gradual.get(i).range().valueAt(shares[i]));
          }
          return tryAll(List.of(point)).getFirst().margin();
        },
        gradual.stream().mapToDouble(each -> each.range().shareOf(start.valueOf(each))).toArray(),
        left,
        random.nextLong());
  }

  private void redraw() {
    Point worst = leastMargin(trials.values()).point();
    tryAll(
        IntStream.range(trials.size(), test.trials())
            .mapToObj(
                i ->
                    test.point(
                        i % 2 == 0 ? worst.caseNumber() : anyCase(),
                        each -> each.isGradual() ? worst.valueOf(each) : anyValue(each)))
            .toList());
  }

  private static Trial leastMargin(Collection<Trial> among) {
    return Collections.min(among, Comparator.comparingDouble(Trial::margin));
  }

  /** Runs those that are new while trials are left, and returns the trials of all that have one. */
  private List<Trial> tryAll(List<Point> wanted) {
    List<Point> points = wanted.stream().map(test::feasible).distinct().toList();
    List<Point> fresh =
        points.stream()
            .filter(each -> !trials.containsKey(each))
            .limit(test.trials() - trials.size())
            .toList();
    for (int first = 0; first < fresh.size(); first += BATCH) {
      for (Supplier<Trial> pending :
          fresh.subList(first, Math.min(fresh.size(), first + BATCH)).stream()
              .map(this::submit)
              .toList()) {
        Trial trial = pending.get();
        trials.put(trial.point(), trial);
        progress.report(trials.size(), test.trials());
      }
    }
    return points.stream().flatMap(each -> Stream.ofNullable(trials.get(each))).toList();
  }

  private Supplier<Trial> submit(Point point) {
    try {
      Case one = test.caseAt(point);
      var watch = new TrialWatch(one.scenario(), test.brakingTime(point));
      Future<RunResult> run = pool.submit(one.scenario(), one.controllers().getFirst(), watch);
      return () -> watch.judge(point, pool.await(run, progress::isCancelled).withLog(""));
    } catch (InputException refusal) {
      RunResult failed = RunResult.failed(String.valueOf(refusal.getMessage()));
      return () -> new Trial(point, Trial.Outcome.INVALID, "", failed, false);
    }
  }
}
