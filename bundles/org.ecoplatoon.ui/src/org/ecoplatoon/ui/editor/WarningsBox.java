package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.study.warnings.FindingTally;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;

/** The warnings of a study and of its previewed case. It takes no room while there are none. */
final class WarningsBox {
  /** In pixels. More text scrolls, so that the charts keep their room. */
  private static final int MOST_HEIGHT = 35;

  private final Composite box;
  private final Scroller scroller;
  private final Label text;
  private final Link more;
  private final Link apply;
  private final StudySession session;
  private final BackgroundWork checker;
  private List<Message> ofStudy = List.of();
  private List<Message> ofCase = List.of();
  private boolean opened;
  private boolean outOfDate;

  WarningsBox(Composite parent, StudySession session) {
    this.session = session;
    box = Widgets.wide(Widgets.panel(parent, 3, 0));
    scroller = new Scroller(box, 0);
    text = Widgets.named("preview warnings", Widgets.hint(scroller.body(), ""));
    apply = Widgets.named("apply cure", new Link(box, SWT.NONE));
    apply.setText("<a>Apply the cure</a>");
    apply.setLayoutData(new GridData(SWT.END, SWT.TOP, false, false));
    Widgets.onSelection(
        () -> firstCure().ifPresent(cure -> StudyCures.apply(cure, session, box.getShell())),
        apply);
    more = Widgets.named("more warnings", new Link(box, SWT.NONE));
    more.setLayoutData(new GridData(SWT.END, SWT.TOP, false, false));
    Widgets.onSelection(
        () -> {
          opened = !opened;
          fit();
        },
        more);
    checker = BackgroundWork.withMessages(box, message -> showStudy(List.of(message)));
    parent.addListener(SWT.Resize, event -> fit());
    session.analysis().watch(box, this::check);
    show();
  }

  private void check(CheckedStudy checked) {
    checker.cancel();
    checked
        .plan()
        .ifPresentOrElse(
            plan ->
                checker.submit(
                    0,
                    cancelled ->
                        Stream.concat(
                                ofFiles(plan), StudyCheck.of(plan, cancelled).messages().stream())
                            .toList(),
                    this::showStudy),
            () -> showStudy(List.of()));
  }

  private static Stream<Message> ofFiles(StudyPlan plan) {
    return plan.inputs().stream()
        .flatMap(
            input ->
                input.warnings().stream().map(each -> Message.of(input.name(), ": ", each, ".")));
  }

  private void showStudy(List<Message> paragraphs) {
    ofStudy = paragraphs;
    show();
  }

  /** Adds what only running the previewed case has shown. */
  void showRuns(List<Replay> runs) {
    outOfDate = false;
    var tally = new FindingTally(runs.stream().map(Replay::label).toList());
    runs.forEach(
        run ->
            run.warnings().stream()
                .filter(each -> !each.isKnownBeforeRun())
                .forEach(each -> tally.add(1, run.label(), each)));
    ofCase = Finding.messages(tally.findings(), 1);
    show();
  }

  /** Those of the case belong to charts that are out of date. */
  void showOutOfDate() {
    outOfDate = true;
    show();
  }

  /** Causes come before their effects. Those of a case that is out of date may be cured already. */
  private Optional<Cure> firstCure() {
    return Stream.concat(ofStudy.stream(), outOfDate ? Stream.empty() : ofCase.stream())
        .flatMap(each -> each.cures().stream())
        .filter(StudyCures::canApply)
        .findFirst();
  }

  private void show() {
    FieldLabels labels = FieldLabels.general().in(session.study(), session.catalog());
    Widgets.setShown(apply, firstCure().isPresent());
    apply.setToolTipText(Widgets.literal(firstCure().map(labels::cure).orElse("")));
    String all =
        Stream.concat(
                ofStudy.stream().map(each -> "Warning: " + labels.word(each)),
                ofCase.stream().map(each -> "Warning in this case: " + labels.word(each)))
            .map(Wording::printable)
            .collect(Collectors.joining("\n"));
    Widgets.setMessage(text, all, !outOfDate || ofCase.isEmpty());
    Widgets.setShown(box, !all.isEmpty());
    fit();
  }

  private void fit() {
    Composite parent = box.getParent();
    // Narrower than the box will be, in case it needs its scroll bar.
    int width =
        Math.max(
            100,
            parent.getClientArea().width
                - 100
                - (firstCure().isPresent() ? apply.computeSize(SWT.DEFAULT, SWT.DEFAULT).x : 0));
    int needed = text.computeSize(width, SWT.DEFAULT, true).y;
    more.setText(opened ? "<a>Less</a>" : "<a>More</a>");
    Widgets.setShown(more, needed > MOST_HEIGHT);
    ((GridData) box.getLayoutData()).heightHint =
        Math.min(needed, opened ? parent.getSize().y / 2 : MOST_HEIGHT);
    parent.layout(true, true);
    scroller.reflow();
    box.layout(true, true);
  }
}
