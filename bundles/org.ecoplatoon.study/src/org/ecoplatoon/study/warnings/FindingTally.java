package org.ecoplatoon.study.warnings;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts warnings by code and controller, and keeps the worst of each. */
public final class FindingTally {
  private final List<String> labels;
  private final Map<List<String>, Count> counts = new LinkedHashMap<>();

  private record Count(String controller, int runs, int worstCase, Warning worst) {
    Count plus(Count other) {
      Count worse = other.worst.severity() > worst.severity() ? other : this;
      return new Count(controller, runs + other.runs, worse.worstCase, worse.worst);
    }
  }

  public FindingTally(List<String> labels) {
    this.labels = labels;
  }

  public void add(int caseNumber, String controller, Warning warning) {
    add(caseNumber, 1, controller, warning);
  }

  /** For several runs, of which that case is the first. */
  void add(int caseNumber, int runs, String controller, Warning warning) {
    counts.merge(
        List.of(warning.code(), controller),
        new Count(controller, runs, caseNumber, warning),
        Count::plus);
  }

  /** Causes come before their effects, and the controllers in the order of the study. */
  public List<Finding> findings() {
    return counts.values().stream()
        .map(
            each ->
                new Finding(
                    each.worst.code(),
                    each.controller,
                    each.runs,
                    each.worstCase,
                    each.worst.message()))
        .sorted(
            Comparator.comparingInt((Finding each) -> WarningKind.rankOf(each.code()))
                .thenComparingInt(each -> labels.indexOf(each.controller())))
        .toList();
  }
}
