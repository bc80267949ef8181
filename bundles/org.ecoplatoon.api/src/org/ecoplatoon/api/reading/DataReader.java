package org.ecoplatoon.api.reading;

import java.io.IOException;

/**
 * Turns a kind of file into a table, for the extension point {@code org.ecoplatoon.api.readers}.
 * EcoPlatoon then treats the table as it does a CSV file with the same header. So archives, units,
 * the choice of a vehicle, cropping and the search for leaders need no code here.
 *
 * <p>A file is read several times, and several files at once, so a reader keeps no state.
 */
public interface DataReader {
  /**
   * Whether the file is of this kind. It is asked of every file, before the built-in readers are.
   * So look only at the start, and claim only what is surely yours.
   */
  boolean recognises(DataFile file) throws IOException;

  /**
   * Names the columns, and then adds each row. A reader that neither reads nor adds anything for a
   * minute counts as hung.
   *
   * @throws FormatException if the file is damaged
   */
  void read(DataFile file, Rows rows) throws IOException;
}
