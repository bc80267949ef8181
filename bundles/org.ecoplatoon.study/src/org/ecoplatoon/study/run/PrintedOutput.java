package org.ecoplatoon.study.run;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Sends what plug-ins print to the log of their run, so that standard output holds results alone.
 */
public final class PrintedOutput {
  /** Threads that a run starts print to its log too. */
  private static final InheritableThreadLocal<Optional<RunLog>> LOG =
      new InheritableThreadLocal<>() {
        @Override
        protected Optional<RunLog> initialValue() {
          return Optional.empty();
        }
      };

  private PrintedOutput() {}

  /** Once for a process. Only the calling thread keeps standard output. */
  public static void divert() {
    PrintStream errors = System.err;
    System.setOut(diverted(System.out, errors));
    System.setErr(diverted(errors, errors));
  }

  static void sendTo(Optional<RunLog> log) {
    LOG.set(log);
  }

  private static PrintStream diverted(PrintStream own, PrintStream others) {
    Thread owner = Thread.currentThread();
    var router =
        new OutputStream() {
          @Override
          public void write(int single) {
            write(new byte[] {(byte) single}, 0, 1);
          }

          @Override
          public void write(byte @Nullable [] bytes, int offset, int length) {
            Optional<RunLog> log = LOG.get();
            if (log.isPresent()) {
              log.get().add(new String(bytes, offset, length, own.charset()));
            } else {
              PrintStream target = Thread.currentThread() == owner ? own : others;
              target.write(bytes, offset, length);
              target.flush();
            }
          }
        };
    return new PrintStream(router, true, own.charset());
  }
}
