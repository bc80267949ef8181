package org.ecoplatoon.data.format;

import java.io.IOException;
import java.io.Reader;
import org.ecoplatoon.api.reading.DataFile;

/** The lines of a text file, in any common encoding and with any line end. */
final class TextLines implements LineSource {
  private final DataFile source;

  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long number;
  private boolean terminated;

  TextLines(DataFile source) throws IOException {
    this.source = source;
    reader = source.openText();
  }

  @Override
  public String origin() {
    return source.charset().name();
  }

  @Override
  public boolean advance() throws IOException {
    line.setLength(0);
    number++;
    for (int next = peek(); next >= 0; next = peek()) {
      if (next == '\n' || next == '\r') {
        position++;
        skipRestOfLineEnd(next);
        terminated = true;
        return true;
      }
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > LONGEST) {
        throw places()
            .at(
                number,
                "this line is longer than the limit of "
                    + LONGEST
                    + " characters. Write one sample on each line.");
      }
    }
    terminated = false;
    return !line.isEmpty();
  }

  private void skipRestOfLineEnd(int first) throws IOException {
    if (first == '\r' && peek() == '\n') {
      position++;
    }
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }

  @Override
  public String text() {
    return line.toString();
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public boolean isTerminated() {
    return terminated;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  @Override
  public Places places() {
    return Places.lines(source);
  }
}
