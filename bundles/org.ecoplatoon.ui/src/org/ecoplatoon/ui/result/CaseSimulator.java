package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.RowComparison;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/**
 * Simulates cases of a result again in the background, and says in a line of its own how that goes.
 */
final class CaseSimulator {
  private final LoadedResult result;
  private final WorkbenchState workbench;
  private final Label status;
  private final Button allow;
  private final BackgroundWork work;
  private final AtomicReference<Optional<StudyPlan>> plan = new AtomicReference<>(Optional.empty());
  private Runnable again = () -> {};

  /** Adds its controls to {@code page}. They take room only while there is something to say. */
  CaseSimulator(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    this.workbench = workbench;
    status = Widgets.named("simulation status", Widgets.hint(page, ""));
    allow =
        Widgets.button(
            page,
            "Allow Its Programs\u2026",
            () -> plan.get().filter(workbench.programs()::ask).ifPresent(allowed -> again.run()));
    allow.setLayoutData(new GridData());
    Widgets.setShown(allow, false);
    work = new BackgroundWork(page, message -> say(message, true));
  }

  /** {@code digest} runs in the background, and {@code show} gets what it returns. */
  <T> void simulate(int number, Function<List<Replay>, T> digest, Consumer<T> show) {
    again = () -> simulate(number, digest, show);
    Catalog catalog = workbench.catalog();
    say("Simulating case " + number + "\u2026", false);
    work.submit(
        50,
        cancelled -> {
          StudyPlan known = plan.get().orElseGet(() -> result.folder().plan(catalog));
          plan.set(Optional.of(known));
          if (number > known.cases() || !known.labels().equals(result.labels())) {
            throw new InputException(
                ResultFolder.STUDY + " was changed, and no longer fits these results.");
          }
          List<Replay> runs =
              new ReplayCache(workbench.programs().apply(known)).ofCase(number, cancelled);
          return Map.entry(changes(runs), digest.apply(runs));
        },
        made -> {
          say(made.getKey(), true);
          Widgets.setShown(allow, plan.get().filter(workbench.programs()::areMissing).isPresent());
          show.accept(made.getValue());
        });
  }

  private String changes(List<Replay> runs) {
    try (var stored = new RowComparison(result.folder())) {
      List<String> changed =
          runs.stream()
              .filter(
                  run -> run.result().status().hasFigures() && stored.compare(run).areDifferent())
              .map(Replay::label)
              .toList();
      return changed.isEmpty()
          ? ""
          : "These are not the stored runs of "
              + Wording.list(changed)
              + ": a version or an input has changed.";
    }
  }

  private void say(String message, boolean isError) {
    Widgets.setMessage(status, message, isError);
    ((GridData) status.getLayoutData()).exclude = message.isEmpty();
    status.setVisible(!message.isEmpty());
    status.requestLayout();
  }
}
