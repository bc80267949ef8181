package org.ecoplatoon.results.checking;

import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;

/**
 * A folder's study run again and compared with its rows. It writes nothing.
 *
 * @param noun what {@code count} counts: cases, or the trials of a tuning
 * @param changes what has changed since the results were written, and what was not compared
 */
public record Reproduction(int count, String noun, Differences differences, List<String> changes) {
  /** Of an incomplete result, the finished cases. Throws InputException if it is damaged. */
  public static Reproduction of(ResultFolder folder, StudyPlan plan, int jobs, Progress progress) {
    int cases = folder.wholeCases();
    if (cases == 0) {
      throw InputException.in(
          folder.path(), "this holds no finished case, so there is nothing to compare.");
    }
    var differences = new Differences();
    try (var comparison = new RowComparison(folder)) {
      comparison.rerun(plan, folder.manifest().firstCases(cases), jobs, progress, differences);
    }
    if (differences.values() == 0) {
      throw InputException.in(
          folder.path(),
          "every run ran out of memory, so there is nothing to compare. Run them again: "
              + folder.resumeCommand());
    }
    List<String> changes = ResumeCheck.toAnything(folder, plan);
    changes.addAll(differences.softwareChanges());
    changes.addAll(differences.remarks());
    return new Reproduction(cases, "case", differences, changes);
  }

  public String toText() {
    String all = differences.values() + " values of " + Wording.count(count, noun);
    String verdict =
        switch (differences.agreement()) {
          case IDENTICAL -> "Reproduced: all " + all + " are identical. Times are not compared.";
          case EQUAL_TO_ROUNDING ->
              "Reproduced: the "
                  + all
                  + " are equal to rounding. The last digits of "
                  + differences.count(Agreement.EQUAL_TO_ROUNDING)
                  + " have changed. Times are not compared.\n"
                  + differences.examples();
          case DIFFERENT ->
              "NOT reproduced: the results are different, with "
                  + differences.headline(count, noun)
                  + "\n"
                  + differences.examples();
        };
    return verdict
        + "\n"
        + (changes.isEmpty()
            ? ""
            : "Since the results were written:\n" + ChangeList.indented(changes) + "\n");
  }
}
