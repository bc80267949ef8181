package org.ecoplatoon.study.run;

/** What one run prints. Of a long text it keeps the start and the end. For any thread. */
final class RunLog {
  private static final int KEPT_AT_EACH_END = 500_000;

  private final StringBuilder start = new StringBuilder();
  private final StringBuilder end = new StringBuilder();
  private long leftOut;

  synchronized void add(String text) {
    int fitting = Math.min(text.length(), KEPT_AT_EACH_END - start.length());
    start.append(text, 0, fitting);
    end.append(text, fitting, text.length());
    if (end.length() > 2 * KEPT_AT_EACH_END) {
      shorten();
    }
  }

  private void shorten() {
    int excess = Math.max(0, end.length() - KEPT_AT_EACH_END);
    end.delete(0, excess);
    leftOut += excess;
  }

  synchronized String text() {
    shorten();
    return start + (leftOut > 0 ? "\n[" + leftOut + " characters are left out here.]\n" : "") + end;
  }
}
