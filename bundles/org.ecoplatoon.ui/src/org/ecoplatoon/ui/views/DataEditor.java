package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.SpeedLogReader;
import org.ecoplatoon.model.Declarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.report.RunPlots;
import org.ecoplatoon.report.plot.Plot;
import org.ecoplatoon.study.Leaders;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.desk.PathEditor;
import org.ecoplatoon.ui.widgets.Background;
import org.ecoplatoon.ui.widgets.Watched;
import org.ecoplatoon.ui.widgets.Widgets;

/** A file of speeds as a chart, with the choices that settle how it is read. */
public final class DataEditor extends PathEditor {
  @Override
  protected void build(Composite parent) {
    Composite page = Widgets.filling(Widgets.panel(parent, 1, 8));
    LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
    Composite bar = Widgets.row(page);
    Label status = Widgets.named("data status", Widgets.hint(page, ""));
    var chart = new PlotView(page, "leader", new Watched<>(Optional.empty()), false);
    Plot empty = Plot.of("Leader", "Time (s)", "Speed (m/s)", List.of());
    var reader = new Background(page, message -> Widgets.setMessage(status, message, true));
    Path file = path();
    Runnable read =
        () -> {
          ReadOptions options = Leaders.readOptions(leader);
          chart.show(empty);
          Widgets.setMessage(status, "Reading\u2026", false);
          reader.submit(
              200,
              cancelled -> SpeedLogReader.read(file, options),
              log -> {
                Widgets.setMessage(status, log.account(), false);
                chart.show(RunPlots.leader(log.profile()));
              });
        };
    for (String name : List.of("column", "timeColumn")) {
      Composite pair = Widgets.panel(bar, 2, 0);
      Widgets.label(pair, name);
      Text text = Widgets.named(name, new Text(pair, SWT.BORDER));
      text.addListener(SWT.Modify, event -> Elements.set(leader, name, text.getText()));
      text.addListener(SWT.Modify, event -> read.run());
    }
    for (Parameter parameter : Declarations.parameters(leader.eClass())) {
      if (parameter instanceof ChoiceParameter choice) {
        Combo combo = Widgets.labelledCombo(bar, choice.name(), choice.choices(), 0);
        Widgets.onSelection(() -> Elements.set(leader, choice.name(), combo.getText()), combo);
        Widgets.onSelection(read, combo);
      }
    }
    Widgets.hint(page, "To drive behind these speeds, choose this file on a study's Leader tab.");
    read.run();
  }
}
