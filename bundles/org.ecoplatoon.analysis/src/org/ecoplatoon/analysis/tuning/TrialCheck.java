package org.ecoplatoon.analysis.tuning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.checking.Differences;
import org.ecoplatoon.results.checking.Repetition;
import org.ecoplatoon.study.run.Progress;

/** Runs stored trials again, and compares their figures. */
public record TrialCheck(Function<Trial, TuningScore> runner, Progress progress) {
  /** Each trial counts as a case. */
  public Differences rerun(List<TrialTable.Row> rows) {
    var found = new Differences();
    for (int i = 0; i < rows.size(); i++) {
      compare(rows.get(i), found);
      progress.report(i + 1, rows.size());
    }
    return found;
  }

  private void compare(TrialTable.Row row, Differences found) {
    TuningScore now = runner.apply(row.trial());
    for (TrialTable.Figure figure : TrialTable.Figure.values()) {
      String place = "trial " + row.number() + ", " + row.trial().label() + ", " + figure.column;
      found.compare(row.number(), place, figure.cell(row.score()), figure.cell(now), false);
    }
    if (!now.codes().equals(row.score().codes())) {
      found.remark("some trials now get other warnings than those in " + TrialTable.FILE);
    }
  }

  /**
   * No fingerprint covers what a controller loads, such as its weights. So the first and the last
   * trial of each that has figures must still give what they gave.
   *
   * @throws InputException if they do not
   */
  public void beforeResuming(Path folder, List<TrialTable.Row> stored) {
    Map<String, List<TrialTable.Row>> byLabel = new LinkedHashMap<>();
    for (TrialTable.Row row : stored) {
      if (!row.trial().isTest() && Double.isFinite(row.score().minGap())) {
        byLabel.merge(
            row.trial().label(),
            List.of(row),
            (earlier, later) -> List.of(earlier.getFirst(), row));
      }
    }
    if (!stored.isEmpty()) {
      progress.say(
          "Going on from "
              + Wording.count(stored.size(), "trial")
              + ". Running "
              + byLabel.values().stream().mapToInt(List::size).sum()
              + " of them again, in case a controller has changed.");
    }
    var quiet = new TrialCheck(runner, Progress.NONE);
    byLabel.forEach(
        (label, sample) -> {
          Differences found = quiet.rerun(sample);
          if (found.areDifferent()) {
            if (Repetition.showsChange(found, quiet.rerun(sample))) {
              throw changed(folder, found);
            }
            progress.warn(Repetition.warning(label));
          }
        });
  }

  private static InputException changed(Path folder, Differences found) {
    return InputException.in(
        folder,
        "finished trials were run again, and now give other results:\n",
        found.examples(),
        "\nSomething that the controller loads, such as its weights, may have changed. No trial was added.\nUndo that, choose another folder, or start again",
        Message.ifOffered(" with ", Cure.of(Mention.option("overwrite"), "")),
        ".");
  }
}
