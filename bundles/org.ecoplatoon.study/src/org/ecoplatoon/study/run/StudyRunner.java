package org.ecoplatoon.study.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.RunUnit;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.CaseCheck;
import org.ecoplatoon.study.warnings.RunCheck;
import org.ecoplatoon.study.warnings.Warning;

/** Spreads a study's runs over threads, and hands the results on in order. */
public final class StudyRunner {
  /** Progress is counted in these parts of a run. */
  private static final int TICKS = 50;

  private final StudyPlan plan;
  private final ReplayCache replays;
  private final long runs;
  private final Progress progress;
  private final AtomicLong ticks = new AtomicLong();

  private record PendingCase(
      int number,
      long seed,
      EnergyUnit unit,
      List<Future<RunResult>> runs,
      List<AtomicInteger> counted,
      Optional<RecordRoom> room,
      List<RunningReplay> kept,
      List<RunCheck> checks) {
    /** A case that could not be built has no checks. */
    List<Warning> warnings(int controller, RunResult result) {
      return checks.isEmpty() ? List.of() : checks.get(controller).warnings(result);
    }
  }

  private StudyRunner(ReplayCache replays, int cases, Progress progress) {
    this.replays = replays;
    plan = replays.plan();
    runs = (long) cases * plan.labels().size();
    this.progress = progress;
  }

  /**
   * Runs these cases, and leaves a small study's states in {@code replays}. Only a few are under
   * way at a time, so memory does not grow with the study.
   *
   * @throws CancellationException if the progress asks for it
   * @throws InputException if a run does not fit into the heap
   */
  public static void run(
      ReplayCache replays,
      List<Integer> cases,
      int jobs,
      Progress progress,
      Consumer<CaseResult> sink) {
    new StudyRunner(replays, cases.size(), progress).run(cases.iterator(), jobs, sink);
  }

  private void run(Iterator<Integer> cases, int jobs, Consumer<CaseResult> sink) {
    try (var pool = new RunPool(jobs, plan.timeout())) {
      Deque<PendingCase> pending = new ArrayDeque<>();

      while (cases.hasNext() || !pending.isEmpty()) {
        while (cases.hasNext() && pending.size() < 4 * jobs) {
          pending.add(submit(cases.next(), pool));
        }
        PendingCase next = pending.remove();
        List<RunResult> results =
            IntStream.range(0, next.runs().size()).mapToObj(i -> await(next, i, pool)).toList();
        if (next.room().filter(RecordRoom::settle).isPresent()) {
          replays.keep(
              next.number(),
              next.kept().stream().map(run -> run.await(pool, () -> false)).toList());
        }
        ticks.addAndGet(
            (long) TICKS * results.size()
                - next.counted().stream().mapToInt(AtomicInteger::get).sum());
        sink.accept(
            new CaseResult(
                next.number(),
                next.seed(),
                next.unit(),
                plan.sweep().values(next.number() - 1),
                results,
                IntStream.range(0, results.size())
                    .mapToObj(i -> next.warnings(i, results.get(i)))
                    .toList()));
      }
      progress.report(runs, runs);
    }
  }

  private RunResult await(PendingCase pending, int controller, RunPool pool) {
    try {
      return pool.await(pending.runs().get(controller), this::reportAndAsk);
    } catch (InputException outOfMemory) {
      String label = plan.labels().get(controller);
      throw new InputException(
          "case " + pending.number() + ", " + label + ": ", outOfMemory.message());
    }
  }

  private boolean reportAndAsk() {
    progress.report((double) ticks.get() / TICKS, runs);
    return progress.isCancelled();
  }

  private PendingCase submit(int number, RunPool pool) {
    try {
      Case one = plan.caseAt(number);
      Scenario scenario = one.scenario();
      int stepsPerTick = scenario.steps() / TICKS + 1;
      Optional<RecordRoom> room = replays.reserve(one, number);
      var pending =
          new PendingCase(
              number,
              scenario.seed(),
              RunUnit.of(scenario),
              new ArrayList<>(),
              new ArrayList<>(),
              room,
              new ArrayList<>(),
              new ArrayList<>());
      var caseCheck = new CaseCheck(one);
      for (int i = 0; i < one.controllers().size(); i++) {
        var counted = new AtomicInteger();
        pending.counted().add(counted);
        StepObserver counter =
            (world, fellBack) -> {
              if (world.step() == (counted.get() + 1) * stepsPerTick) {
                counted.incrementAndGet();
                ticks.incrementAndGet();
              }
            };
        RunCheck check = caseCheck.forRun(i);
        pending.checks().add(check);
        if (room.isPresent()) {
          pending
              .kept()
              .add(
                  new RunningReplay(
                      plan,
                      number,
                      one,
                      i,
                      pool,
                      check,
                      record -> room.get().filling(record).andThen(counter)));
        }
        pending
            .runs()
            .add(
                room.isPresent()
                    ? pending.kept().getLast().running()
                    : pool.submit(scenario, one.controllers().get(i), check.andThen(counter)));
      }
      return pending;
    } catch (InputException fault) {
      Future<RunResult> failed =
          CompletableFuture.completedFuture(RunResult.failed(String.valueOf(fault.getMessage())));
      return new PendingCase(
          number,
          0,
          EnergyUnit.KILOJOULE,
          Collections.nCopies(plan.labels().size(), failed),
          List.of(),
          Optional.empty(),
          List.of(),
          List.of());
    }
  }
}
