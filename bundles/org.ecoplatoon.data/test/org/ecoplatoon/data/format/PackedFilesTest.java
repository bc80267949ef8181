package org.ecoplatoon.data.format;

import static org.ecoplatoon.data.format.ReadBack.assertIsTheCycle;
import static org.ecoplatoon.data.format.ReadBack.assertRefused;
import static org.ecoplatoon.data.format.ReadBack.numbers;
import static org.ecoplatoon.data.format.ReadBack.speeds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.data.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Registry.class)
class PackedFilesTest {
  private static final byte[] SLOW = bytes("t,v_mps\n0,1\n2,1\n");
  private static final byte[] FAST = bytes("t,v_mps\n0,9\n2,9\n");
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("packed");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] pack(byte[] content, int way) throws IOException {
    Map<String, byte[]> members =
        new TreeMap<>(
            Map.of(
                "set/drive",
                way == 5 ? Packing.gzip(content) : content,
                "__MACOSX/set/._drive",
                FAST,
                "set/.DS_Store",
                FAST,
                "README.txt",
                FAST));
    int half = content.length / 2;
    return switch (way) {
      case 0 -> Packing.gzip(content);
      case 1 ->
          MatBytes.joined(
              Packing.gzip(Arrays.copyOf(content, half)),
              Packing.gzip(Arrays.copyOfRange(content, half, content.length)));
      case 2 -> Packing.bzip2(content);
      case 3 -> Packing.gzip(Packing.tar(members));
      default -> Packing.zip(members);
    };
  }

  @Test
  void everyPackingReadsBack() throws IOException {
    for (int seed = 0; seed < 18; seed++) {
      var random = new Random(seed);
      double[][] rows = NumberKind.INT32.matrix(random, random.nextInt(5, 200), 3);
      String text =
          Stream.of(rows)
              .map(row -> (long) row[0] + "," + (long) row[1] + "," + (long) row[2] + "\n")
              .collect(Collectors.joining("", "a,b,c\n", ""));
      assertArrayEquals(
          rows, numbers(Files.write(file, pack(bytes(text), seed % 6))), "seed " + seed);
    }
  }

  /** The names say which program wrote a file, or what is special about it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cycle.mat",
        "cycle.xls",
        "minutes-seconds.xlsx",
        "octave-signals.mat",
        "octave-cells.mat",
        "octave-records.mat",
        "numpy-structured.npy",
        "numpy-unnamed.npz",
        "numpy-half.npy"
      })
  void filesOfOtherProgramsAreReadPlainAndPacked(String name) throws IOException {
    Path plain = Path.of("test/files", name);
    assertIsTheCycle(speeds(plain, "speedUnit=mps"));
    for (int way : new int[] {0, 3, 4}) {
      assertIsTheCycle(
          speeds(Files.write(file, pack(Files.readAllBytes(plain), way)), "speedUnit=mps"));
    }
  }

  @Test
  void aVariableThatTheLibraryFailsOnDoesNotCostTheOthers() {
    assertEquals(
        250 * 0.44704,
        speeds(Path.of("test/files/octave-workspace.mat")).profile().distance(),
        1e-9);
  }

  @Test
  void aChoiceOfMemberIsAskedForAndHonoured() throws IOException {
    Files.write(
        file,
        Packing.zip(
            Map.of(
                "a/x.csv", SLOW, "b/x.csv", FAST, "b/y.csv", bytes("t,v_mps\n0,9\n1,9\n2,-7\n"))));
    assertRefused("--member (in a study: member) to one of: a/x.csv, b/x.csv, b/y.csv.", file);
    assertRefused("one of: a/x.csv, b/x.csv.", file, "member=x.csv");
    assertEquals(18, speeds(file, "member=b/x.csv").profile().distance());
    assertRefused("packed/b/y.csv:4: ", file, "member=y.csv");
    assertArrayEquals(
        FAST,
        Table.open(file, ReadOptions.NONE.with("member", "y.csv"))
            .source()
            .sibling("x.csv")
            .orElseThrow()
            .start());
    assertRefused("has no members", Files.write(file, SLOW), "member=x.csv");
    assertRefused("has no variables", file, "variable=v");
  }

  @Test
  void damageIsNeverReadAsData() throws IOException {
    byte[] gzip = Packing.gzip(SLOW);
    assertRefused("cut off", Files.write(file, Arrays.copyOf(gzip, gzip.length - 6)));
    assertRefused("damaged", Files.write(file, withDirectoryField(16, 12_345)));
    ReadBack.assertSurvivesDamage(Files.write(file, Packing.zip(Map.of("x.csv", SLOW))), 80);
  }

  /** A zip file whose directory states another checksum (at 16) or size (at 24). */
  private static byte[] withDirectoryField(int offset, int value) throws IOException {
    byte[] zip = Packing.zip(Map.of("x.csv", SLOW));
    return ByteBuffer.wrap(zip)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + offset, value)
        .array();
  }

  @Test
  void growthPastTheLimitIsRefused() throws IOException {
    assertRefused("200 times its size", Files.write(file, withDirectoryField(24, 2_000_000_000)));
    byte[][] pieces =
        Collections.nCopies(70, Packing.gzip(bytes((" ".repeat(1 << 16) + "\n").repeat(16))))
            .toArray(byte[][]::new);
    assertRefused("200 times its size", Files.write(file, MatBytes.joined(pieces)));
  }

  @Test
  void whatIsNotReadIsNamed() throws IOException {
    Map<String, String> starts =
        Map.of(
            "MATLAB 7.3 MAT-file", "s = load('packed'); save('plain.mat', '-struct', 's', '-v7')",
            "\0\0\0\0\1\0\0\0\1\0\0\0\0\0\0\0\2\0\0\0t\0", "version 4",
            "# Created by Octave\n# name: t\n0\n1\n# name: v\n5\n6\n", "Octave's own",
            "\u0089HDF\r\n\u001a\n", "HDF5",
            "PAR1\u0015\4", "read_parquet('packed')",
            "[\n [0, 1.5],\n [1, 2.5]\n]", "JSON",
            "<?xml version='1.0'?><routes/>", "XML of the kind \"routes\"",
            "\n<!DOCTYPE html><html><body>Sign in</body></html>", "download the raw file",
            "version https://git-lfs.github.com/spec/v1\n", "git lfs pull");
    for (Map.Entry<String, String> start : starts.entrySet()) {
      assertRefused(start.getValue(), Files.write(file, bytes(start.getKey())));
    }
    assertRefused(
        "xlsb",
        Files.write(
            file, Packing.zip(Map.of("[Content_Types].xml", SLOW, "xl/workbook.bin", SLOW))));
    assertEquals(
        2,
        speeds(Files.write(file, MatBytes.joined(bytes("{\"car\": \"a\"}\n"), SLOW)))
            .profile()
            .distance());
  }
}
