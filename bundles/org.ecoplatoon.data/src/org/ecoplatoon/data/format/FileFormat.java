package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/**
 * A kind of file that holds rows. The built-in readers whose files have sheets or variables
 * implement it themselves, and {@link ReaderFormat} does for any other.
 */
public interface FileFormat {
  /** One table of a file, such as a sheet or a variable. */
  interface Part {
    /** Starts at the first row, each time that it is called. */
    RowSource rows() throws IOException;
  }

  /** As in "this is a text file", with its article. */
  String description();

  /** Decides by the content, since names lie. */
  boolean recognises(ByteSource source);

  /** The reader, if it is a third party's. */
  default Optional<Readers.Declared> plugin() {
    return Optional.empty();
  }

  /** The option that chooses among the parts, such as "sheet"; empty if a file is one table. */
  default String partOption() {
    return "";
  }

  /** What that option could be set to. */
  default List<String> parts(ByteSource source) throws IOException {
    return List.of();
  }

  /**
   * Finds a part.
   *
   * @param wanted the option's value; empty for the only part that could be meant
   * @throws InputException that names the parts, if it is not clear which is meant
   */
  Part open(ByteSource source, String wanted) throws IOException;
}
