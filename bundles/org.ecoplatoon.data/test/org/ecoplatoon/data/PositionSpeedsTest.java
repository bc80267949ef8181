package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * A car that stands for 20 s, drives 600 m in 60 s, and stands again, is logged in ways that real
 * loggers have.
 */
@ExtendWith(Registry.class)
class PositionSpeedsTest {
  private static final double DISTANCE = 600;

  @TempDir Path folder;

  private static double speed(double time) {
    return time < 20 || time > 80 ? 0 : 10 - 10 * Math.cos((time - 20) * Math.PI / 30);
  }

  private static double position(double time) {
    double into = Math.clamp(time - 20, 0, 60);
    return 10 * into - 300 / Math.PI * Math.sin(into * Math.PI / 30);
  }

  private SpeedLog read(String names, int rate, DoubleFunction<String> cells, String... options)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("log.csv"),
            IntStream.rangeClosed(0, 100 * rate)
                .mapToDouble(i -> (double) i / rate)
                .mapToObj(time -> time + "," + cells.apply(time))
                .collect(Collectors.joining("\n", "time," + names + "\n", "\n")));
    return SpeedLogReader.read(
        file,
        options.length == 0 ? ReadOptions.NONE : ReadOptions.NONE.with(options[0], options[1]));
  }

  private static void assertIsTheDrive(
      SpeedLog log, double speedTolerance, double distanceTolerance, String... warnings) {
    assertArrayEquals(
        IntStream.rangeClosed(0, 100).mapToDouble(PositionSpeedsTest::speed).toArray(),
        log.profile().resample(1, 100),
        speedTolerance,
        log.summary().toString());
    assertEquals(DISTANCE, log.profile().distance(), distanceTolerance, log.summary().toString());
    assertEquals(warnings.length, log.warnings().size(), log.summary().toString());
    Stream.of(warnings)
        .forEach(
            words ->
                assertTrue(log.summary().toString().contains(words), log.summary().toString()));
  }

  @Test
  void cleanPositionsGiveTheSpeedsInAnyUnitOrDirection() throws IOException {
    assertIsTheDrive(
        read("odometer_km", 1, time -> "" + (81_000 + position(time) / 1000)), 0.02, 0.01);
    assertIsTheDrive(
        read("x", 2, time -> "" + -position(time) / 0.3048, "speedUnit", "fps"), 0.01, 0.01);
    assertIsTheDrive(
        read(
            "x_m,y_m",
            5,
            time -> 40 * Math.cos(position(time) / 40) + "," + 40 * Math.sin(position(time) / 40)),
        0.02,
        0.3);
    // On the equator, a degree is 111,319.49 m. The drive crosses the date line.
    assertIsTheDrive(
        read(
            "Longitude,Latitude",
            1,
            time -> Math.IEEEremainder(179.998 + position(time) / 111_319.49, 360) + ",0.0001"),
        0.02,
        0.01);
    assertIsTheDrive(
        read(
            "vel_e_kmh,vel_n_kmh",
            1,
            time -> -0.6 * 3.6 * speed(time) + "," + 0.8 * 3.6 * speed(time)),
        1e-9,
        1e-6);
  }

  @Test
  void noiseNeitherLengthensThePathNorMovesAStandingCar() throws IOException {
    for (int seed = 1; seed <= 5; seed++) {
      var random = new Random(seed);
      SpeedLog log =
          read(
              "east_m,north_m",
              10,
              time ->
                  (0.6 * position(time) + 0.5 * random.nextGaussian())
                      + ","
                      + (0.8 * position(time) + 0.5 * random.nextGaussian()));
      assertIsTheDrive(log, 1, 6);
      assertEquals(
          0,
          DoubleStream.of(log.profile().resample(0.1, 170)).skip(30).average().orElseThrow(),
          0.02);
      assertTrue(log.understanding().matches(".*noise of 0\\.[45].*"), log.understanding());
    }
    var random = new Random(1);
    assertIsTheDrive(
        read(
            "x_m,y_m",
            1,
            time -> position(time) + 3 * random.nextGaussian() + "," + 3 * random.nextGaussian()),
        4,
        30,
        "so noisy");
  }

  @Test
  void roundedPositionsAreSmoothed() throws IOException {
    assertIsTheDrive(
        read("distance_m", 10, time -> Decimals.format(position(time), 1)),
        0.15,
        1,
        "repeated positions");
  }

  @Test
  void repeatedFixesAreNoStops() throws IOException {
    assertIsTheDrive(
        read("pos_m", 10, time -> "" + position(Math.floor(time))),
        0.05,
        0.1,
        "repeated positions");
    assertIsTheDrive(
        read("pos_m", 1, time -> "" + position(time > 45 && time < 50 ? 45 : time)),
        0.5,
        2,
        "4 repeated positions");
  }

  @Test
  void jumpsAreReplacedAndReported() throws IOException {
    assertIsTheDrive(
        read("x_m,y_m", 1, time -> position(time) + "," + (time == 40 ? 80 : 0)),
        0.1,
        0.2,
        "2 jumps in position");
    assertIsTheDrive(
        read("pos_m", 2, time -> "" + position(time) % 250), 0.05, 0.1, "2 jumps in position");
    assertIsTheDrive(
        read("pos_m,lane", 2, time -> position(time) % 250 + "," + (int) (position(time) / 250)),
        0.05,
        0.1);
    assertIsTheDrive(
        read("lat,lon", 1, time -> time == 30 ? "0,0" : "0.0001," + position(time) / 111_319.49),
        0.05,
        0.1,
        "1 row");
  }

  @Test
  void whatCannotBePositionsIsQuestioned() throws IOException {
    DoubleFunction<String> radians = time -> 0.8 + position(time) / 6_368_300 + ",0.15";
    assertTrue(read("lat,lon", 1, radians).summary().toString().contains("if they are radians"));
    assertIsTheDrive(read("lat_rad,lon_rad", 1, radians), 0.03, 0.1);
    assertTrue(
        read("distance_m", 1, time -> "" + speed(time))
            .summary()
            .toString()
            .contains("go back and forth"));
    for (String[] refused :
        new String[][] {
          {"x,y", "", "to mps if it is metres"},
          {"x,y", "kmh", "to mps if it is metres"},
          {"x_m,y_m", "fps", "does not apply"},
          {"lat,lon", "", "decimal degrees"}
        }) {
      String message =
          assertThrows(
                  InputException.class,
                  () -> read(refused[0], 1, time -> position(time) + ",1", "speedUnit", refused[1]))
              .getMessage();
      assertTrue(message.contains(refused[2]), message);
    }
  }
}
