package org.ecoplatoon.data.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * A stream of rows: lines in which the table is still to be found, or records with known columns.
 */
public abstract sealed class RowSource implements Closeable permits LineSource, RecordSource {
  private final String origin;
  private final Places places;
  private long number;

  RowSource(String origin, Places places) {
    this.origin = origin;
    this.places = places;
  }

  /** Moves to the next row, if there is one. */
  public abstract boolean advance() throws IOException;

  /** Where the row is in its file or part, from 1. It never decreases. */
  public long number() {
    return number;
  }

  void moveTo(long next) {
    number = next;
  }

  /**
   * The format as {@code profile} prints it, such as an encoding or a sheet. It is asked after the
   * first rows.
   */
  public String origin() {
    return origin;
  }

  /** How messages name a {@link #number}. */
  public Places places() {
    return places;
  }

  /** What the format itself has left out or assumed. It is asked after the last row. */
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public void close() throws IOException {
    // A file that was read whole is closed already.
  }
}
