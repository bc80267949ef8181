package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of file that look like something else, each with values that follow from its formulas. */
@ExtendWith(Registry.class)
class AwkwardFilesTest {
  private static final Path FILES = Path.of("test/files");

  @TempDir Path folder;

  private static ReadOptions options(String given) {
    ReadOptions options = ReadOptions.NONE;
    for (String option : given.isEmpty() ? new String[0] : given.split(";")) {
      options = options.with(option.split("=")[0], option.split("=")[1]);
    }
    return options;
  }

  private Path write(String header, int rows, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve("log.csv"),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private static void assertDrive(double duration, double distance, double top, SpeedLog log) {
    SpeedProfile drive = log.profile();
    assertEquals(duration, drive.duration(), 1e-9);
    assertEquals(distance, drive.distance(), 1e-3 * distance);
    assertEquals(top, drive.maxSpeed(), 0.01);
  }

  private static void assertRefused(String cause, Executable reading) {
    String message = String.valueOf(assertThrows(InputException.class, reading).getMessage());
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "radar-track.csv, speedUnit=kmh, 30, 300, 10",
    "sparse.gpx, gaps=bridge, 340, 2100, 15",
    "one-signal-per-row.csv, column=VALUE;speedUnit=kmh;idColumn=PID;vehicle=Vehicle speed, 30, 300, 10",
    "percent-cells.csv, gradeUnit=percent, 3, 30, 10"
  })
  void aSampleGivesItsFigures(
      String name, String given, double duration, double distance, double top) {
    SpeedLog log = SpeedLogReader.read(FILES.resolve(name), options(given));
    assertDrive(duration, distance, top, log);
    assertEquals(List.of(), log.warnings());
  }

  /** A target may stay, come back, change with every row, or share its instant with others. */
  @ParameterizedTest
  @CsvSource({"40, 1000, 1", "7, 3, 1", "1, 16, 1", "1, 4, 4"})
  void aRadarsTargetsDoNotSplitTheDrive(int rowsOfTarget, int targets, int rowsOfInstant)
      throws IOException {
    Path file =
        write(
            "time,speed_mps,TrackID",
            101 * rowsOfInstant,
            row ->
                row / rowsOfInstant / 10.0
                    + ","
                    + row / rowsOfInstant / 10.0
                    + ","
                    + row / rowsOfTarget % targets);
    assertDrive(10, 50, 10, SpeedLogReader.read(file, ReadOptions.NONE));
  }

  @Test
  void norDoTheySplitALogOfPositions() throws IOException {
    Path file =
        write("time,position_m,TrackID", 101, row -> row / 10.0 + "," + row + "," + row / 40);
    assertDrive(10, 100, 10, SpeedLogReader.read(file, ReadOptions.NONE));
    assertDrive(3.9, 39, 10, SpeedLogReader.read(file, options("vehicle=1")));
  }

  @Test
  void vehiclesThatFollowOnInTimeAreOneDriveWithAWarning() throws IOException {
    Path file = write("time,speed_mps,vehicle_id", 21, row -> row + ",10," + row / 11);
    SpeedLog log = SpeedLogReader.read(file, ReadOptions.NONE);
    assertDrive(20, 200, 10, log);
    assertTrue(log.warnings().getFirst().toString().contains("--vehicle"));
  }

  @Test
  void withoutTimesOnlyTheSpeedsCanShowThatAnIdMeansAnotherVehicle() throws IOException {
    Path smooth = write("speed_mps,TrackID", 21, row -> row + "," + row / 7);
    SpeedLog log = SpeedLogReader.read(smooth, options("sampleTime=1"));
    assertDrive(20, 200, 20, log);
    assertTrue(log.warnings().getFirst().toString().contains("--vehicle"));
    Path broken = write("speed_mps,TrackID", 21, row -> row % 7 + "," + row / 7);
    assertRefused(
        "tells 3 vehicles apart", () -> SpeedLogReader.read(broken, options("sampleTime=1")));
  }

