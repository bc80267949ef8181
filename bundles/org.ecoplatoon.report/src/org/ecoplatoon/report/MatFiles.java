package org.ecoplatoon.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MAT files of level 5, which MATLAB, Octave and SciPy read. */
final class MatFiles {
  private static final int DESCRIPTION_BYTES = 116;

  private MatFiles() {}

  /** Each variable is an array of rows. */
  static void write(Map<String, double[][]> variables, Path file) throws IOException {
    try (MatFile content = Mat5.newMatFile()) {
      variables.forEach((name, rows) -> content.addArray(name, matrix(rows)));
      ByteBuffer buffer =
          ByteBuffer.allocate(Math.toIntExact(content.getUncompressedSerializedSize()))
              .order(ByteOrder.LITTLE_ENDIAN);
      try (Sink sink = Sinks.wrap(buffer)) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(content);
      }
      // In place of the library's text, which has the time of day in it.
      String description = "MATLAB 5.0 MAT-file, written by EcoPlatoon";
      buffer.put(
          0,
          (description + " ".repeat(DESCRIPTION_BYTES - description.length()))
              .getBytes(StandardCharsets.US_ASCII));
      Files.write(file, buffer.array());
    }
  }

  private static Matrix matrix(double[][] rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        matrix.setDouble(row, column, rows[row][column]);
      }
    }
    return matrix;
  }
}
