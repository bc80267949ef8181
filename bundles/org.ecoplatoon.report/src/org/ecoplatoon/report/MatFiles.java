package org.ecoplatoon.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Writer;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MAT files of level 5, which MATLAB, Octave and SciPy read. */
final class MatFiles {
  private static final int DESCRIPTION_BYTES = 116;

  /** The values of a matrix. */
  interface Entries {
    double at(int row, int column);
  }

  private MatFiles() {}

  /** Each variable is an array of rows. */
  static void write(Map<String, double[][]> variables, Path file) throws IOException {
    stream(
        file,
        sink ->
            variables.forEach(
                (name, rows) ->
                    sink.accept(
                        name,
                        matrix(rows.length, rows[0].length, (row, column) -> rows[row][column]))));
  }

  /** Writes each variable as soon as {@code source} hands it over, and frees it. */
  static void stream(Path file, Consumer<BiConsumer<String, Array>> source) throws IOException {
    try (Sink sink = Sinks.wrapNonSeeking(Files.newOutputStream(file));
        MatFile empty = Mat5.newMatFile()) {
      sink.order(ByteOrder.LITTLE_ENDIAN);
      Mat5Writer writer =
          Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(empty);
      source.accept(
          (name, array) -> {
            try (array) {
              writer.writeArray(name, array);
            } catch (IOException fault) {
              throw new UncheckedIOException(fault);
            }
          });
    } catch (UncheckedIOException fault) {
      throw Objects.requireNonNull(fault.getCause());
    }
    // In place of the library's text, which has the time of day in it.
    String description = "MATLAB 5.0 MAT-file, written by EcoPlatoon";
    Files.writeString(
        file,
        description + " ".repeat(DESCRIPTION_BYTES - description.length()),
        StandardOpenOption.WRITE);
  }

  /** In UTF-16 unless it is ASCII, since Octave takes the length of UTF-8 text for its bytes. */
  static Array text(String text) {
    return Mat5.newString(
        text, text.chars().allMatch(each -> each < 128) ? CharEncoding.Utf8 : CharEncoding.Utf16);
  }

  static Matrix matrix(int rows, int columns, Entries entries) {
    Matrix matrix = Mat5.newMatrix(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        matrix.setDouble(row, column, entries.at(row, column));
      }
    }
    return matrix;
  }
}