  @Test
  void vehiclesThatShareTheirTimesAreToldApart() throws IOException {
    for (IntFunction<String> rows :
        List.<IntFunction<String>>of(
            row -> row / 2 + "," + (10 + row % 2 / 2.0) + "," + row % 2,
            row -> row + "," + (10 + row % 2 / 2.0) + "," + row % 2,
            row -> row % 20 + "," + (10 + row / 20) + "," + row / 20,
            row -> row + row / 20 * 60 + ",10," + row / 20)) {
      Path file = write("time,speed_mps,TrackID", 40, rows);
      assertRefused("tells 2 vehicles apart", () -> SpeedLogReader.read(file, ReadOptions.NONE));
    }
  }

  @Test
  void vehiclesSideBySideAreSeveralEvenAtOneSpeed() throws IOException {
    Path file = write("time,speed_mps,vehicle_id", 40, row -> row / 2 + ",10," + row % 2);
    assertRefused("tells 2 vehicles apart", () -> SpeedLogReader.read(file, ReadOptions.NONE));
  }

  /** Release 0.1.0 knew none of these names, and read the drive beside them. */
  @ParameterizedTest
  @CsvSource({
    "VehNr, ''",
    "week, ''",
    "SoG, ''",
    "Altitude, --grade-unit",
    "slope, --grade-unit",
    "grade_pct, no road is steeper"
  })
  void aFurtherColumnDoesNotStopTheReading(String name, String warning) throws IOException {
    IntFunction<Integer> value = row -> name.equals("grade_pct") ? 5 * row : 1 + row / 7;
    Path file = write("time_s,speed_mps," + name, 21, row -> row + ",10," + value.apply(row));
    SpeedLog log = SpeedLogReader.read(file, ReadOptions.NONE);
    assertDrive(20, 200, 10, log);
    assertTrue(log.profile().isLevel());
    assertEquals(
        warning.isEmpty() ? List.of() : List.of(true),
        log.warnings().stream()
            .map(Object::toString)
            .map(each -> each.contains(warning) && each.endsWith("taken as level"))
            .toList());
    Path pair =
        write(
            "time_s,speed_mps,leader_speed_mps,gap_m," + name,
            21,
            row -> row + ",10,10,9," + value.apply(row));
    assertEquals(20, following(pair, "1").duration(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"```", "End of log", "Total,,12"})
  void aRemarkBelowTheTableIsLeftOutWithAWarning(String remark) throws IOException {
    Path file = write("time_s,speed_mps,gear", 22, row -> row < 21 ? row + ",10,3" : remark);
    SpeedLog log = SpeedLogReader.read(file, ReadOptions.NONE);
    assertDrive(20, 200, 10, log);
    assertTrue(log.warnings().getFirst().toString().endsWith("left out, first on line 23"));
  }

  @Test
  void optionsThatAgreeWithAClockAreTaken() throws IOException {
    Path file =
        write("index,time,speed_mps", 21, row -> row + ",2024-03-01T12:00:" + (10 + row) + "Z,10");
    assertDrive(20, 200, 10, SpeedLogReader.read(file, options("timeUnit=s")));
    assertDrive(20, 200, 10, SpeedLogReader.read(file, options("timeColumn=index")));
    Path faster = write("index,time,speed_mps", 21, row -> row + "," + row / 2.0 + ",10");
    assertRefused("--frame-rate", () -> SpeedLogReader.read(faster, options("timeColumn=index")));
  }

  @Test
  void onlyTheChosenSignalMustHoldSpeeds() throws IOException {
    List<String> signals = List.of("rpm,1800", "speed,10", "lamp,on", "air,-7");
    Path file = write("time,name,value", 41 * 4, row -> row / 4 + "," + signals.get(row % 4));
    String given = "column=value;speedUnit=mps;idColumn=name";
    assertDrive(40, 400, 10, SpeedLogReader.read(file, options(given + ";vehicle=speed")));
    assertRefused("Choose one with --vehicle", () -> SpeedLogReader.read(file, options(given)));
    assertRefused(
        ":2: the speed \"1800\"", () -> SpeedLogReader.read(file, options(given + ";vehicle=rpm")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grade|1.5%|0.015",
        "grade|-1,5 %|-0.015",
        "slope|15\u2030|0.015",
        "slope (deg)|2\u00b0|0.0349208",
        "grade|1.5 pct|0.015"
      })
  void cellsMayStateTheUnitOfAGrade(String name, String cell, double grade) throws IOException {
    Path file = write("time;speed_mps;" + name, 4, row -> row + ";10;" + cell);
    assertEquals(grade, SpeedLogReader.read(file, ReadOptions.NONE).profile().grade(2), 1e-6);
  }

  @Test
  void unitsThatContradictEachOtherAreRefused() throws IOException {
    Path mixed = write("time,speed_mps,grade", 4, row -> row + ",10,1" + (row < 2 ? "%" : " deg"));
    assertRefused(":4: in column", () -> SpeedLogReader.read(mixed, options("gradeColumn=3")));
    Path headed = write("time,speed_mps,grade_deg", 4, row -> row + ",10,1%");
    assertRefused("--grade-unit", () -> SpeedLogReader.read(headed, options("gradeColumn=3")));
  }

  /** Points are kept at random, so that they need not lie where the acceleration changes. */
  @Test
  void aThinnedTrackKeepsItsTimeAndItsDistance() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      int[] times =
          IntStream.iterate(
                  0,
                  time -> time <= 600,
                  time -> time + (random.nextInt(3) == 0 ? 1 + random.nextInt(25) : 1))
              .toArray();
      IntToDoubleFunction position = time -> 10 * time - 200 * Math.sin(time / 20.0);
      Path file =
          write(
              "time,position_m",
              times.length,
              row -> times[row] + "," + position.applyAsDouble(times[row]));
      SpeedLog log = SpeedLogReader.read(file, options("gaps=bridge"));
      int end = times[times.length - 1];
      assertEquals(end, log.profile().duration());
      assertEquals(position.applyAsDouble(end), log.profile().distance(), 5);
      assertEquals(20, log.profile().maxSpeed(), 1);
      assertEquals(List.of(), log.warnings());
    }
  }

