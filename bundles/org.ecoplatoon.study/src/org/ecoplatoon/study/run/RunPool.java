package org.ecoplatoon.study.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ControlPeriod;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Group;
import org.ecoplatoon.simulation.GroupControl;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.study.GuardedContribution;
import org.ecoplatoon.study.Timeout;

/**
 * Threads for runs, as many at a time as fit into the heap, with a watch on each. Java cannot stop
 * a thread, so a run that stands still is failed and left behind, and a new thread takes its place.
 */
public final class RunPool implements AutoCloseable {

  /** Each thread left behind may burn a core for good, so a contribution gets few chances. */
  private static final int MOST_HANGS = 2;

  private static final int POLL_MILLIS = 100;

  /** For the whole process, as those threads are. */
  private static final Map<Contribution, Integer> HANGS =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final ThreadPoolExecutor threads;
  private final Timeout timeout;
  private final HeapShares heap;
  private final Set<Run> running = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  public RunPool(int jobs, Timeout timeout) {
    this.timeout = timeout;
    heap = new HeapShares(Runtime.getRuntime().maxMemory(), jobs);
    threads =
        new ThreadPoolExecutor(
            jobs,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            Thread.ofPlatform().name("run-", 1).daemon().factory());
  }

  public Future<RunResult> submit(
      Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
    var run = new Run(scenario, method, observer);
    threads.execute(run::execute);
    return run.result;
  }

