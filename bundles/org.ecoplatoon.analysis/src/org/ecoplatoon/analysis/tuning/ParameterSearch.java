package org.ecoplatoon.analysis.tuning;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ecoplatoon.analysis.search.BoxSearch;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.results.LeadingEnergy;

/** CMA-ES over one controller's ranges. Every trial is kept, and serves every later limit too. */
final class ParameterSearch {
  private final List<SearchRange> ranges;
  private final Map<String, String> given = new LinkedHashMap<>();
  private final LeadingEnergy objective;
  private final Function<Map<String, String>, TuningScore> scorer;
  private final Map<Map<String, String>, TuningScore> trials = new LinkedHashMap<>();
  private final double usualEnergy;

  /** Scores the values that it starts from. */
  ParameterSearch(
      List<SearchRange> ranges,
      Settings start,
      LeadingEnergy objective,
      Function<Map<String, String>, TuningScore> scorer) {
    this.ranges = ranges;
    this.objective = objective;
    this.scorer = scorer;
    ranges.forEach(
        range ->
            given.put(
                range.parameter().name(),
                Objects.requireNonNull(start.asText().get(range.parameter().name()))));
    double energy = Math.abs(score(given).energy(objective));
    usualEnergy = energy > 0 ? energy : 500;
  }

  Map<String, String> given() {
    return given;
  }

  TuningScore score(Map<String, String> values) {
    return trials.computeIfAbsent(values, scorer);
  }

  /** Starts from the best trial so far. */
  void search(TuningLimits limits, int evaluations, long seed, Runnable afterEach) {
    Map<String, String> best =
        Collections.min(
            trials.keySet(), Comparator.comparingDouble(values -> cost(values, limits)));
    double[] start =
        ranges.stream()
            .mapToDouble(
                range -> range.shareOf(Objects.requireNonNull(best.get(range.parameter().name()))))
            .toArray();
    BoxSearch.minimise(
        shares -> {
          afterEach.run();
          return cost(valuesAt(shares), limits);
        },
        start,
        evaluations,
        seed);
  }

  /** The least energy within the limits, or else the trial that comes nearest to them. */
  Map<String, String> best(TuningLimits limits) {
    return Collections.min(
        trials.keySet(),
        Comparator.<Map<String, String>>comparingDouble(values -> limits.penalty(score(values)))
            .thenComparingDouble(values -> score(values).energy(objective)));
  }

  private double cost(Map<String, String> values, TuningLimits limits) {
    TuningScore score = score(values);
    return (Double.isFinite(score.energy(objective)) ? score.energy(objective) / usualEnergy : 1)
        + limits.penalty(score);
  }

  private Map<String, String> valuesAt(double[] shares) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < shares.length; i++) {
      values.put(ranges.get(i).parameter().name(), ranges.get(i).valueAt(shares[i]));
    }
    return values;
  }
}
