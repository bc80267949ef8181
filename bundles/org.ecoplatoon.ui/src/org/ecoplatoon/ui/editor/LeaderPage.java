package org.ecoplatoon.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.data.SpeedLog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.report.RunPlots;
import org.ecoplatoon.report.plot.Plot;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.Background;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Watched;
import org.ecoplatoon.ui.widgets.Widgets;

/** The leader's speeds: a synthetic profile or a file. */
final class LeaderPage extends FormPage {
  private static final int CHART_HEIGHT = 210;

  LeaderPage(StudySession session) {
    super(session);
  }

  /** Relative if the file lies with the study, so that the two can move together. */
  static String reference(Path file, Path study) {
    Path folder = study.resolveSibling("");
    Path normal = file.normalize();
    return normal.startsWith(folder)
        ? folder.relativize(normal).toString().replace(File.separatorChar, '/')
        : normal.toString();
  }

  @Override
  void buildTop(Composite top) {
    Composite frame = Widgets.wide(Widgets.panel(top, 1, 8));
    ((GridData) frame.getLayoutData()).heightHint = CHART_HEIGHT;
    var chart = new PlotView(frame, "leader", new Watched<>(Optional.empty()), false);
    Label understood = Widgets.hint(frame, "");
    var generator = new Background(top, message -> Widgets.setMessage(understood, message, true));
    session
        .analysis()
        .watch(
            top,
            analysis -> {
              generator.cancel();
              if (analysis.plan().isEmpty()) {
                chart.show(Plot.of("Leader", "Time (s)", "Speed (m/s)", List.of()));
                Widgets.setMessage(
                    understood, "The chart returns once the study has no errors.", false);
                return;
              }
              StudyPlan plan = analysis.plan().get();
              generator.submit(
                  0,
                  cancelled -> RunPlots.leader(plan.caseAt(1).scenario().leader()),
                  plot -> {
                    chart.show(plot);
                    Widgets.setMessage(
                        understood,
                        plan.leaderLog().map(SpeedLog::account).orElse("Synthetic, not recorded."),
                        false);
                  });
            });
  }

  @Override
  Object structure() {
    return shapeOf(study().getLeader());
  }

  @Override
  void build(Composite body) {
    LeaderSpec leader = study().getLeader();
    boolean recorded = Elements.readsFile(leader);
    Composite buttons = Widgets.row(body);
    Widgets.button(
        buttons,
        recorded ? "Choose Another File\u2026" : "Use a File of Speeds\u2026",
        () -> chooseFile(body.getShell()));
    if (!recorded) {
      section(body, "Synthetic profile", leader).addContribution();
      return;
    }
    Widgets.button(buttons, "Use a Synthetic Profile", () -> replace(""));
    ElementForm form = section(body, "Recorded speeds", leader);
    form.addText("file", "A table of times and speeds.", text -> form.assign("file", text))
        .setEditable(false);
    form.addText("column", "Name or number of the speeds' column, if there are several.");
    form.addText("timeColumn", "Name or number of the times' column, if there are several.");
    form.addDeclared();
  }

  private void chooseFile(Shell shell) {
    Dialogs.openFile(
            shell,
            "File of Speeds",
            session.file().resolveSibling(""),
            "*.csv;*.tsv;*.txt;*.dat",
            "*")
        .ifPresent(file -> replace(reference(file, session.file())));
  }

  private void replace(String file) {
    LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
    leader.getComments().addAll(study().getLeader().getComments());
    if (!file.isEmpty()) {
      leader.setFile(file);
    }
    session.edit(() -> study().setLeader(leader));
  }
}
