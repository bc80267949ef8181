package org.ecoplatoon.analysis.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.StudyPlan;

/**
 * A parameter that a stress test varies.
 *
 * @param own the study's value
 * @param lowIsHarsh which end of the range is likely to be the harder one
 */
public record Factor(String name, SearchRange range, String own, boolean lowIsHarsh) {
  public static final String SEED = "seed";
  public static final String SPEED = "leader.speed";
  public static final String BRAKING = "leader.braking";
  static final String LOW_SPEED = "leader.lowSpeed";
  private static final String DELAY = "measurementDelay";
  private static final String RATE = "sensorRate";

  private record Usual(String name, double lowest, double highest) {}

  /** A car with good tyres on a dry road ahead, and the flaws of a real car's brakes and radar. */
  private static List<Usual> usual(double step) {
    return List.of(
        new Usual(SPEED, 5, 35),
        new Usual(BRAKING, 1, 8),
        new Usual("leader.start", 20, 60),
        new Usual("leader.speedUp", 0, 2),
        new Usual("leader.speedUpTime", 0, 10),
        new Usual(LOW_SPEED, 0, 20),
        new Usual("leader.hold", 0, 15),
        new Usual("platoon.actuatorLag", 0, 0.5),
        new Usual(DELAY, 0, 0.3),
        new Usual("noise", 0, 0.5),
        new Usual("gapNoise", 0, 0.2),
        new Usual("speedNoise", 0, 0.1),
        new Usual("dropouts", 0, 0.2),
        new Usual("gapBias", -0.5, 0.5),
        new Usual("speedBias", -0.1, 0.1),
        new Usual(RATE, Math.min(5, 1 / step), 1 / step),
        new Usual(SEED, 1, 1000));
  }

  /**
   * Those that are varied unless the user says otherwise. Each range is widened to the values that
   * the study gives or sweeps, so that the search is never milder than the study.
   */
  public static List<Factor> usual(StudyPlan plan) {
    Study study = plan.copyOfStudy();
    List<Factor> factors = new ArrayList<>();
    for (Usual each : usual(study.getStep())) {
      ParameterPath path = ParameterPath.resolve(study, plan.catalog(), each.name());
      DoubleSummaryStatistics ends =
          DoubleStream.concat(
                  DoubleStream.of(each.lowest(), each.highest()),
                  plan
                      .sweep()
                      .variations(
                          study, plan.catalog(), name -> name.endsWith(path.parameter().name()))
                      .stream()
                      .mapToDouble(
                          one -> Double.parseDouble(valueIn(one, plan.catalog(), each.name()))))
              .summaryStatistics();
      factors.add(of(plan, each.name(), ends.getMin(), ends.getMax()));
    }
    return factors;
  }

  /**
   * Reads "NAME=LOW:HIGH", for any number of the study, or the name of one of {@code usual}.
   *
   * @throws InputException without a place
   */
  public static Factor parse(StudyPlan plan, String request, List<Factor> usual) {
    int equals = request.lastIndexOf('=');
    String name = (equals < 0 ? request : request.substring(0, equals)).strip();
    Study study = plan.copyOfStudy();
    ParameterPath path = ParameterPath.resolve(study, plan.catalog(), name);
    Parameter parameter = path.parameter();
    if (!(parameter instanceof NumberParameter || parameter instanceof IntegerParameter)) {
      throw new InputException("only numbers can be varied. Sweep this in the study instead.");
    }
    Optional<Factor> known =
        usual.stream()
            .filter(each -> ParameterPath.resolve(study, plan.catalog(), each.name).overlaps(path))
            .findFirst();
    if (equals < 0 && known.isPresent()) {
      return known.get();
    }
    double[] ends =
        Arrays.stream(request.substring(equals + 1).split(":", -1))
            .mapToDouble(end -> parameter.normalise(end).map(Double::valueOf).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || !(ends[0] <= ends[1])) {
      throw new InputException(
          "write the range as "
              + name
              + "=LOW:HIGH, in rising order, each "
              + parameter.allowed()
              + ".");
    }
    return of(plan, known.map(Factor::name).orElse(name), ends[0], ends[1]);
  }

  private static Factor of(StudyPlan plan, String name, double lowest, double highest) {
    Study study = plan.copyOfStudy();
    Parameter parameter = ParameterPath.resolve(study, plan.catalog(), name).parameter();
    return new Factor(
        name,
        new SearchRange(parameter, lowest, highest, name.equals(DELAY) ? study.getStep() : 0),
        valueIn(study, plan.catalog(), name),
        name.equals(LOW_SPEED) || name.equals(RATE));
  }

  /** A sensor's rate of 0 stands for one measurement in each step. */
  static String valueIn(Study study, Catalog catalog, String name) {
    if (name.equals(RATE) && study.getSensorRate() == 0) {
      return Decimals.format(1 / study.getStep());
    }
    ParameterPath path = ParameterPath.resolve(study, catalog, name);
    return path.normalise(
        Elements.given(path.elements().getFirst())
            .getOrDefault(path.parameter().name(), path.parameter().defaultText()));
  }

  /** The study's value, or the nearest that the range holds. */
  String nearestToOwn() {
    return Decimals.format(Math.clamp(Double.parseDouble(own), range.lowest(), range.highest()));
  }

  String harshest() {
    return Decimals.format(lowIsHarsh ? range.lowest() : range.highest());
  }

  /** Whether near values give near outcomes, so that a search can follow it. */
  boolean isGradual() {
    return !name.equals(SEED) && range.lowest() < range.highest();
  }
}