  private static FollowingStretch following(Path file, String name) {
    try (TrajectorySet set = TrajectorySet.read(file, ReadOptions.NONE, warning -> {})) {
      return set.followings(name, 1).getFirst();
    }
  }

  @Test
  void twoPositionsGiveTheGapBehindAUsualCar() {
    assertEquals(17.2, following(FILES.resolve("pair-positions.csv"), "1").gaps()[0], 1e-5);
  }

  /** The leader drives 12 m/s from 130 m, and its follower 10 m/s from 100 m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,follower_position_m,leader_position_m|%d,%d,%d|1|1|25",
        "t,pos_m,pos_leader_m,v_mps,v_leader_kmh|%d,%d,%d,10,43.2|-1|1|25",
        "t,x2_m,x1_m,length1_m|%d,%d,%d,12|1|1|18",
        "Time,follower_position(m),leader_position(m),leader_speed(m/s),follower_speed(m/s),trajectory_number|%d,%d,%d,12,10,7|1|7|25"
      })
  void positionsMayBeNamedAndRunInManyWays(
      String header, String form, int way, String driver, double gap) throws IOException {
    Path file =
        write(
            header,
            21,
            row ->
                String.format(
                    Locale.ROOT, form, row, way * (100 + 10 * row), way * (130 + 12 * row)));
    FollowingStretch stretch = following(file, driver);
    assertArrayEquals(
        new double[] {20, gap, gap + 40, 10, 12},
        new double[] {
          stretch.duration(),
          stretch.gaps()[0],
          stretch.gaps()[200],
          stretch.speeds()[50],
          stretch.speedsAhead()[50]
        },
        1e-4);
  }

  @Test
  void aPlatoonOfPositionsIsARecording() throws IOException {
    Path file =
        write(
            "t,pos1_m,pos2_m,pos3_m",
            21,
            row -> row + "," + (60 + 9 * row) + "," + (40 + 9 * row) + "," + 9 * row);
    List<SpeedProfile> gaps = PlatoonLogReader.read(file, ReadOptions.NONE, 0).log().gaps();
    assertEquals(List.of(15.0, 35.0), gaps.stream().map(gap -> gap.speed(3)).toList());
  }

  @Test
  void aLeaderThatIsBehindIsRefused() throws IOException {
    Path file =
        write(
            "t,leader_position_m,follower_position_m",
            21,
            row -> row + "," + 10 * row + "," + (20 + 10 * row));
    assertRefused("is not ahead", () -> following(file, "1"));
  }
}
