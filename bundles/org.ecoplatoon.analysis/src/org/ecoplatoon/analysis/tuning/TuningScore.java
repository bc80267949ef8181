package org.ecoplatoon.analysis.tuning;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.warnings.Finding;

/**
 * A controller over a set of cases. Means cover the runs that finished.
 *
 * @param equalSpeedEnergy in kJ/km; NaN without a leader
 * @param adjustedEnergy in kJ/km
 * @param bandExcess in m; NaN without a band
 * @param guardShare of all steps, or where CAVs come and go, of the steps that each was controlled
 * @param unfinished runs that collided or failed
 * @param trouble the message of the first such run, or empty
 * @param warnings why the figures may not mean what they seem: paragraphs that start with a code
 * @param cases how many were run
 */
public record TuningScore(
    double equalSpeedEnergy,
    double adjustedEnergy,
    double timeGap,
    double bandExcess,
    double minGap,
    double guardShare,
    TrafficCost traffic,
    int unfinished,
    String trouble,
    List<String> warnings,
    int cases) {

  /** {@code humans} has the same cases without a controller, or is empty if there are no trips. */
  static TuningScore of(List<RunResult> runs, List<RunMetrics> humans, List<Finding> warnings) {
    List<Integer> places =
        IntStream.range(0, runs.size())
            .filter(i -> runs.get(i).status() == RunResult.Status.OK)
            .boxed()
            .toList();
    List<RunMetrics> finished = places.stream().map(i -> runs.get(i).metrics()).toList();
    return new TuningScore(
        mean(finished, RunMetrics::equalSpeedJoulesPerMetre),
        mean(finished, RunMetrics::adjustedJoulesPerMetre),
        mean(finished, RunMetrics::meanTimeGap),
        mean(finished, RunMetrics::bandExcess),
        runs.stream()
            .mapToDouble(run -> run.metrics().minGap())
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN),
        mean(finished, run -> run.guarded().count()) / mean(finished, run -> run.guarded().outOf()),
        humans.isEmpty()
            ? TrafficCost.UNKNOWN
            : TrafficCost.of(finished, places.stream().map(humans::get).toList()),
        runs.size() - finished.size(),
        runs.stream()
            .map(RunResult::message)
            .filter(message -> !message.isEmpty())
            .findFirst()
            .map(Wording::printable)
            .orElse(""),
        Finding.paragraphs(warnings, runs.size()),
        runs.size());
  }

  /** In kJ/km. */
  public double energy(LeadingEnergy which) {
    return switch (which) {
      case EQUAL_SPEED -> equalSpeedEnergy;
      case ADJUSTED -> adjustedEnergy;
    };
  }

  /** Those of its warnings, in their order. */
  public List<String> codes() {
    return warnings.stream().map(TuningScore::codeOf).toList();
  }

  public static String codeOf(String warning) {
    return warning.split(" ", 2)[0];
  }

  /** Whether its cost to the traffic is known. */
  public boolean hasTrips() {
    return !Double.isNaN(traffic.extraTime());
  }

  private static double mean(List<RunMetrics> runs, ToDoubleFunction<RunMetrics> figure) {
    return runs.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
