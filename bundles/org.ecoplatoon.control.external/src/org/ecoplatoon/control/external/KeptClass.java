package org.ecoplatoon.control.external;

import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.internal.ProcessKeeper;
import org.ecoplatoon.api.internal.SoftwareWatch;
import org.ecoplatoon.api.internal.TypeFacts;
import org.ecoplatoon.control.external.KeptProcess.Message;

/**
 * A Python class whose processes outlast a run, since starting one takes longer than many runs. It
 * has as many as there are threads that ask at once, and ends those that nobody has needed lately.
 */
public abstract class KeptClass extends PythonClass implements ProcessKeeper {
  private static final char ANSWER = 'A';
  private static final char ERROR = 'E';
  private static final char QUESTION = 'Q';
  private static final char SOFTWARE = 'V';
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private record Idle(KeptProcess kept, long since) {}

  /** The last one used comes first. */
  private final Deque<Idle> idle = new ConcurrentLinkedDeque<>();

  /** The versions that its processes have told last, by name. */
  private final Map<String, String> software = new ConcurrentHashMap<>();

  private Consumer<Process> endWithProduct = process -> {};
  private Consumer<Process> kill = Process::destroyForcibly;

  KeptClass() {
    super("_kept_host");
  }

  @Override
  public void keepWith(Consumer<Process> newEndWithProduct, Consumer<Process> newKill) {
    endWithProduct = newEndWithProduct;
    kill = newKill;
  }

  final Message ask(Message request) {
    return ask(request, new TypeFacts(List.of()));
  }

  /**
   * Python may ask about the types before it answers.
   *
   * @throws SetupException with the file and line, if the class fails
   */
  final Message ask(Message request, TypeFacts types) {
    Optional<KeptProcess> waiting = takeIdle();
    KeptProcess kept = waiting.orElseGet(this::start);
    boolean reusable = false;
    try {
      if (waiting.isEmpty()) {
        unlessError(receive(kept));
      }
      kept.send(request);
      Message answer = receive(kept);
      while (answer.kind() == QUESTION) {
        kept.send(new Message(ANSWER, "", types.answer(answer.text(), answer.numbers())));
        answer = receive(kept);
      }
      noteSoftware();
      reusable = true;
      return unlessError(answer);
    } catch (IOException ended) {
      throw new SetupException(
          "The Python process of " + command().getLast() + " failed: " + ended.getMessage() + ".");
    } finally {
      if (reusable) {
        idle.addFirst(new Idle(kept, System.nanoTime()));
      } else {
        kill.accept(kept.process());
      }
    }
  }

  /** A class may import NumPy at any time, so news of it may come before any message. */
  private Message receive(KeptProcess kept) throws IOException {
    Message message = kept.receive();
    if (message.kind() != SOFTWARE) {
      return message;
    }
    message.text().lines().forEach(each -> software.put(each.split(" ")[0], each));
    return kept.receive();
  }

  /** Also for a run that only repeats what Python has answered before. */
  final void noteSoftware() {
    software.values().forEach(SoftwareWatch::note);
  }

  private static Message unlessError(Message answer) {
    if (answer.kind() == ERROR) {
      throw new SetupException(LineProcess.brief(answer.text()));
    }
    return answer;
  }

  private Optional<KeptProcess> takeIdle() {
    idle.removeIf(each -> !each.kept().process().isAlive());
    return Optional.ofNullable(idle.pollFirst()).map(Idle::kept);
  }

  private KeptProcess start() {
    try {
      var kept = new KeptProcess(new ProcessBuilder(command()).start());
      endWithProduct.accept(kept.process());
      Thread.ofVirtual().inheritInheritableThreadLocals(false).start(() -> endOnceIdle(kept));
      return kept;
    } catch (IOException absent) {
      throw new SetupException(
          command().getFirst()
              + " could not be started. Install Python, or name it in ECOPLATOON_PYTHON.");
    }
  }

  private void endOnceIdle(KeptProcess kept) {
    while (kept.process().isAlive()) {
      LockSupport.parkNanos(IDLE_NANOS);
      for (Idle each : idle) {
        if (System.nanoTime() - each.since() > IDLE_NANOS && idle.remove(each)) {
          kill.accept(each.kept().process());
        }
      }
    }
  }
}
