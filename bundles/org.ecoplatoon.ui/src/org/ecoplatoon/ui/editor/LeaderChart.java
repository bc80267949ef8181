package org.ecoplatoon.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The speeds of the leader that the preview follows, with a choice among many. */
final class LeaderChart {
  private static final int HEIGHT = 200;

  private final StudySession session;
  private final Combo choice;
  private final PlotView chart;
  private final Label understood;
  private final BackgroundWork generator;

  LeaderChart(Composite parent, StudySession session) {
    this.session = session;
    Composite line = Widgets.wide(Widgets.panel(parent, 2, 0));
    Widgets.label(line, "Chart and preview");
    Combo names = Widgets.named("shown leader", Widgets.wide(Widgets.combo(line, List.of(), 0)));
    choice = names;
    Composite frame = Widgets.wide(Widgets.panel(parent, 1, 0));
    ((GridData) frame.getLayoutData()).heightHint = HEIGHT;
    chart = new PlotView(frame, "leader", new WatchedValue<>(Optional.empty()), false);
    Label account = Widgets.named("leader account", Widgets.hint(frame, ""));
    understood = account;
    generator = new BackgroundWork(parent, message -> Widgets.setMessage(account, message, true));
    Widgets.onSelection(() -> session.shownLeader().set(names.getSelectionIndex()), names);
    session.analysis().watch(parent, analysis -> update());
    session.shownLeader().watch(parent, shown -> update());
  }

  private void update() {
    generator.cancel();
    Optional<StudyPlan> plan = session.analysis().get().plan();
    choice.setEnabled(plan.isPresent());
    if (plan.isPresent()) {
      show(plan.get());
      return;
    }
    chart.show(RunPlots.noLeader());
    Widgets.setMessage(understood, "The chart returns once the study has no errors.", false);
  }

  private void show(StudyPlan plan) {
    String[] names = Leaders.names(plan.copyOfStudy()).toArray(String[]::new);
    int index = Math.min(session.shownLeader().get(), names.length - 1);
    if (!Arrays.equals(names, choice.getItems())) {
      choice.setItems(names);
    }
    choice.select(index);
    Widgets.setShown(choice.getParent(), names.length > 1);
    String account =
        Optional.ofNullable(plan.leaderLogs().get(names[index]))
            .map(log -> FieldLabels.general().word(log.summary()))
            .orElse("Synthetic, not recorded.");
    generator.submit(
        0,
        cancelled ->
            RunPlots.leader(
                plan.caseAt(index * (plan.cases() / names.length) + 1).scenario().leader()),
        plot -> {
          chart.show(plot);
          Widgets.setMessage(understood, account, false);
        });
  }
}
