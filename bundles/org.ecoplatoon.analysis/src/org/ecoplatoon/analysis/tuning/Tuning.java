package org.ecoplatoon.analysis.tuning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.Seeds;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.RunPool;

/**
 * Gives every controller the same search under each set of limits. The test cases are run only
 * after a controller's values have been chosen.
 *
 * @param ranges by label; a controller without any is only measured
 * @param evaluations for each controller and set of limits
 */
public record Tuning(
    StudyPlan plan,
    Map<String, List<SearchRange>> ranges,
    CaseSet training,
    CaseSet testing,
    List<TuningLimits> limits,
    int evaluations) {
  /**
   * One point of a controller's frontier.
   *
   * @param limits empty for the values that the study gives
   */
  public record Point(
      String label,
      boolean previewed,
      Optional<TuningLimits> limits,
      Map<String, String> values,
      TuningScore training,
      TuningScore test) {
    /** Whether the search found nothing within its limits. */
    public boolean missesLimits() {
      return limits.isPresent() && !limits.get().areKeptBy(training);
    }
  }

  public long trials() {
    return ranges.values().stream().filter(each -> !each.isEmpty()).count()
        * limits.size()
        * evaluations;
  }

  /**
   * {@code finished} receives each controller's points as soon as they are known. Before the first
   * trial it receives none, so that a folder that cannot be written costs no search.
   */
  public void run(int jobs, Progress progress, Consumer<List<Point>> finished) {

    var done = new AtomicLong();
    try (var pool = new RunPool(jobs, plan.timeout())) {
      List<RunMetrics> trainingHumans = training.runHumans(pool, progress::isCancelled);
      List<RunMetrics> testHumans = testing.runHumans(pool, progress::isCancelled);
      finished.accept(List.of());
      ranges.forEach(
          (label, own) -> {
            var search =
                new ParameterSearch(
                    own,
                    training.controller(label).settings(),
                    values ->
                        training.score(label, values, trainingHumans, pool, progress::isCancelled));
            List<TuningLimits> searched = own.isEmpty() ? List.of() : limits;
            for (TuningLimits each : searched) {
              long end = done.get() + evaluations;
              search.search(
                  each,
                  evaluations,
                  Seeds.derive(plan.copyOfStudy().getSeed(), "search " + each.timeGap()),
                  () -> progress.report(done.incrementAndGet(), trials()));
              done.set(end);
            }
            finished.accept(
                measure(
                    label,
                    search,
                    searched,
                    values ->
                        testing.score(label, values, testHumans, pool, progress::isCancelled)));
          });
    }
  }

  private List<Point> measure(
      String label,
      ParameterSearch search,
      List<TuningLimits> searched,
      Function<Map<String, String>, TuningScore> test) {
    Map<Map<String, String>, TuningScore> tested = new HashMap<>();
    return Stream.concat(
            Stream.of(Optional.<TuningLimits>empty()), searched.stream().map(Optional::of))
        .map(
            each -> {
              Map<String, String> values = each.map(search::best).orElse(search.given());
              return new Point(
                  label,
                  plan.previewed().contains(label),
                  each,
                  values,
                  search.score(values),
                  tested.computeIfAbsent(values, test));
            })
        .toList();
  }
}
