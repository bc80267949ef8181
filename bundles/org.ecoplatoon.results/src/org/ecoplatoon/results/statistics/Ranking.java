package org.ecoplatoon.results.statistics;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The controllers of a result, by how much their pairs with the anchor save.
 *
 * @param groups the settings that count
 */
public record Ranking(Summary summary, List<CaseGroup> groups) {
  /** Over all settings. */
  public Ranking(Summary summary) {
    this(summary, summary.groups());
  }

  /** A pair's results over the settings. {@code best} counts those in which no pair saves more. */
  public record Tally(int less, int more, int open, int best) {}

  /**
   * The controller whose pair with the anchor saves most, preferably one whose runs are all sound.
   * Empty if no pair has finished.
   */
  public Optional<Integer> leading() {
    List<Integer> ranked = ranked();
    return ranked.stream()
        .filter(i -> !controller(i).isDoubtful())
        .findFirst()
        .or(() -> ranked.stream().findFirst());
  }

  /**
   * From the pair that saves most down. A bound is left out, unless there is nothing else to
   * compare.
   */
  public List<Integer> ranked() {
    List<Integer> paired =
        IntStream.range(0, summary.controllers().size())
            .filter(
                i ->
                    i != summary.pairing().anchor()
                        && summary.controllers().get(i).saving().pairs() > 0)
            .boxed()
            .toList();
    List<Integer> real =
        paired.stream()
            .filter(i -> !summary.manifest().bounds().contains(controller(i).label()))
            .toList();
    List<Integer> rivals = real.isEmpty() ? paired : real;
    Map<Integer, Tally> tallies =
        rivals.stream().collect(Collectors.toMap(i -> i, i -> tally(i, rivals)));
    Comparator<Tally> bySettings =
        Comparator.<Tally>comparingInt(each -> each.more() - each.less())
            .thenComparingInt(each -> -each.best());
    return rivals.stream()
        .sorted(
            summary.isVaried()
                ? Comparator.comparing(tallies::get, bySettings)
                : Comparator.<Integer>comparingDouble(i -> -controller(i).saving().percent()))
        .toList();
  }

  public Tally tally(int pair, List<Integer> rivals) {
    List<Estimate> savings =
        groups.stream()
            .map(group -> saving(group, pair))
            .filter(each -> !Double.isNaN(each.value()))
            .toList();
    int less = (int) savings.stream().filter(Estimate::isAboveZero).count();
    int more = (int) savings.stream().filter(Estimate::isBelowZero).count();
    int best =
        (int)
            groups.stream()
                .filter(
                    group ->
                        rivals.stream()
                            .noneMatch(i -> saving(group, i).value() > saving(group, pair).value()))
                .count();
    return new Tally(less, more, savings.size() - less - more, best);
  }

  /** Those of a pair, in percent, over the settings that have one. */
  public DoubleSummaryStatistics savings(int pair) {
    return groups.stream()
        .mapToDouble(group -> saving(group, pair).value())
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private ControllerSummary controller(int place) {
    return summary.controllers().get(place);
  }

  public static Estimate saving(CaseGroup group, int pair) {
    return group.controllers().get(pair).saving().estimate();
  }
}
