package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VariantSpec;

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
    Set<String> names = new HashSet<>();
    double cases = study.getLeaders().size();
    for (SweepAxis axis : study.getAxes()) {
      String atFault = "parameter";
      try {
        if (!checkVariants(study, catalog, axis, problems)) {
          continue;
        }
        for (String name : AxisValues.paths(axis)) {
          ParameterPath path = ParameterPath.resolve(study, catalog, name);
          requireNotSwept(path, swept);
          swept.add(path);
        }
        atFault = Variants.areIn(axis) ? "name" : axis.isSetValues() ? "values" : "from";
        Sweep.Dimension dimension = Sweep.Dimension.of(study, axis, catalog);
        if (Variants.areIn(axis)) {
          List<ParameterPath> own =
              dimension.paths().stream()
                  .map(name -> ParameterPath.resolve(study, catalog, name))
                  .toList();
          own.forEach(path -> requireNotSwept(path, swept));
          swept.addAll(own);
        }
        if (!names.add(dimension.name())) {
          throw new InputException(
              "two sweeps are called " + Wording.quote(dimension.name()) + ". Rename one.");
        }
        cases *= dimension.values().size();
      } catch (InputException fault) {
        problems.add(new Problem(axis, atFault, fault.message()));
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

  private static void requireNotSwept(ParameterPath path, List<ParameterPath> swept) {
    if (path.text().equalsIgnoreCase("platoon.followers")) {
      throw new InputException(
          "all cases of a study have the same number of vehicles. Run it once for each length, with ",
          Message.example(Cure.of(Mention.setting("platoon.followers"), "N")),
          ".");
    }
    if (swept.stream().anyMatch(path::overlaps)) {
      throw new InputException(path.text() + " is swept twice. Remove one of the sweeps.");
    }
  }

  /** False if one of them names or sets something wrongly. */
  private static boolean checkVariants(
      Study study, Catalog catalog, SweepAxis axis, List<Problem> problems) {
    int before = problems.size();

    for (VariantSpec variant : axis.getVariants()) {
      try {
        Variants.assign(
            Variants.assignments(variant),
            new CaseCopier().copy(study, study.getLeaders()),
            catalog);
      } catch (InputException fault) {
        problems.add(new Problem(variant, "set", fault.message()));
      }
    }
    return problems.size() == before;
  }

  private static void checkCases(Study study, Catalog catalog, List<Problem> problems) {
    Sweep sweep = Sweep.of(study, catalog);
    long cases = (long) sweep.size();
    long checked = Math.min(cases, CHECKED_CASES);
    // Only through the types that it draws can a seed make a case invalid.
    boolean seedsMatter = !study.getPlatoon().getMixes().isEmpty();
    int[] indices =
        LongStream.range(0, checked)
            .mapToInt(i -> (int) (i * (cases - 1) / Math.max(1, checked - 1)))
            .map(index -> seedsMatter ? index : sweep.standIn(index))
            .distinct()
            .toArray();
    for (int i = 0; i < indices.length && problems.isEmpty(); i++) {
      List<String> values = sweep.values(indices[i]);
      String context = " This is in the case " + sweep.describe(values) + ".";
      try {
        var copier = new CaseCopier();
        Study one = sweep.apply(study, catalog, values, copier);
        requireSameRoad(study, one);
        for (Problem problem : CaseValidator.validate(one, catalog)) {
          StudyElement original =
              Elements.all(study).stream()
                  .filter(each -> copier.made(problem.element(), each))
                  .findFirst()
                  .orElse(study);
          problems.add(new Problem(original, problem.attribute(), problem.message(), context));
        }
      } catch (InputException fault) {
        problems.add(new Problem(study.getAxes().getLast(), "", fault.message(), context));
      }
    }
  }

  /** Results on a road and behind a leader have other figures, and so cannot share a folder. */
  private static void requireSameRoad(Study study, Study one) {
    if (study.getRoad().getLength() > 0 != one.getRoad().getLength() > 0) {
      throw new InputException(
          "all cases of a study are on a road, or none is. Give the study's own road a length, and sweep only lengths above 0.");
    }
  }
}
