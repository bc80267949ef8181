package org.ecoplatoon.analysis.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.ControlPeriods;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.study.StudyPlan;

/**
 * The values that one parameter may take. A range of ten times or more is searched by ratios.
 *
 * @param step in s, for a time that the controller rounds to whole steps; otherwise 0
 */
public record SearchRange(Parameter parameter, double lowest, double highest, double step) {
  private static final MathContext DIGITS = new MathContext(3);

  /** The safe edge of the band is no means of saving energy, so it is only searched on request. */
  private static final List<String> KEPT =
      List.of(GapBand.MIN_GAP.name(), GapBand.MIN_HEADWAY.name());

  private SearchRange(Parameter parameter, double lowest, double highest) {
    this(parameter, lowest, highest, 0);
  }

  /**
   * Reads requests such as "d3pc.horizon" and "ovm1.alpha=0.1:2". Without any, it takes every
   * controller's real numbers.
   *
   * @return the ranges by label
   */
  public static Map<String, List<SearchRange>> of(StudyPlan plan, List<String> requests) {
    Study study = plan.copyOfStudy();
    Map<String, List<SearchRange>> ranges = new LinkedHashMap<>();
    plan.labels().forEach(label -> ranges.put(label, new ArrayList<>()));
    for (String request : requests.isEmpty() ? usualRequests(plan) : requests) {
      try {
        add(plan, study, request, ranges);
      } catch (InputException fault) {
        throw new InputException(
            Mention.option("search"), " ", Wording.quote(request), ": ", fault.message());
      }
    }
    return ranges;
  }

  /**
   * A number of a controller that could be searched.
   *
   * @param path such as "ovm1.alpha"
   * @param range that which is searched unless the user gives another
   * @param usual whether it is searched if the user names no parameter
   */
  public record Candidate(
      String label, String path, String value, SearchRange range, boolean usual) {}

  /** The numbers of all controllers, but for those that the study sweeps. */
  public static List<Candidate> candidates(StudyPlan plan) {
    Study study = plan.copyOfStudy();
    List<Candidate> candidates = new ArrayList<>();
    for (ControllerSpec controller : study.getControllers()) {
      String label = Elements.name(controller);
      for (Parameter parameter : plan.catalog().parametersOf(controller)) {
        boolean real = parameter instanceof NumberParameter;
        if ((real || parameter instanceof IntegerParameter)
            && !isSwept(plan, study, new ParameterPath("", List.of(controller), parameter))) {
          String value = valueOf(controller, parameter);
          candidates.add(
              new Candidate(
                  label,
                  ParameterPath.of(controller, parameter.name()),
                  value,
                  declared(parameter).around(Double.parseDouble(value)),
                  real
                      && !plan.bounds().contains(label)
                      && !KEPT.contains(parameter.name())
                      && !plan.catalog()
                          .factsOf(controller, parameter.name())
                          .orElseThrow()
                          .isUntuned()));
        }
      }
    }
    return candidates;
  }

  private static String valueOf(StudyElement element, Parameter parameter) {
    return parameter
        .normalise(
            Elements.settings(element).getOrDefault(parameter.name(), parameter.defaultText()))
        .orElseThrow();
  }

  private static List<String> usualRequests(StudyPlan plan) {
    return candidates(plan).stream().filter(Candidate::usual).map(Candidate::path).toList();
  }

  private static boolean isSwept(StudyPlan plan, Study study, ParameterPath path) {
    return plan.sweep().dimensions().stream()
        .flatMap(axis -> axis.paths().stream())
        .anyMatch(name -> ParameterPath.resolve(study, plan.catalog(), name).overlaps(path));
  }