  /**
   * Waits, and meanwhile watches all runs.
   *
   * @param cancelled is asked several times a second
   * @throws CancellationException once it holds
   * @throws InputException if the heap cannot hold the run even on its own
   */
  public RunResult await(Future<RunResult> run, BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean()) {
      try {
        running.forEach(Run::inspect);
        return run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException | OutOfMemoryError stillRunning) {
        // A run that fills the heap may hit this thread first. It will meet the limit itself.
        continue;
      } catch (ExecutionException fault) {
        throw fault.getCause() instanceof InputException tooLarge
            ? tooLarge
            : new InputException(HeapAdvice.forUnknownNeed());
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
        break;
      }
    }
    throw new CancellationException();
  }

  @Override
  public void close() {
    closed = true;
    threads.shutdownNow();
  }

  private final class Run implements StepObserver {
    private final Scenario scenario;
    private final Configured<ControlMethod> method;
    private final StepObserver observer;
    private final CompletableFuture<RunResult> result = new CompletableFuture<>();
    private volatile RunLog log = new RunLog();
    private volatile Thread thread = Thread.currentThread();
    private volatile Optional<HeapShares.Share> share = Optional.empty();
    private volatile long requiredBytes;
    private volatile int steps = -1;
    private int seenSteps = -1;
    private volatile int stillPolls;
    private long polledAt;

    /** Kept for a rerun, which may copy their controllers. */
    private List<Group> groups = List.of();

    Run(Scenario scenario, Configured<ControlMethod> method, StepObserver observer) {
      this.scenario = scenario;
      this.method = method;
      this.observer = observer;
    }

    private Stream<Contribution> contributions() {
      Stream<Contribution> drivers =
          scenario.platoon().followers().stream()
              .filter(Follower.Human.class::isInstance)
              .map(each -> ((Follower.Human) each).model().contribution());
      Stream<Contribution> others =
          Stream.concat(Stream.of(method, scenario.energy()), scenario.metrics().stream())
              .map(each -> ScopedMethod.unwrap(each.contribution()));
      Stream<Contribution> ofTypes =
          Stream.concat(
                  Stream.concat(
                      scenario.platoon().followers().stream().map(scenario::typeOf),
                      scenario.simulator().stream()
                          .flatMap(traffic -> traffic.types(scenario).stream())),
                  scenario.accounting().scores().stream())
              .map(type -> type.energy().contribution());
      return Stream.of(others, ofTypes, drivers).flatMap(each -> each);
    }

    void execute() {
      Optional<Contribution> barred =
          contributions().filter(each -> HANGS.getOrDefault(each, 0) >= MOST_HANGS).findFirst();
      if (barred.isPresent()) {
        result.complete(
            RunResult.failed(
                "Not run, since "
                    + GuardedContribution.nameOf(barred.get())
                    + " never returned in earlier runs."));
        return;
      }
      thread = Thread.currentThread();
      try {
        simulateWithinHeap();
      } catch (OutOfMemoryError betweenAttempts) {
        result.completeExceptionally(betweenAttempts);
      } catch (SetupException refusal) {
        result.complete(RunResult.failed(String.valueOf(refusal.getMessage())));
      } catch (InterruptedException | RuntimeException | Error fault) {
        result.complete(RunResult.failed(fault.toString()));
      }
    }

    /**
     * A full heap may be another run's doing, so a run that meets one is tried again on its own.
     */
    private void simulateWithinHeap() throws InterruptedException {
      ControlMethod controller = method.contribution();
      requiredBytes =
          controller.requiredMemory(
              method.settings(),
              scenario.platoon().layout(),
              scenario.collection().samples(ControlPeriod.of(method, scenario).seconds()));
      share = Optional.of(heap.take(controller, requiredBytes));
      while (!fitsIntoShare()) {
        if (share.get().excludesOtherRuns()) {
          result.completeExceptionally(
              new InputException(
                  "A run ran out of memory, even with no other beside it. "
                      + HeapAdvice.forNeed(requiredBytes)));
          return;
        }
        share = Optional.of(heap.takeAllAfterShortage(controller, share.get()));
      }
    }

    private RunResult rerun(Scenario other) {
      // Its set-up gets the time of a set-up.
      steps = -1;
      return Simulation.run(other, method, this, groups);
    }

    @Override
    public void started(GroupControl control) {
      groups = control.groups();
    }

    private boolean fitsIntoShare() {
      try {
        steps = -1;
        stillPolls = 0;
        log = new RunLog();
        PrintedOutput.sendTo(Optional.of(log));
        running.add(this);
        RunResult done = Simulation.run(scenario, method, andThen(observer)).withLog(log.text());
        observer.finished(done, this::rerun);
        result.complete(done);
        return true;
      } catch (OutOfMemoryError full) {
        return result.isDone();
      } finally {
        groups = List.of();
        PrintedOutput.sendTo(Optional.empty());
        stopWatching();
      }
    }

    private void stopWatching() {
      running.remove(this);
      share.get().close();
    }

    @Override
    public void observe(World world, boolean fellBack) {
      if (closed || result.isDone()) {
        throw new CancellationException();
      }
      steps = world.step();
    }

    @Override
    public void logged(String text) {
      log.add(text);
    }

    /** Counts polls, not time, so that a suspended computer fails no run. */
    void inspect() {
      long now = System.nanoTime();
      if (steps != seenSteps) {
        seenSteps = steps;
        stillPolls = 0;
      } else if (now - polledAt >= POLL_MILLIS * 1_000_000L) {
        polledAt = now;
        if (++stillPolls * POLL_MILLIS > limitSeconds() * 1000) {
          abandon();
        }
      }
    }

    private double limitSeconds() {
      return steps < 0 ? timeout.setupSeconds(requiredBytes) : timeout.seconds();
    }

    private Optional<Contribution> firstIn(
        List<StackTraceElement> frames, Function<Class<?>, String> prefix) {
      return contributions()
          .filter(
              each ->
                  frames.stream()
                      .anyMatch(
                          frame ->
                              frame
                                  .getClassName()
                                  .startsWith(prefix.apply(GuardedContribution.classOf(each)))))
          .findFirst();
    }

    private void abandon() {
      List<StackTraceElement> frames = List.of(thread.getStackTrace());
      Contribution culprit =
          firstIn(frames, Class::getName)
              .or(() -> firstIn(frames, Class::getPackageName))
              .orElse(ScopedMethod.unwrap(method.contribution()));
      HANGS.merge(culprit, 1, Integer::sum);
      stopWatching();
      result.complete(
          RunResult.failed(
                  GuardedContribution.nameOf(culprit)
                      + " did not return within "
                      + Decimals.format(limitSeconds())
                      + " s, "
                      + (steps < 0 ? "during set-up" : "in step " + (steps + 1))
                      + ". If it is only slow, raise --timeout.")
              .withLog(log.text()));
      thread.interrupt();
      threads.setCorePoolSize(threads.getCorePoolSize() + 1);
    }
  }
}
