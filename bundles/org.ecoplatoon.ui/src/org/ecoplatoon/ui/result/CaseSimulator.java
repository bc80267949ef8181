package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/**
 * Simulates cases of a result again in the background, and says in a line of its own how that goes.
 */
final class CaseSimulator {
  private final LoadedResult result;
  private final WorkbenchState workbench;
  private final StatusLine status;
  private final Button allow;
  private final BackgroundWork work;
  private final AtomicReference<Optional<StudyPlan>> plan = new AtomicReference<>(Optional.empty());
  private Runnable again = () -> {};

  /** Adds its controls to {@code page}. They take room only while there is something to say. */
  CaseSimulator(Composite page, LoadedResult result, WorkbenchState workbench) {
    this.result = result;
    this.workbench = workbench;
    status = new StatusLine(page, "case status");
    allow = Widgets.button(page, "Allow Its Programs\u2026", this::allowedPlan);
    allow.setLayoutData(new GridData());
    Widgets.setShown(allow, false);
    work = new BackgroundWork(page, message -> say(message, true));
  }

  /** Asks the user for any program that is not yet allowed, and then simulates again. */
  Optional<StudyPlan> allowedPlan() {

    Optional<StudyPlan> allowed = plan.get().filter(workbench.programs()::ask);
    // The user may have allowed them in another tab since these runs were made.
    if (allow.getVisible() && allowed.isPresent()) {
      again.run();
    }
    return allowed.map(workbench.programs()::apply);
  }

  /** Its line then says so, and no run has been driven. */
  boolean lacksPrograms() {
    return plan.get().filter(workbench.programs()::areMissing).isPresent();
  }

  /** {@code digest} runs in the background, and {@code show} gets what it returns. */
  <T> void simulate(int number, Function<List<Replay>, T> digest, Consumer<T> show) {
    simulate(number, result.labels(), digest, show);
  }

  /** The same for only these controllers. */
  <T> void simulate(
      int number, List<String> labels, Function<List<Replay>, T> digest, Consumer<T> show) {
    say("Simulating case " + number + "\u2026", false);
    submit(
        (replay, cancelled) -> {
          CheckedReplay.CheckedCase checked =
              replay.ofCase(number, labels, ReplayCache.Room.WINDOW, cancelled);
          return Map.entry(checked.verdict(), digest.apply(checked.runs()));
        },
        made -> {
          report(made.getKey());
          show.accept(made.getValue());
        });
  }

  /** For work that chooses its own runs. It replaces any earlier request. */
  <T> void submit(BiFunction<CheckedReplay, BooleanSupplier, T> make, Consumer<T> show) {
    again =
        () -> {
          say("Simulating\u2026", false);
          submit(make, show);
        };
    Catalog catalog = workbench.catalog();
    Supplier<ReplayCache> replays =
        () -> {
          StudyPlan known = plan.get().orElseGet(() -> result.folder().plan(catalog));
          plan.set(Optional.of(known));
          return new ReplayCache(workbench.programs().apply(known));
        };
    work.submit(
        50,
        cancelled ->
            make.apply(
                new CheckedReplay(result.folder(), replays, CheckedReplay.IfDifferent.WARN),
                cancelled),
        show);
  }

  /** For the runs of another result. Its programs run only if the user has allowed them already. */
  CheckedReplay replayOf(ResultFolder other) {
    return new CheckedReplay(
        other,
        () -> new ReplayCache(workbench.programs().apply(other.plan(workbench.catalog()))),
        CheckedReplay.IfDifferent.WARN);
  }

  /** Names the runs that are not the stored ones, or that did not finish. */
  void report(Verdict verdict) {
    if (lacksPrograms()) {
      say("The study's programs must drive these runs again. Allow that first.", false);
    } else {
      say(String.join(" ", verdict.troubles()), verdict.isAlarming());
    }
  }

  void say(String message, boolean isError) {
    status.say(message, isError);
    Widgets.setShown(allow, lacksPrograms());
  }
}