  private static void add(
      StudyPlan plan, Study study, String request, Map<String, List<SearchRange>> ranges) {
    // A label may hold an equals sign, but then a parameter's name follows it.
    boolean ranged =
        request.matches(".*\\.[A-Za-z]\\w*=[^=]*")
            && !ParameterPath.all(study, plan.catalog()).contains(request);
    int equals = ranged ? request.lastIndexOf('=') : request.length();
    ParameterPath path =
        ParameterPath.resolve(study, plan.catalog(), request.substring(0, equals).strip());
    if (isSwept(plan, study, path)) {
      throw new InputException(
          "the study sweeps this. Fix it",
          Message.ifOffered(" with ", Mention.option("set")),
          ", or search another.");
    }
    for (StudyElement element : path.elements()) {
      if (!(element instanceof ControllerSpec)) {
        throw new InputException("this is no parameter of a controller. Write LABEL.NAME.");
      }
      String name = path.parameter().name();
      Parameter own =
          ParameterPath.resolve(study, plan.catalog(), ParameterPath.of(element, name)).parameter();
      SearchRange declared = declared(own);
      List<SearchRange> ofController = Objects.requireNonNull(ranges.get(Elements.name(element)));
      ofController.removeIf(earlier -> earlier.parameter.name().equals(name));
      SearchRange range =
          ranged
              ? declared.narrowedTo(request.substring(equals + 1))
              : declared.around(Double.parseDouble(valueOf(element, own)));
      ofController.add(
          new SearchRange(own, range.lowest, range.highest, stepOf(plan, study, element, own)));
    }
  }

  /** 0 unless the parameter is a time in whole steps, and those are the same in every case. */
  private static double stepOf(StudyPlan plan, Study study, StudyElement element, Parameter own) {
    if (isSwept(plan, study, ParameterPath.resolve(study, plan.catalog(), "step"))) {
      return 0;
    }
    if (own.equals(ControlContext.PERIOD)) {
      return study.getStep();
    }
    return plan.catalog().factsOf(element, own.name()).orElseThrow().isInWholeSteps()
            && !isSwept(plan, study, new ParameterPath("", List.of(element), ControlContext.PERIOD))
        ? ControlPeriods.timeStepOf(element, study, plan.catalog())
        : 0;
  }

  private static SearchRange declared(Parameter parameter) {
    if (parameter instanceof NumberParameter number) {
      return new SearchRange(parameter, number.min(), number.max());
    }
    if (parameter instanceof IntegerParameter whole) {
      return new SearchRange(parameter, whole.min(), whole.max());
    }
    throw new InputException(
        "only numbers can be searched. Give each choice a controller of its own.");
  }

  private SearchRange around(double value) {
    if (value == 0) {
      return new SearchRange(parameter, lowest / 10, highest / 10);
    }
    double factor = parameter instanceof IntegerParameter ? 2 : 10;
    return new SearchRange(
        parameter,
        Math.max(lowest, Math.min(value / factor, value * factor)),
        Math.min(highest, Math.max(value / factor, value * factor)));
  }

  private SearchRange narrowedTo(String text) {
    double[] ends =
        Arrays.stream(text.split(":", -1))
            .mapToDouble(end -> Decimals.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || !(lowest <= ends[0] && ends[0] < ends[1] && ends[1] <= highest)) {
      throw new InputException(
          "write the range as LOW:HIGH, in rising order, each " + parameter.allowed() + ".");
    }
    return new SearchRange(parameter, ends[0], ends[1]);
  }

  private boolean isByRatios() {
    return lowest > 0 && highest >= 10 * lowest * (1 - 1e-9);
  }

  /** Rounded here, so that the value that is reported is the one that was run. */
  public String valueAt(double share) {
    double exact =
        isByRatios()
            ? lowest * StrictMath.pow(highest / lowest, share)
            : lowest + share * (highest - lowest);
    return parameter instanceof IntegerParameter
        ? Long.toString(Math.round(exact))
        : Decimals.format(
            Math.clamp(
                inWholeSteps(new BigDecimal(exact).round(DIGITS).doubleValue()), lowest, highest));
  }

  private double inWholeSteps(double time) {
    return step == 0 || time == 0
        ? time
        : BigDecimal.valueOf(step)
            .multiply(BigDecimal.valueOf(Math.max(1, Math.round(time / step))))
            .doubleValue();
  }

  public double shareOf(String text) {
    double value = Math.clamp(Double.parseDouble(text), lowest, highest);
    double share =
        isByRatios()
            ? StrictMath.log(value / lowest) / StrictMath.log(highest / lowest)
            : (value - lowest) / (highest - lowest);
    return Double.isNaN(share) ? 0 : share;
  }
}
