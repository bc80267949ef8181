package org.ecoplatoon.report;

/** The cells of the tables that people read. */
public final class Cells {
  /**
   * Follows a figure that rests on a run with a warning, or leaves out one that collided or failed.
   */
  public static final String MARK = "!";

  private Cells() {}

  public static String marked(String cell, boolean doubtful) {
    return doubtful && !cell.equals("-") ? cell + MARK : cell;
  }
}
