package org.ecoplatoon.cli.console;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.run.Progress;

/** Shows progress and time left: redrawn in place on a terminal, and as a few lines in a log. */
public final class ProgressBar implements Progress {
  private static final int WIDTH = 30;

  private final PrintStream stream;
  private final boolean terminal;
  private final LongSupplier nanoClock;
  private final long start;
  private final String noun;
  private double shownAt;
  private volatile long total;

  public static ProgressBar onStandardError(String noun) {
    return new ProgressBar(System.err, isTerminal(), noun, System::nanoTime);
  }

  private static boolean isTerminal() {
    return Boolean.getBoolean("ecoplatoon.terminal");
  }

  /** Takes away any bar that stands on standard error. */
  public static void wipe() {
    if (isTerminal()) {
      System.err.print("\r\033[K");
    }
  }

  /** {@code noun} is what it counts. */
  ProgressBar(PrintStream stream, boolean terminal, String noun, LongSupplier nanoClock) {
    this.noun = noun;
    this.stream = stream;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    start = nanoClock.getAsLong();
  }

  private double elapsed() {
    return (nanoClock.getAsLong() - start) / 1e9;
  }

  @Override
  public void report(double runsDone, long runs) {
    total = runs;
    double elapsed = elapsed();
    double pause = terminal ? 0.2 : Math.max(5, shownAt / 5);
    if (elapsed - shownAt < pause || runsDone <= 0) {
      return;
    }
    shownAt = elapsed;
    double share = runsDone / runs;
    int filled = (int) (share * WIDTH);
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (100 * share)
            + "%  "
            + Progress.describe(runsDone, runs, noun, elapsed);
    stream.print(terminal ? "\r" + line + "\033[K" : line + System.lineSeparator());
    stream.flush();
  }

  public boolean hasBegun() {
    return total > 0;
  }

  /** On a line of its own, in place of the bar. */
  @Override
  public void say(String message) {
    stream.println((terminal ? "\r\033[K" : "") + message);
  }

  private String tally() {
    return Wording.count(total, noun) + " in " + Decimals.format(elapsed(), 1) + " s.";
  }

  public void finish() {
    say(tally());
  }

  public void finish(Path folder) {
    say((hasBegun() ? tally() : "Nothing was left to run.") + " Results are in " + folder + ".");
  }
}
