package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Registry.class)
class GradeReaderTest {
  @TempDir Path folder;

  /** {@code options} are NAME=VALUE, separated by blanks. */
  private SpeedLog read(String header, int seconds, IntFunction<String> row, String options)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("drive.csv"),
            header
                + "\n"
                + IntStream.rangeClosed(0, seconds)
                    .mapToObj(row)
                    .collect(Collectors.joining("\n", "", "\n")));
    return SpeedLogReader.read(
        file,
        new ReadOptions(
            Stream.of(options.split(" "))
                .filter(pair -> !pair.isEmpty())
                .collect(
                    Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]))));
  }

  private static double worstError(SpeedProfile drive, double grade) {
    return IntStream.range(0, drive.samples())
        .mapToDouble(i -> Math.abs(drive.grade(i) - grade))
        .max()
        .orElseThrow();
  }

  /**
   * The column starts at {@code first} and rises by {@code perSecond}; each is a climb of 5% at 10
   * m/s.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,mps,grade | 0.05 | 0 | ''",
        "cycSecs,cycMps,cycGrade | 0.05 | 0 | ''",
        "time_s,speed_mps,Road grade [%] | 5 | 0 | ''",
        "time_s,speed_mps,Gradient [-] | 0.05 | 0 | ''",
        "time_s,speed_mps,grade (m/m) | 0.05 | 0 | ''",
        "time_s,speed_mps,slope_permille | 50 | 0 | ''",
        "time_s,speed_mps,Steigung (\u00b0) | 2.862405 | 0 | ''",
        "time_s,speed_mps,slopeRad | 0.0499584 | 0 | ''",
        "time_s,speed_mps,grade | 5 | 0 | gradeUnit=percent",
        "time_s,speed_mps,hill | 5 | 0 | gradeColumn=3 gradeUnit=percent",
        "time_s,speed_mps,GPS Altitude (m) | 300 | 0.499376 | ''",
        "time_s,speed_mps,elevation_ft | -20 | 1.638373 | ''",
        "time_s,speed_mps,ele | 0 | 0.499376 | gradeUnit=m"
      })
  void theUsualNamesAndUnitsAreRead(String header, double first, double perSecond, String options)
      throws IOException {
    SpeedLog log = read(header, 30, time -> time + ",10," + (first + perSecond * time), options);
    assertEquals(0, worstError(log.profile(), 0.05), 1e-6);
    assertTrue(log.understanding().contains("giving 5.00%"), log.understanding());
    assertEquals(List.of(), log.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grade | 0.05 | gradeColumn=grade | :1: the unit of column \"grade\" is not stated. Set --grade-unit",
        "altitude | 1T | altitudeWindow=50 | to m or ft",
        "grade | 5 | gradeUnit=ratio | :2: column \"grade\" in ratio gives a grade of 500.00%",
        "grade | 3.14 | gradeUnit=rad | no road is steeper",
        "grade | 5 | gradeUnit=m | cannot be in m",
        "grade_pct | steep | gradeColumn=3 | is not a number",
        "grade_pct,slope_deg | 5,3 | gradeUnit=deg | Choose one with --grade-column",
        "grade_pct | 5 | gradeColumn=slop | there is no column"
      })
  void whatIsOpenOrImpossibleIsRefusedOnceTheRoadIsAskedFor(
      String names, String cells, String options, String expected) {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    read(
                        "time_s,speed_mps," + names,
                        20,
                        time -> time + ",10," + cells.replace("T", "" + time),
                        options))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"grade | 0", "altitude | 120", "alt_accuracy_m | T", "width,height | 4,T"})
  void aLevelRoadIsReadAsIfItHadNoColumn(String names, String cells) throws IOException {
    SpeedLog log =
        read(
            "time_s,speed_mps," + names,
            20,
            time -> time + ",10," + cells.replace("T", "" + time),
            "");
    assertTrue(log.profile().isLevel());
    assertEquals(
        read("time_s,speed_mps", 20, time -> time + ",10", "").summary().toString(),
        log.summary().toString());
  }

  @Test
  void theColumnCanBeIgnored() throws IOException {
    SpeedLog log = read("time_s,speed_mps,grade", 20, time -> time + ",10,5", "gradeColumn=none");
    assertTrue(log.profile().isLevel());
    assertTrue(log.understanding().contains("a level road, as asked"));
  }

  @Test
  void gradesStayWithTheirSamplesThroughSortingCroppingAndHoles() throws IOException {
    SpeedLog log =
        read(
            "time_s,speed_mps,grade_pct",
            20,
            row -> 20 - row + ",10," + (row == 10 ? "" : 20 - row),
            "from=5 to=15 smooth=2");
    assertEquals(11, log.profile().samples());
    IntStream.range(0, 11)
        .forEach(i -> assertEquals((5 + i) / 100.0, log.profile().grade(i), 1e-12));
    assertTrue(
        log.summary()
            .toString()
            .contains(
                "1 empty cell in \"grade_pct\" filled in from the neighbours, first on line 12"),
        log.summary().toString());
  }

  @Test
  void eachVehicleHasItsOwnRoad() throws IOException {
    assertEquals(
        0,
        worstError(
            read(
                    "id,time_s,speed_mps,grade_pct",
                    41,
                    row -> row % 2 + "," + row / 2 + ",10," + (2 + row % 2),
                    "vehicle=1")
                .profile(),
            0.03),
        1e-12);
    assertEquals(
        0,
        worstError(
            read(
                    "Time,Speed1,Alt1,Speed2,Alt2,IVS1",
                    20,
                    time -> time + ",10," + time + ",10," + 0.499376 * time + ",20",
                    "vehicle=2")
                .profile(),
            0.05),
        1e-6);
  }

  @Test
  void piecesFromOtherAltitudesMakeNoCliff() throws IOException {
    assertTrue(
        read(
                "time_s,speed_mps,alt_m",
                60,
                row -> row < 30 ? row + ",10,100" : row + 500 + ",10,120",
                "gaps=cut")
            .profile()
            .isLevel());
    assertTrue(
        read(
                "id,time_s,speed_mps,alt_m",
                59,
                row -> row / 30 + "," + row % 30 + ",10," + row / 30 * 20,
                "join=50")
            .profile()
            .isLevel());
    SpeedLog lostFix =
        read("time_s,speed_mps,alt_m", 60, time -> time + ",10," + (time / 10 == 2 ? 0 : 300), "");
    assertTrue(lostFix.profile().isLevel());
    assertTrue(
        lostFix.summary().toString().contains("2 jumps in altitude"), lostFix.summary().toString());
  }

  /** Differences of these altitudes would be grades of ±19% at speed, and infinite at the stop. */
  @Test
  void noisyAltitudesGiveTheRoadBeneathThem() throws IOException {
    SpeedProfile truth =
        SpeedProfile.of(600, 1, time -> Math.clamp(Math.abs(time - 300) - 30, 0, 15));
    double[] positions = truth.positions();
    var random = new Random(1);
    SpeedLog log =
        read(
            "time_s,speed_mps,alt_m",
            600,
            i ->
                i
                    + ","
                    + truth.speed(i)
                    + ","
                    + (200 + 0.03 * positions[i] + 2 * random.nextGaussian()),
            "");
    double[] errors =
        IntStream.rangeClosed(0, 600).mapToDouble(i -> log.profile().grade(i) - 0.03).toArray();
    assertEquals(
        0,
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow()),
        0.012);
    assertEquals(List.of(), log.warnings());
  }

  @Test
  void cleanAltitudesKeepTheirShortHills() throws IOException {
    SpeedProfile drive =
        read(
                "time_s,speed_mps,alt_m",
                100,
                time ->
                    time + ",10," + 0.03 * 500 / (2 * Math.PI) * Math.sin(2 * Math.PI * time / 50),
                "")
            .profile();
    assertEquals(0.03, drive.grade(50), 2e-4);
    assertEquals(-0.03, drive.grade(75), 2e-4);
  }

  @Test
  void ratiosUnderAHeadingInPercentArePointedOut() throws IOException {
    assertTrue(
        read("time_s,speed_mps,Grade (%)", 20, time -> time + ",10,0.05", "")
            .summary()
            .toString()
            .contains("hardly any slope"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "grade | 0.05 | the unit of column \"grade\" is not stated. Set --grade-unit",
        "altitude | 1T | to m or ft",
        "grade_pct | steep | on line 2, in column \"grade_pct\", \"steep\" is not a number",
        "grade_pct,slope_deg | 5,3 | Choose one with --grade-column"
      })
  void otherwiseTheRoadIsLevelWithAWarning(String names, String cells, String expected)
      throws IOException {
    SpeedLog log =
        read(
            "time_s,speed_mps," + names,
            20,
            time -> time + ",10," + cells.replace("T", "" + time),
            "");
    assertTrue(log.profile().isLevel());
    assertEquals(1, log.warnings().size());
    assertTrue(
        log.warnings().getFirst().toString().contains(expected),
        log.warnings().getFirst().toString());
  }
}
