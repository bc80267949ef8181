package org.ecoplatoon.data.format;

/**
 * The lines of a text file, or the rows of a sheet written as lines. They may start with titles and
 * a header.
 */
public abstract non-sealed class LineSource extends RowSource {
  /** In characters. */
  public static final int LONGEST = 1 << 17;

  private String text = "";

  LineSource(String origin, Places places) {
    super(origin, places);
  }

  public String text() {
    return text;
  }

  /** Throws InputException if the line is too long. */
  void moveTo(long next, CharSequence content) {
    if (content.length() > LONGEST) {
      throw places()
          .at(
              next,
              "this "
                  + places().noun()
                  + " is longer than the limit of "
                  + LONGEST
                  + " characters. "
                  + (isTabbed() ? "Remove its texts." : "Write one sample on each line."));
    }
    moveTo(next);
    text = content.toString();
  }

  /** False for a last line without a line end, which may have been cut off. */
  public boolean isTerminated() {
    return true;
  }

  /**
   * Whether these are a sheet's rows, with tabs between the cells, so that no separator need be
   * found.
   */
  public boolean isTabbed() {
    return !places().part().isEmpty();
  }
}
