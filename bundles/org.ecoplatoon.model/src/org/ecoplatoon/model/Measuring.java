package org.ecoplatoon.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.study.MeasureSpec;
import org.ecoplatoon.model.study.Study;

/**
 * What a study's {@code measure} element chooses: the followers and the times that its totals
 * cover.
 */
public final class Measuring {

  private Measuring() {}

  /** The chosen followers, counted from 1. */
  public static List<Integer> followers(Study study) {
    return FollowerChoice.numbers(
        study.getMeasure().getFollowers(), Elements.followers(study.getPlatoon()));
  }

  /** Such as "followers 3 to 8, from 50 to 206 s". Empty if everything is measured. */
  public static String describe(Study study) {
    MeasureSpec measure = study.getMeasure();
    List<String> parts = new ArrayList<>();
    int chosen = followers(study).size();
    if (isSwept(study, "followers")) {
      parts.add("the followers that each case chooses");
    } else if (TrafficChoice.of(study).offers(Need.FIXED_PLATOON)
        && chosen < Elements.followers(study.getPlatoon())) {
      parts.add(
          (chosen == 1 ? "follower " : "followers ")
              + measure.getFollowers().replace("-", " to ").replace(",", " and "));
    }
    String from = Decimals.format(measure.getFrom());
    if (isSwept(study, "from") || isSwept(study, "to")) {
      parts.add("the times that each case chooses");
    } else if (measure.getTo() > 0) {
      parts.add("from " + from + " to " + Decimals.format(measure.getTo()) + " s");
    } else if (measure.getFrom() > 0) {
      parts.add("from " + from + " s on");
    }
    return String.join(", ", parts);
  }

  /** Whether any case may measure only a part of its run. */
  public static boolean choosesTimes(Study study) {
    return study.getMeasure().getFrom() > 0
        || study.getMeasure().getTo() > 0
        || isSwept(study, "from")
        || isSwept(study, "to");
  }

  private static boolean isSwept(Study study, String attribute) {
    return study.getAxes().stream()
        .anyMatch(
            axis ->
                AxisValues.paths(axis).contains("measure." + attribute)
                    || axis.getVariants().stream()
                        .anyMatch(each -> each.getSet().contains("measure." + attribute)));
  }

  /** Those of one case that show without its leader. */
  static List<Problem> problems(Study study) {
    MeasureSpec measure = study.getMeasure();
    List<Problem> problems = new ArrayList<>();
    int vehicles = Elements.followers(study.getPlatoon());
    if (TrafficChoice.of(study).offers(Need.FIXED_PLATOON)
        && followers(study).getLast() > vehicles) {
      problems.add(
          new Problem(
              measure,
              "followers",
              "measure.followers names follower "
                  + followers(study).getLast()
                  + ", but the platoon has "
                  + vehicles
                  + ". Count CAVs and humans together, from 1 at the front."));
    }
    if (measure.getTo() > 0 && measure.getTo() < measure.getFrom() + study.getStep() / 2) {
      problems.add(
          new Problem(
              measure,
              "to",
              "measure.to is "
                  + Decimals.format(measure.getTo())
                  + " s, but must be later than measure.from, which is "
                  + Decimals.format(measure.getFrom())
                  + " s."));
    }
    betweenSteps(study, "from", measure.getFrom()).ifPresent(problems::add);
    betweenSteps(study, "to", measure.getTo()).ifPresent(problems::add);
    return problems;
  }

  private static Optional<Problem> betweenSteps(Study study, String attribute, double time) {
    double steps = time / study.getStep();
    if (Math.abs(steps - Math.rint(steps)) < 1e-6) {
      return Optional.empty();
    }
    BigDecimal step = BigDecimal.valueOf(study.getStep());
    BigDecimal before = step.multiply(BigDecimal.valueOf((long) steps));
    return Optional.of(
        new Problem(
            study.getMeasure(),
            attribute,
            "measure."
                + attribute
                + " is "
                + Decimals.format(time)
                + " s, which lies between two steps of "
                + Decimals.format(study.getStep())
                + " s. Write "
                + Decimals.format(before.doubleValue())
                + " or "
                + Decimals.format(before.add(step).doubleValue())
                + "."));
  }
}
