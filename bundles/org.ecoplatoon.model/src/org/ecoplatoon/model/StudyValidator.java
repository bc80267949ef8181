package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;

/** Checks a whole study: its own values, its axes, and the cases that they make. */
public final class StudyValidator {
  /** Of a larger sweep, this many are checked, evenly spread; a bad one between fails its runs. */
  private static final int CHECKED_CASES = 1000;

  private StudyValidator() {}

  public static List<Problem> validate(Study study, Catalog catalog) {
    if (study.getAxes().isEmpty()) {
      return CaseValidator.validate(study, catalog);
    }
    List<Problem> problems = CaseValidator.singleValues(study, catalog);
    if (problems.isEmpty()) {
      checkAxes(study, catalog, problems);
    }
    if (problems.isEmpty()) {
      checkCases(study, catalog, problems);
    }
    return problems;
  }

  private static void checkAxes(Study study, Catalog catalog, List<Problem> problems) {
    List<ParameterPath> swept = new ArrayList<>();
    double cases = 1;
    for (SweepAxis axis : study.getAxes()) {
      String atFault = "parameter";
      try {
        for (String name : AxisValues.paths(axis)) {
          ParameterPath path = ParameterPath.resolve(study, catalog, name);
          if (swept.stream().anyMatch(path::overlaps)) {
            throw new InputException(name + " is swept twice. Remove one of the sweeps.");
          }
          swept.add(path);
        }
        atFault = axis.isSetValues() ? "values" : "from";
        cases *= Sweep.Dimension.of(study, axis, catalog).values().size();
      } catch (InputException fault) {
        problems.add(new Problem(axis, atFault, String.valueOf(fault.getMessage())));
      }
      if (cases > Sweep.MOST_CASES) {
        String message =
            "this sweep brings the study to "
                + Decimals.format(cases)
                + " cases, but the limit is "
                + Sweep.MOST_CASES
                + ". Use fewer values.";
        problems.add(new Problem(axis, "", message));
        return;
      }
    }
  }

  private static void checkCases(Study study, Catalog catalog, List<Problem> problems) {
    Sweep sweep = Sweep.of(study, catalog);
    long cases = (long) sweep.size();
    long checked = Math.min(cases, CHECKED_CASES);
    for (long i = 0; i < checked && problems.isEmpty(); i++) {
      List<String> values = sweep.values((int) (i * (cases - 1) / Math.max(1, checked - 1)));
      String context = " This is in the case " + sweep.describe(values) + ".";
      try {
        Study one = sweep.apply(study, catalog, values);
        for (Problem problem : CaseValidator.validate(one, catalog)) {
          StudyElement original =
              Elements.all(study).get(Elements.all(one).indexOf(problem.element()));
          problems.add(new Problem(original, problem.attribute(), problem.message() + context));
        }
      } catch (InputException fault) {
        problems.add(new Problem(study.getAxes().getLast(), "", fault.getMessage() + context));
      }
    }
  }
}
