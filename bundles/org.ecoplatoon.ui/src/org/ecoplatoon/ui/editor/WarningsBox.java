package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.FindingTally;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.ListedProblem;
import org.ecoplatoon.ui.workspace.ListedWarning;

/**
 * Finds the warnings of a study and of its previewed case, and counts them in one line. It takes no
 * room while there are none.
 */
final class WarningsBox {
  private final Composite box;
  private final Label count;
  private final StudySession session;
  private final BackgroundWork checker;
  private List<ListedWarning> ofStudy = List.of();
  private List<ListedWarning> ofCase = List.of();

  WarningsBox(Composite parent, StudySession session) {
    this.session = session;
    box = Widgets.wide(Widgets.panel(parent, 3, 0));
    new Label(box, SWT.NONE).setImage(Icons.get("warning"));
    count = Widgets.named("preview warnings", Widgets.label(box, ""));
    Link show = Widgets.named("show warnings", new Link(box, SWT.NONE));
    show.setText("<a>Show in Problems</a>");
    Widgets.onSelection(this::showInProblems, show);
    checker =
        BackgroundWork.withMessages(
            box, failure -> showStudy(List.of(maker().of("Not checked", failure, List.of()))));
    session.analysis().watch(box, this::check);
  }

  private void showInProblems() {
    Editors.showView("problems")
        .map(ListedProblem.View.class::cast)
        .ifPresent(view -> view.unfold(session.file(), session.warnings().get().getFirst()));
  }

  private ListedWarning.Maker maker() {
    return new ListedWarning.Maker(
        FieldLabels.general().in(session.study(), session.catalog()), Optional.of(session.file()));
  }

  private void check(CheckedStudy checked) {
    checker.cancel();
    if (checked.plan().filter(plan -> plan.traffic().offers(Need.OWN_SIMULATOR)).isEmpty()) {
      // No new preview will replace them.
      ofCase = List.of();
    }
    checked
        .plan()
        .ifPresentOrElse(
            plan ->
                checker.submit(
                    0,
                    cancelled -> StudyCheck.of(plan, cancelled),
                    found -> showStudy(plan, found)),
            () -> showStudy(List.of()));
  }

  private void showStudy(StudyPlan plan, StudyCheck found) {
    List<ListedWarning> all = new ArrayList<>(maker().ofInputs(plan.inputs()));
    all.addAll(maker().ofFindings(found.findings(), found.covered()));
    if (found.covered() < found.cases() && !found.findings().isEmpty()) {
      Message sample = found.messages().getLast();
      all.add(maker().of("Only a sample was checked", sample, List.of()));
    }
    showStudy(all);
  }

  private void showStudy(List<ListedWarning> warnings) {
    ofStudy = warnings;
    show();
  }

  /** Adds what only running the previewed case has shown. */
  void showRuns(List<Replay> runs) {
    var tally = new FindingTally(runs.stream().map(Replay::label).toList());
    runs.forEach(
        run ->
            run.warnings().stream()
                .filter(each -> !each.isKnownBeforeRun())
                .forEach(each -> tally.add(1, run.label(), each)));
    ofCase = maker().ofFindings(tally.findings(), 1);
    show();
  }

  /** Those of the case belong to charts that are out of date. */
  void showOutOfDate() {
    ofCase = ofCase.stream().map(ListedWarning::outOfDate).toList();
    show();
  }

  /** Causes come before their effects. */
  private void show() {
    List<ListedWarning> all = Stream.concat(ofStudy.stream(), ofCase.stream()).toList();
    Widgets.setText(count, Wording.count(all.size(), "warning") + ".");
    count.setToolTipText(
        Widgets.literal(all.stream().map(ListedWarning::title).collect(Collectors.joining("\n"))));
    Widgets.setShown(box, !all.isEmpty());
    session.warnings().set(all);
  }
}
