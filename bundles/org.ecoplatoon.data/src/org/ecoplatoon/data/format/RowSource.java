package org.ecoplatoon.data.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * A stream of rows: lines in which the table is still to be found, or records with known columns.
 */
public sealed interface RowSource extends Closeable permits LineSource, RecordSource {
  /** Moves to the next row, if there is one. */
  boolean advance() throws IOException;

  /** Where the row is in its file or part, from 1. It never decreases. */
  long number();

  /**
   * The format as {@code profile} prints it, such as an encoding or a sheet. It is asked after the
   * first rows.
   */
  String origin();

  /** How messages name a {@link #number}. */
  Places places();

  /** What the format itself has left out or assumed. It is asked after the last row. */
  default List<String> warnings() {
    return List.of();
  }
}
