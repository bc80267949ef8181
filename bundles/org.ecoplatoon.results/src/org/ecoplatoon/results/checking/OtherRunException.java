package org.ecoplatoon.results.checking;

import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;

/** A run that was simulated again is not the stored one. */
public final class OtherRunException extends InputException {
  private static final long serialVersionUID = 1;

  private final String brief;

  OtherRunException(ResultFolder folder, StudyPlan plan, Replay run, Differences found) {
    super(
        Message.of(
                Verdict.subject(run)
                    + " no longer gives the stored results.\n"
                    + found.examples()
                    + "\n"
                    + ResumeCheck.explanation(folder, plan)
                    + "\nUndo that",
                Message.ifOffered(
                    ", or use ",
                    Cure.of(Mention.option(CheckedReplay.OPTION), ""),
                    " to take the run as it is now"),
                ".")
            .in(folder.path()));
    brief =
        run.label()
            + " no longer drives as it did. "
            + (run.result().status().hasFigures()
                ? "The reproduce command says how."
                : run.result().message());
  }

  /** The gist, for a page whose reader cannot add an option. */
  public String brief() {
    return brief;
  }
}
