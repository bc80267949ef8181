package org.ecoplatoon.study.plugins;

import java.util.Arrays;

/** What a plug-in gets in place of System.exit. As an error, it passes a catch of exceptions. */
public final class RefusedExit extends AssertionError {
  private static final long serialVersionUID = 1;

  private RefusedExit(int code) {
    super("a call of System.exit(" + code + "), which a plug-in may not make");
    StackTraceElement[] trace = getStackTrace();
    setStackTrace(Arrays.copyOfRange(trace, 1, trace.length));
  }

  /** {@link ExitGuard} sends the calls here. */
  public static void exit(int code) {
    throw new RefusedExit(code);
  }

  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }
}
