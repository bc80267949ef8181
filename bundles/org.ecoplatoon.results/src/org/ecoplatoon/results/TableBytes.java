package org.ecoplatoon.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.results.files.CsvCells;

/** A result's CSV file as bytes, for cutting and joining without touching a digit. */
public final class TableBytes {
  private static final int LONGEST_HEADER = 1 << 20;

  private TableBytes() {}

  public static byte[] of(List<List<String>> rows) {
    return CsvCells.table(rows).getBytes(StandardCharsets.UTF_8);
  }

  /** The first line with its line feed; empty if there is none. */
  public static byte[] header(Path file) throws IOException {
    var line = new ByteArrayOutputStream();
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
      for (int next = stream.read();
          next >= 0 && line.size() < LONGEST_HEADER;
          next = stream.read()) {
        line.write(next);
        if (next == '\n') {
          return line.toByteArray();
        }
      }
    }
    return new byte[0];
  }

  /** The length of the header and the whole lines of the cases up to {@code lastCase}. */
  public static long lengthThrough(Path file, int lastCase) throws IOException {
    long length = 0;
    long position = 0;
    long number = 0;
    boolean inNumber = false;
    byte[] buffer = new byte[1 << 16];
    try (InputStream stream = Files.newInputStream(file)) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        for (int i = 0; i < count; i++) {
          position++;
          inNumber &= buffer[i] >= '0' && buffer[i] <= '9';
          number = inNumber ? 10 * number + buffer[i] - '0' : number;
          if (number > lastCase) {
            return length;
          }
          if (buffer[i] == '\n') {
            length = position;
            number = 0;
            inNumber = true;
          }
        }
      }
    }
    return length;
  }

  /** A stream that ends with the last line feed, since a line without one is not yet written. */
  static InputStream wholeLines(Path file) throws IOException {
    if (!Files.exists(file)) {
      return InputStream.nullInputStream();
    }
    return BoundedInputStream.builder()
        .setPath(file)
        .setMaxCount(lengthThrough(file, Integer.MAX_VALUE))
        .get();
  }

  /** Writes {@code file} to {@code copy}, with {@code rows} in place of those of one case. */
  public static void copyReplacing(Path file, int caseNumber, byte[] rows, Path copy)
      throws IOException {
    long end = lengthThrough(file, caseNumber);
    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    try (FileChannel target = FileChannel.open(copy, StandardOpenOption.APPEND);
        InputStream rest = Files.newInputStream(file)) {
      target.truncate(lengthThrough(file, caseNumber - 1));
      append(target, rows);
      rest.skipNBytes(end);
      rest.transferTo(Channels.newOutputStream(target));
      target.force(false);
    }
  }

  /** Writes the first {@code columns} cells of each line below the header. */
  public static void copyRows(Path file, int columns, OutputStream target) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      stream.skipNBytes(header(file).length);
      byte[] buffer = new byte[1 << 16];
      int column = 0;
      boolean quoted = false;
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
          quoted ^= buffer[i] == '"';
          column += buffer[i] == ',' && !quoted ? 1 : 0;
          column = buffer[i] == '\n' ? 0 : column;
          if (column < columns) {
            buffer[kept++] = buffer[i];
          }
        }
        target.write(buffer, 0, kept);
      }
    }
  }

  public static void append(FileChannel channel, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  public static InputException changed(Path file) {
    return InputException.in(
        file,
        "this is not as this EcoPlatoon writes it. Restore it, or run it again",
        Message.ifOffered(" with ", Cure.of(Mention.option("overwrite"), "")),
        ".");
  }
}
