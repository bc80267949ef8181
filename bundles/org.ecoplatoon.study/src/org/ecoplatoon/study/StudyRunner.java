package org.ecoplatoon.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.StepObserver;

/** Spreads a study's runs over threads, and hands the results on in order. */
public final class StudyRunner {
  /** Progress is counted in these parts of a run. */
  private static final int TICKS = 50;

  private final StudyPlan plan;
  private final Progress progress;
  private final AtomicLong ticks = new AtomicLong();

  private record Pending(
      int number,
      long seed,
      EnergyUnit unit,
      List<Future<RunResult>> runs,
      List<AtomicInteger> counted) {}

  private StudyRunner(StudyPlan plan, Progress progress) {
    this.plan = plan;
    this.progress = progress;
  }

  /**
   * Runs every case. Only a few are under way at a time, so memory does not grow with the study.
   *
   * @throws CancellationException if the progress asks for it
   */
  public static void run(StudyPlan plan, int jobs, Progress progress, Consumer<CaseResult> sink) {
    new StudyRunner(plan, progress).run(jobs, sink);
  }

  private void run(int jobs, Consumer<CaseResult> sink) {
    try (var pool = new RunPool(jobs, plan.patience())) {
      Deque<Pending> pending = new ArrayDeque<>();
      int submitted = 0;
      while (submitted < plan.cases() || !pending.isEmpty()) {
        while (submitted < plan.cases() && pending.size() < 4 * jobs) {
          pending.add(submit(++submitted, pool));
        }
        Pending next = pending.remove();
        List<RunResult> runs =
            next.runs().stream().map(run -> pool.await(run, this::reportAndAsk)).toList();
        ticks.addAndGet(
            (long) TICKS * runs.size()
                - next.counted().stream().mapToInt(AtomicInteger::get).sum());
        sink.accept(
            new CaseResult(
                next.number(),
                next.seed(),
                next.unit(),
                plan.sweep().values(next.number() - 1),
                runs));
      }
      progress.report(plan.runs(), plan.runs());
    }
  }

  private boolean reportAndAsk() {
    progress.report((double) ticks.get() / TICKS, plan.runs());
    return progress.isCancelled();
  }

  private Pending submit(int number, RunPool pool) {
    try {
      Case one = plan.caseAt(number);
      Scenario scenario = one.scenario();
      int stepsPerTick = scenario.steps() / TICKS + 1;
      var pending =
          new Pending(
              number,
              scenario.seed(),
              scenario.energy().contribution().unit(),
              new ArrayList<>(),
              new ArrayList<>());
      for (Configured<ControlMethod> controller : one.controllers()) {
        var counted = new AtomicInteger();
        pending.counted().add(counted);
        StepObserver counter =
            (state, fellBack) -> {
              if (state.step() == (counted.get() + 1) * stepsPerTick) {
                counted.incrementAndGet();
                ticks.incrementAndGet();
              }
            };
        pending.runs().add(pool.submit(scenario, controller, counter));
      }
      return pending;
    } catch (InputException fault) {
      Future<RunResult> failed =
          CompletableFuture.completedFuture(RunResult.failed(String.valueOf(fault.getMessage())));
      return new Pending(
          number,
          0,
          EnergyUnit.KILOJOULE,
          Collections.nCopies(plan.labels().size(), failed),
          List.of());
    }
  }
}
