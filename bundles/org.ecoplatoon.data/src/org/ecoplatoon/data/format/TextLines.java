package org.ecoplatoon.data.format;

import java.io.IOException;
import java.io.Reader;
import org.ecoplatoon.api.reading.DataFile;

/** The lines of a text file, with any line end. */
final class TextLines extends LineSource {
  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean terminated;

  TextLines(DataFile source) throws IOException {
    super(source.charset().name(), Places.lines(source));
    reader = source.openText();
  }

  /**
   * Unlike readLine, this stops in a line without end, and tells whether the last one was ended.
   */
  @Override
  public boolean advance() throws IOException {
    line.setLength(0);
    terminated = false;
    while (!terminated && line.length() <= LONGEST && peek() >= 0) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      terminated = position < limit;
    }
    if (terminated && buffer[position++] == '\r' && peek() == '\n') {
      position++;
    }
    moveTo(number() + 1, line);
    return terminated || !line.isEmpty();
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  @Override
  public boolean isTerminated() {
    return terminated;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
