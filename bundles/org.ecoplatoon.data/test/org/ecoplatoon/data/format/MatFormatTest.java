package org.ecoplatoon.data.format;

import static org.ecoplatoon.data.format.ReadBack.assertIsTheCycle;
import static org.ecoplatoon.data.format.ReadBack.assertRefused;
import static org.ecoplatoon.data.format.ReadBack.column;
import static org.ecoplatoon.data.format.ReadBack.cycle;
import static org.ecoplatoon.data.format.ReadBack.numbers;
import static org.ecoplatoon.data.format.ReadBack.speeds;
import static org.ecoplatoon.data.format.ReadBack.transposed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.data.table.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Registry.class)
class MatFormatTest {
  private static final MatBytes MAT = MatBytes.USUAL;
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("a.mat");
  }

  @Test
  void everyArrangementReadsBack() throws IOException {
    for (int seed = 0; seed < 72; seed++) {
      var random = new Random(seed * 7919L);
      var mat =
          new MatBytes(
              random.nextInt(3) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
              random.nextBoolean());
      NumberKind stored = NumberKind.any(random);
      NumberKind kind = stored.size <= 4 && random.nextBoolean() ? NumberKind.DOUBLE : stored;
      double[][] rows = stored.matrix(random, random.nextInt(33, 60), 3);
      BiFunction<String, Integer, byte[]> vector =
          (name, i) ->
              mat.matrix(
                  name,
                  random.nextBoolean() ? column(rows, i) : transposed(column(rows, i)),
                  kind,
                  stored);
      byte[][] variables =
          switch (seed % 6) {
            case 0 -> new byte[][] {mat.matrix("m", rows, kind, stored)};
            case 1 -> new byte[][] {mat.matrix("m", transposed(rows), kind, stored)};
            case 2 ->
                new byte[][] {
                  vector.apply("t", 0),
                  mat.matrix("mass", new double[][] {{1500}}),
                  vector.apply("v", 1),
                  vector.apply("a", 2)
                };
            case 3 ->
                new byte[][] {
                  mat.structs(
                      "log",
                      List.of("time", "ego"),
                      vector.apply("", 0),
                      mat.structs("", List.of("v", "a"), vector.apply("", 1), vector.apply("", 2)))
                };
            case 4 ->
                new byte[][] {
                  mat.structs(
                      "out",
                      List.of("time", "signals"),
                      vector.apply("", 0),
                      mat.structs("", List.of("values"), vector.apply("", 1), vector.apply("", 2)))
                };
            default ->
                new byte[][] {
                  mat.structs(
                      "s",
                      List.of("t", "v", "a"),
                      Stream.of(rows)
                          .flatMapToDouble(DoubleStream::of)
                          .mapToObj(value -> mat.matrix("", new double[][] {{value}}, kind, stored))
                          .toArray(byte[][]::new))
                };
          };
      assertArrayEquals(rows, numbers(mat.write(file, variables)), "seed " + seed);
    }
  }

  @Test
  void eventsReadBackWithTheirNumbers() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      List<double[]> expected = new ArrayList<>();
      byte[][] cells = new byte[random.nextInt(1, 6)][];
      for (int i = 0; i < cells.length; i++) {
        double[][] event = NumberKind.DOUBLE.matrix(random, random.nextInt(33, 40), 3);
        for (double[] row : event) {
          expected.add(new double[] {row[0], row[1], row[2], i + 1});
        }
        cells[i] = MAT.matrix("", seed % 2 == 0 ? event : transposed(event));
      }
      assertArrayEquals(
          expected.toArray(), numbers(MAT.write(file, MAT.cells("events", cells))), "seed " + seed);
    }
  }

  @Test
  void eventsAreNeverMixedAndKeepTheirOwnIds() throws IOException {
    byte[] time = MAT.matrix("", column(cycle(), 0));
    MAT.write(
        file,
        MAT.structs(
            "cars",
            List.of("id", "t", "v_mps"),
            MAT.matrix("", new double[][] {{2}}),
            time,
            MAT.matrix("", column(cycle(), 1)),
            MAT.matrix("", new double[][] {{1}}),
            time,
            time));
    assertRefused("--vehicle", file);
    assertIsTheCycle(speeds(file, "vehicle=2"));
    assertEquals(200, speeds(file, "variable=cars(2)").profile().distance(), 1e-9);
  }

  /** The leader's speed swings as a sine, so the spacing swings as a cosine. */
  @ParameterizedTest
  @CsvSource({"1, 3, leader_speed", "3, 1, 4"})
  void theColumnsOfCarFollowingAreNamedOnlyIfTheValuesBearThemOut(
      int follower, int leader, String fourth) throws IOException {
    double[][] rows = new double[100][4];
    for (int i = 0; i < rows.length; i++) {
      rows[i][0] = 20 - Math.cos(i / 10.0);
      rows[i][follower] = 10;
      rows[i][2] = Math.sin(i / 10.0);
      rows[i][leader] = 10 + rows[i][2];
    }
    assertEquals(
        fourth,
        Table.open(MAT.write(file, MAT.cells("events", MAT.matrix("", rows)))).layout().label(3));
  }

  @Test
  void aChoiceOfVariableIsAskedForAndHonoured() throws IOException {
    MAT.write(
        file,
        MAT.matrix("K", new double[][] {{1, 2, 3}}),
        MAT.matrix("t", column(cycle(), 0)),
        MAT.matrix("v_mps", column(cycle(), 1)),
        MAT.matrix("cyc_kmh", new double[][] {{0, 36}, {2, 36}, {4, 36}, {6, 36}}));
    assertRefused("one of: t,v_mps (21 samples), cyc_kmh (4 samples), K (3 samples).", file);
    for (String wanted : List.of("t,v_mps", "v_mps", "t")) {
      assertIsTheCycle(speeds(file, "variable=" + wanted));
    }
    assertEquals(60, speeds(file, "variable=cyc_kmh").profile().distance(), 1e-9);
    assertRefused("t has 21 samples, K has 3", file, "variable=t,K");
    assertRefused("there is no variable \"x\"", file, "variable=x");
    assertRefused("has no sheets", file, "sheet=1");
  }

  @Test
  void aMatrixWithItsTimesLastIsNotMisread() throws IOException {
    MAT.write(
        file,
        MAT.matrix(
            "m",
            Stream.of(cycle())
                .map(row -> new double[] {25 - row[1], row[0]})
                .toArray(double[][]::new)));
    assertRefused("--time-column", file, "speedUnit=mps");
    assertIsTheCycle(speeds(file, "speedUnit=mps", "timeColumn=2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trip", "altitude", "frames"})
  void aMatrixMayHaveAnyNameAndKeepsItsColumnsNumbers(String name) throws IOException {
    assertIsTheCycle(speeds(MAT.write(file, MAT.matrix(name, cycle())), "speedUnit=mps"));
    MAT.write(file, MAT.matrix("t", column(cycle(), 0)), MAT.matrix(name, cycle()));
    assertIsTheCycle(
        speeds(file, "speedUnit=mps", "variable=" + name, "column=2", "gradeColumn=none"));
  }

  @Test
  void anErrorNamesTheSampleAndItsEvent() throws IOException {
    double[][] faulty = cycle();
    faulty[4][1] = -99;
    MAT.write(file, MAT.cells("events", MAT.matrix("", cycle()), MAT.matrix("", faulty)));
    assertRefused(
        "a.mat, variable \"events\", sample 5 of events{2}: the speed \"-99\"",
        file, "speedUnit=mps", "vehicle=2");
  }

  @ParameterizedTest
  @CsvSource({
    "table, writetable(log",
    "timetable, timetable2table(log)",
    "timeseries, squeeze(log.Data)",
    "datetime, seconds(log - log(1))"
  })
  void anObjectIsNamedAndNeverPassedOver(String className, String cure) throws IOException {
    MAT.write(file, MAT.object("log", className), MAT.matrix("cyc_mps", cycle()));
    assertRefused("\"log\" is a MATLAB object of the class \"" + className, file);
    assertRefused(cure, file, "variable=log");
    assertIsTheCycle(speeds(file, "variable=cyc_mps"));
  }

  @Test
  void claimedSizesAreRefusedAndSpareTheOtherVariables() throws IOException {
    MAT.write(
        file,
        MAT.array("cells", 1, 40_000, 40_000),
        MAT.array("values", 6, 10_000, 10_000, MAT.ints(9, 800_000_000)),
        MAT.matrix("cyc_mps", cycle()));
    assertRefused("limit of 1000000 cells", file, "variable=cells");
    assertRefused("limit of 64 MB", file, "variable=values");
    assertIsTheCycle(speeds(file, "variable=cyc_mps"));
  }

  @Test
  void aWrongChecksumAndACutAreNoticed() throws IOException {
    byte[] bytes = Files.readAllBytes(MAT.write(file, MAT.matrix("cyc_mps", cycle())));
    bytes[bytes.length - 1] ^= 1;
    assertRefused("damaged", Files.write(file, bytes));
    assertRefused("cut off", Files.write(file, Arrays.copyOf(bytes, bytes.length - 9)));
  }

  @Test
  void damageGivesAnErrorInWords() throws IOException {
    var plain = new MatBytes(ByteOrder.LITTLE_ENDIAN, false);
    byte[] pair = plain.matrix("", new double[][] {{0, 1}});
    ReadBack.assertSurvivesDamage(
        plain.write(file, plain.cells("c", plain.structs("", List.of("t", "v"), pair, pair))), 200);
  }
}
