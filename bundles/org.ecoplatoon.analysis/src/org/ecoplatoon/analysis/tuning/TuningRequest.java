package org.ecoplatoon.analysis.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.study.StudyPlan;

/**
 * What a user asks of a search.
 *
 * @param searched as {@link SearchRange#of} reads them
 * @param timeGaps limits in s, with one search for each; none for a search without a limit
 * @param bandExcess in m; may be infinite
 * @param traffic the most that a trial may cost, where vehicles enter and leave
 */
public record TuningRequest(
    List<String> searched,
    List<Double> timeGaps,
    double guardShare,
    double bandExcess,
    TrafficCost traffic,
    int trainingCases,
    int testCases,
    int evaluations) {

  /**
   * Chooses the ranges and the cases. It runs nothing.
   *
   * @param other the study of the training cases, if that is another one
   * @throws InputException if there is nothing to search, or a request is wrong
   */
  public Tuning prepare(StudyPlan plan, Optional<StudyPlan> other, Consumer<Message> warnings) {
    if (!plan.copyOfStudy().getMetrics().isEmpty()) {
      warnings.accept(
          Message.of(
              "tune neither uses nor reports the study's metrics. To get them, run the study with the tuned values."));
    }
    Map<String, List<SearchRange>> ranges = SearchRange.of(plan, searched);
    if (ranges.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(
          "These controllers have no real numbers to search. Name parameters with ",
          Mention.option("search"),
          ".");
    }

    CaseSet training = CaseSet.forTraining(other.orElse(plan), trainingCases, other.isPresent());
    CaseSet testing = CaseSet.forTesting(plan, testCases);
    if (training.sharesLeaderWith(testing)) {
      warnings.accept(
          Message.of(
              "training and test follow the same leader, so the test flatters the result. Give another with ",
              Mention.option("train"),
              "."));
    }
    if (testing.hasTrips() && !training.hasTrips()) {
      warnings.accept(
          Message.of(
              "the training cases have no trips, so nothing keeps the search from values that slow the traffic. The test shows what they cost."));
    }
    List<TuningLimits> limits =
        (timeGaps.isEmpty() ? List.of(Double.POSITIVE_INFINITY) : timeGaps)
            .stream()
                .distinct()
                .sorted()
                .map(limit -> new TuningLimits(limit, guardShare, bandExcess, traffic))
                .toList();
    return new Tuning(plan, ranges, training, testing, limits, evaluations);
  }

  /**
   * The plan of a study that gives the training cases. Throws InputException if it lacks a tested
   * controller.
   */
  public static StudyPlan trainingPlan(Path file, StudyPlan tested) {
    var plan = new StudyPlan(StudyReader.read(file), tested.catalog());
    for (ControllerSpec controller : tested.copyOfStudy().getControllers()) {
      String label = Elements.name(controller);
      if (plan.copyOfStudy().getControllers().stream()
          .noneMatch(
              each ->
                  Elements.name(each).equals(label)
                      && each.getType().equals(controller.getType()))) {
        throw InputException.in(
            file,
            "this has no controller "
                + Wording.quote(label)
                + " of type "
                + controller.getType()
                + ". Add it, or leave it out with ",
            Mention.option("controllers"),
            ".");
      }
    }
    return plan;
  }
}
