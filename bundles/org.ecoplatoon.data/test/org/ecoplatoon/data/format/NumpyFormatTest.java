package org.ecoplatoon.data.format;

import static org.ecoplatoon.data.format.ReadBack.assertRefused;
import static org.ecoplatoon.data.format.ReadBack.column;
import static org.ecoplatoon.data.format.ReadBack.numbers;
import static org.ecoplatoon.data.format.ReadBack.transposed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.data.array.ArrayTable;
import org.ecoplatoon.data.array.NumpyReader;
import org.ecoplatoon.data.array.VariableChoice;
import org.ecoplatoon.data.source.ByteSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Registry.class)
class NumpyFormatTest {
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("a.npy");
  }

  private static byte[] array(
      int version, String type, boolean fortran, String shape, byte[] data) {
    byte[] header =
        ("{'descr': "
                + type
                + ", 'fortran_order': "
                + (fortran ? "True" : "False")
                + ", 'shape': "
                + shape
                + ", }   \n")
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer start =
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1))
            .putShort((short) version)
            .putInt(header.length);
    return MatBytes.joined(Arrays.copyOf(start.array(), version == 1 ? 10 : 12), header, data);
  }

  private static byte[] values(double[][] rows, NumberKind kind, boolean big) {
    ByteBuffer bytes =
        ByteBuffer.allocate(rows.length * rows[0].length * kind.size)
            .order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Stream.of(rows).flatMapToDouble(DoubleStream::of).forEach(value -> kind.put(bytes, value));
    return bytes.array();
  }

  @Test
  void everyArrangementReadsBack() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      var random = new Random(seed * 7919L);
      NumberKind kind = NumberKind.any(random);
      int version = random.nextInt(1, 4);
      boolean big = random.nextBoolean();
      boolean fortran = random.nextBoolean();
      String type = "'" + (big ? ">" : "<") + kind.numpy + "'";
      double[][] rows = kind.matrix(random, random.nextInt(33, 60), 3);
      String length = rows.length + (version == 1 && big ? "L" : "");
      byte[] bytes =
          switch (seed % 4) {
            case 0 ->
                array(
                    version,
                    type,
                    fortran,
                    "(" + length + ", 3)",
                    values(fortran ? transposed(rows) : rows, kind, big));
            case 1 ->
                array(
                    version,
                    type,
                    fortran,
                    "(3, 1, " + length + ")",
                    values(fortran ? rows : transposed(rows), kind, big));
            case 2 ->
                array(
                    version,
                    "[(('Title', 't'), " + type + "), ('car', [('v', " + type + ", (2,))])]",
                    false,
                    "(" + length + ",)",
                    values(rows, kind, big));
            default -> {
              Map<String, byte[]> members = new LinkedHashMap<>();
              for (int i = 0; i < 3; i++) {
                members.put(
                    "tva".charAt(i) + ".npy",
                    array(
                        version,
                        type,
                        false,
                        "(" + length + ",)",
                        values(column(rows, i), kind, big)));
              }
              yield Packing.zip(members);
            }
          };
      assertArrayEquals(rows, numbers(Files.write(file, bytes)), "seed " + seed);
    }
  }

  @Test
  void theFirstOfThreeDimensionsCountsEventsFromZero() throws IOException {
    double[][] rows = {{0, 5}, {1, 6}, {2, 7}, {0, 8}, {1, 9}, {2, 4}};
    Files.write(file, array(1, "'|u1'", false, "(2, 3, 2)", values(rows, NumberKind.UINT8, false)));
    assertArrayEquals(
        new double[][] {{0, 5, 0}, {1, 6, 0}, {2, 7, 0}, {0, 8, 1}, {1, 9, 1}, {2, 4, 1}},
        numbers(file));
    assertArrayEquals(Arrays.copyOfRange(rows, 3, 6), numbers(file, "variable=a[1]"));
  }

  @Test
  void valuesTooManyForTheHeapReadBackToo() throws IOException {
    int count = (1 << 20) + 100;
    ByteBuffer data = ByteBuffer.allocate(8 * count).putLong(0, 7).putLong(8 * count - 8, 9);
    Files.write(file, array(1, "'>i8'", false, "(" + count + ",)", data.array()));
    ByteSource source = ByteSource.of(file);
    ArrayTable table = new VariableChoice(source, NumpyReader.read(source)).choose("");
    assertEquals(
        List.of(List.of("7"), List.of("9")), List.of(table.cells(0), table.cells(count - 1)));
  }

  @Test
  void picklesClaimsAndLeftoversAreRefused() throws IOException {
    assertRefused(
        "allow_pickle=True); numpy.savez",
        Files.write(file, array(1, "'|O'", false, "(2,)", new byte[16])));
    assertRefused(
        "a pickle",
        Files.write(file, array(1, "[('t', '<f8'), ('id', '|O')]", false, "(2,)", new byte[32])));
    assertRefused(
        "limit of 64 MB",
        Files.write(file, array(1, "'<f8'", false, "(99999999999, 2)", new byte[16])));
    assertRefused("cut off", Files.write(file, array(1, "'<f8'", false, "(3, 2)", new byte[40])));
    assertRefused(
        "more data follows", Files.write(file, array(1, "'<f8'", false, "(3, 2)", new byte[56])));
    assertRefused(
        "astype(float)", Files.write(file, array(1, "'<c16'", false, "(3,)", new byte[48])));
  }

  @Test
  void damageGivesAnErrorInWords() throws IOException {
    ReadBack.assertSurvivesDamage(
        Files.write(
            file,
            array(
                2,
                "[('t', '<M8[ms]'), ('', '|V1'), ('v', '<i2', (2,)), ('n', '<U1')]",
                false,
                "(2,)",
                new byte[34])),
        200);
  }
}
