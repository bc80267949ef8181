package org.ecoplatoon.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;

/** Spreads a study's runs over threads, and hands the results on in order. */
public final class StudyRunner {
  /** Progress is counted in these parts of a run. */
  private static final int TICKS = 50;

  private static final int POLL_MILLIS = 100;

  private final StudyPlan plan;
  private final Progress progress;
  private final AtomicLong ticks = new AtomicLong();
  private volatile boolean stopped;

  private record Pending(int number, long seed, List<Future<RunResult>> runs) {}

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
    ThreadFactory threads = Thread.ofPlatform().name("run-", 1).daemon().factory();
    // Not closed: that would wait for a contribution that never returns.

    ExecutorService pool = Executors.newFixedThreadPool(jobs, threads);
    try {
      Deque<Pending> pending = new ArrayDeque<>();
      int submitted = 0;
      while (submitted < plan.cases() || !pending.isEmpty()) {
        while (submitted < plan.cases() && pending.size() < 4 * jobs) {
          pending.add(submit(++submitted, pool));
        }
        Pending next = pending.remove();
        List<RunResult> runs = next.runs().stream().map(this::await).toList();
        List<String> values = plan.sweep().values(next.number() - 1);
        sink.accept(new CaseResult(next.number(), next.seed(), values, runs));
      }
      progress.report(plan.runs(), plan.runs());
    } finally {
      stopped = true;
      pool.shutdownNow();
    }
  }

  private Pending submit(int number, ExecutorService pool) {
    try {
      Case one = plan.caseAt(number);
      List<Future<RunResult>> runs = new ArrayList<>();
      one.controllers()
          .forEach(each -> runs.add(pool.submit(() -> simulate(one.scenario(), each))));
      return new Pending(number, one.scenario().seed(), runs);
    } catch (InputException fault) {
      ticks.addAndGet((long) TICKS * plan.labels().size());
      Future<RunResult> failed =
          CompletableFuture.completedFuture(RunResult.failed(String.valueOf(fault.getMessage())));
      return new Pending(number, 0, Collections.nCopies(plan.labels().size(), failed));
    }
  }

  private RunResult simulate(Scenario scenario, Configured<ControlMethod> controller) {
    int stepsPerTick = scenario.steps() / TICKS + 1;
    int[] counted = {0};
    RunResult result =
        Simulation.run(
            scenario,
            controller,
            (state, fellBack) -> {
              if (stopped) {
                throw new CancellationException();
              }
              if (state.step() == (counted[0] + 1) * stepsPerTick) {
                counted[0]++;
                ticks.incrementAndGet();
              }
            });
    ticks.addAndGet(TICKS - counted[0]);
    return result;
  }

  private RunResult await(Future<RunResult> run) {
    while (!progress.isCancelled()) {
      progress.report((double) ticks.get() / TICKS, plan.runs());
      try {
        return run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        continue;
      } catch (ExecutionException fault) {
        return RunResult.failed(String.valueOf(fault.getCause()));
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    throw new CancellationException();
  }
}
