package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.study.warnings.FindingTally;

/** What the user must know about the runs of a {@link CheckedReplay}. */
public final class Verdict {
  private static final int MOST_NAMED = 10;

  private final ResultFolder folder;
  private final StudyPlan plan;
  private final FindingTally findings;
  private final Set<Integer> cases = new HashSet<>();
  private final List<String> different = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();
  private long unnamed;
  private long unchecked;
  private boolean alarming;

  Verdict(ResultFolder folder, StudyPlan plan) {
    this.folder = folder;
    this.plan = plan;
    findings = new FindingTally(plan.labels());
  }

  static String subject(Replay run) {
    return "case " + run.caseNumber() + ", " + run.label();
  }

  void add(Replay run, Differences found) {
    cases.add(run.caseNumber());
    run.warnings().forEach(each -> findings.add(run.caseNumber(), run.label(), each));
    unchecked += found.values() == 0 ? 1 : 0;
    if (found.areDifferent()) {
      name(different, subject(run) + " is NOT the stored run: it gives other results now.");
    }
    RunResult result = run.result();
    alarming |=
        found.areDifferent()
            || result.status() != RunResult.Status.OK
                && result.status() != RunResult.Status.SKIPPED;
    if (result.status() != RunResult.Status.OK) {
      name(unfinished, subject(run) + ", " + result.status().word() + ": " + result.message());
    }
  }

  private void name(List<String> troubles, String trouble) {
    if (troubles.size() < MOST_NAMED) {
      troubles.add(trouble);
    } else {
      unnamed++;
    }
  }

  /** Whether every run finished, and none differs from its rows. */
  public boolean isSound() {
    return different.isEmpty() && unfinished.isEmpty();
  }

  /** Whether any of its troubles is more than a run that the study itself skips. */
  public boolean isAlarming() {
    return alarming;
  }

  /** A line for each run that is not the stored one, and then for each that did not finish. */
  public List<String> troubles() {
    List<String> lines = new ArrayList<>(different);
    lines.addAll(unfinished);
    if (unnamed > 0) {
      lines.add("and " + unnamed + " more.");
    }
    return lines;
  }

  /** With what has changed in the folder, the runs' own warnings, and what was not compared. */
  public List<Message> warnings() {
    List<Message> lines = new ArrayList<>();
    Stream.concat(folder.changedCopies().stream(), ResumeCheck.toTools(folder, plan).stream())
        .forEach(
            change ->
                lines.add(Message.of("these runs may differ from the stored ones: ", change, ".")));
    troubles().forEach(trouble -> lines.add(Message.of(trouble)));
    lines.addAll(Finding.messages(findings.findings(), cases.size()));
    if (unchecked > 0) {
      lines.add(
          Message.of(
              Wording.count(unchecked, "run"),
              " could not be compared, since this folder holds no result for ",
              unchecked == 1 ? "it." : "them."));
    }
    return lines;
  }
}
