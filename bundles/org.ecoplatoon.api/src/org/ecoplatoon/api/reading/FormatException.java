package org.ecoplatoon.api.reading;

/** A file that its reader cannot read. The user sees the message after the file's name and line. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long line;

  /**
   * Says what is wrong.
   *
   * @param line from 1, or 0 for the file as a whole
   * @param message the cause and the cure, such as "this row is cut off. Download the file again."
   */
  public FormatException(long line, String message) {
    super(message);
    this.line = line;
  }

  public long line() {
    return line;
  }
}
