package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** A file of speeds as rows and as a chart, under the questions that it raises. */
final class ReadingPanel {
  private static final int DELAY_MILLIS = 250;

  private final WatchedValue<Boolean> readable = new WatchedValue<>(false);
  private final Label status;
  private final FileQuestions questions;
  private final PlotView chart;
  private final BackgroundWork reader;

  ReadingPanel(Composite page) {
    status = Widgets.named("data status", Widgets.hint(page, "Choose a file."));
    Composite asked = Widgets.wide(Widgets.panel(page, 1, 0));
    Composite halves = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
    Composite left = Widgets.panel(halves, 1, 0);
    Widgets.hint(left, "The first rows. Once read, time and speed are bold.");
    questions = new FileQuestions(asked, ReadingOption.OF_SPEEDS, 3, left, this::read);
    chart =
        new PlotView(
            Widgets.panel(halves, 1, 0), "import", new WatchedValue<>(Optional.empty()), false);
    reader = BackgroundWork.withMessages(page, this::refuse);
    chart.show(RunPlots.noLeader());
  }

  /** Empty while no file is named. */
  void show(Optional<Path> file) {
    questions.show(file);
  }

  private void read() {
    readable.set(false);
    reader.cancel();
    chart.show(RunPlots.noLeader());
    Widgets.setMessage(
        status, questions.file().isEmpty() ? "Choose a file." : "Reading\u2026", false);
    try {
      ReadOptions options = questions.answers().get();
      questions
          .file()
          .ifPresent(
              path ->
                  reader.submit(
                      DELAY_MILLIS, outdated -> SpeedLogReader.read(path, options), this::accept));
    } catch (InputException typo) {
      refuse(typo.message());
    }
  }

  private void accept(SpeedLog log) {
    // A road changes every energy, so the user is always asked whether to keep it.
    Message road =
        Message.of(" For a level road, set ", ReadOptions.option("gradeColumn"), " to none.");
    Widgets.setMessage(
        status, questions.raise(log.summary().plus(log.road().isEmpty() ? "" : road)), false);
    questions.mark(
        label ->
            label.equals(log.timeColumn())
                || label.equals(log.speedColumn())
                || List.of(log.speedColumn().split(", ")).contains(label));
    chart.show(RunPlots.leader(log.profile()));
    readable.set(true);
  }

  private void refuse(Message message) {
    Widgets.setMessage(status, questions.raise(message), true);
  }

  WatchedValue<Boolean> readable() {
    return readable;
  }

  /** It names its file absolutely. Only while the file is readable. */
  LeaderSpec leader() {
    LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
    leader.setFile(questions.file().orElseThrow().toString());
    questions.answers().get().values().forEach((name, value) -> Elements.set(leader, name, value));
    return leader;
  }
}
