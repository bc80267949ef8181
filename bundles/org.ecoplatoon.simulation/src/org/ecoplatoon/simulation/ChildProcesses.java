package org.ecoplatoon.simulation;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.ecoplatoon.api.SetupException;

/** The programs that one run has started. They end with it, or with this process. */
public final class ChildProcesses implements AutoCloseable {

  private static final int GRACE_MILLIS = 500;

  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final ExitHook onExit = new ExitHook(this::killAll);

  /** One for the whole process, which is started with the first child and lasts as long. */
  private static final class Started {
    static final Optional<Process> REAPER = Reaper.start();
  }

  /** Has any process killed, with all that it has started, even if this one is killed first. */
  public static void endWithProduct(Process child) {
    Started.REAPER.ifPresent(
        reaper -> {
          // It passes over a reaper that has been killed.
          var ids = new PrintStream(reaper.getOutputStream(), true, StandardCharsets.US_ASCII);
          ids.writeBytes((child.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
        });
  }

  /** Synchronized, so that an exit waits for a program that is just being started. */
  synchronized Process start(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).start();
      started.add(process);
      endWithProduct(process);

      return process;
    } catch (IOException fault) {
      throw new SetupException(
          fault.getMessage() + ". Check the program's name, and that it is installed.");
    }
  }

  private synchronized void killAll() {
    started.forEach(ChildProcesses::kill);
  }

  /** Any process, with all that it has started. */
  public static void kill(Process process) {
    List<ProcessHandle> family = process.descendants().toList();
    // By the handle, since the process's own method would wait for a blocked write.
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** Closing its input asks a child to end. What has not soon after is killed. */
  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> family = process.descendants().toList();
      Thread.startVirtualThread(() -> closeInput(process));
      try {
        process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
      kill(process);
      family.forEach(ProcessHandle::destroyForcibly);
    }
    onExit.close();
  }

  private static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException gone) {
      // It has ended already.
      return;
    }
  }
}
