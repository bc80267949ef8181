package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Registry.class)
class SpeedLogReaderTest {

  @TempDir Path folder;

  private SpeedLog read(String text, Charset charset, ReadOptions options) throws IOException {
    Path file = folder.resolve("log.csv");
    Files.write(file, text.getBytes(charset));
    return SpeedLogReader.read(file, options);
  }

  private static void assertRamp(SpeedLog log) {
    assertArrayEquals(new double[] {10, 10.5, 12.5}, log.profile().resample(1, 2), 1e-4);
    assertEquals(2, log.profile().duration(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,v_mps,note\n12/31/2023 11:59:59 PM,10,\"two\nlines\"\n1/1/2024 12:00:00 AM,10.5,5\" rims\n1/1/2024 12:00:01 AM,12.5,\n",
        "time_s,speed_mps\n0,10\n1,10.5\n2,12.5",
        "Phase,Total elapsed time,\"WLTC class 3, version 5, vehicle speed\",\"WLTC class 3, version 5, acceleration\"\n,s,km/h,km/h/s\nLow,0,36,0\nLow,1,37.8,1\nLow,2,45,1\n",
        "GPS Time, Device Time,Speed (OBD)(km/h)\nSat Jan 05 14:34:31 MST 2013,05-Jan-2013 14:32:13.526,36\nSat Jan 05 14:34:32 MST 2013,05-Jan-2013 14:32:14.526,37.8\nSat Jan 05 14:34:33 MST 2013,05-Jan-2013 14:32:15.526,45\n",
        "SPEED [M/S];TIME\r\n10;0\r\n10,5;1\r\n12,5;2\r\n;\r\n",
        "My drive, 2024\r\rt,v\rs,km/h\r5,36\r6,37.8\r7,45\r",
        "# time speed_kmh\n0 36\n1   37,8\n\n2 45\n",
        "\"Time (ms)\",\"Speed (m/s)\"\n\"0\",\"10.0\"\n\"1,000\",\"10.5\"\n\"2,000\",\"12.5\"\n",
        "ts\tnote\tspeed_mph\n1558525279000\ta b\t22.36936\n1558525280000\t\t23.48783\n1558525281000\tc\t27.9617\n",
        "time,speed_fps\n23:59:59,32.8084\n00:00:00,34.44882\n00:00:01,41.0105\n",
        "timestamp,v_mps\n2024-02-29T23:59:59Z,10\n2024-03-01 01:00:00+01:00,10.5\n2024-03-01T00:00:01Z,12.5\n",
        "time,speed_mps\n2,12.5\n0,10\n1,10.5\n1,10.5\n1.5,NaN\n",
        "time,rpm,speed_mps,load\n0,1,10,1\n1,1,10.5,1\n2,1,12.5,1\n3,1,1",
        "Title\tof two cells\nTest Time, secs Target Speed, km/h\n0\t36\n1\t37.8\n2\t45\n"
      })
  void readsTheSameDriveHoweverItIsWritten(String text) throws IOException {
    assertRamp(read(text, StandardCharsets.UTF_8, ReadOptions.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void decodesNames(String charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "Zeit;Gr\u00f6\u00dfe\n0;10\n1;10,5\n2;12,5\n";
    assertRamp(
        read(
            text,
            Charset.forName(charset),
            ReadOptions.NONE.with("column", "gr\u00f6\u00dfe").with("speedUnit", "mps")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          time,speed~0,1~1,2~ => 1 => --speed-unit
          time,speed1_mps,speed2_mps~0,1,1~1,2,2~ => 1 => --column
          time,speed_mps~0,1~1,fast~2,2~3,2~4,2~ => 3 => "fast" is not a number
          time,speed_mps~0,fast~1,1~2,2~3,2~ => 2 => "fast" is not a number
          time,speed_mps~0,1~1,2~60,2~ => 4 => --gaps
          time,speed_mps~0,1~1,-4~ => 3 => must be from 0 to 150
          time,speed_mps~0,0,7,5~0,5,7,6~1,0,7,7~ => 1 => decimal points
          time;speed_mps~0;1,5~1;2.5~2;2,5~ => 3 => decimal comma
          time,speed_mps~0,1~1,1~2,1~0,20~1,20~2,20~ => 5 => several vehicles
          time,speed_mps~0,1~0,20~1,1~1,20~2,1~2,20~ => 3 => several vehicles
          time,speed_mps~01/02/2024 10:00:00,1~02/02/2024 10:00:01,1~ => 3 => Write dates as 2024-03-01
          time,speed_mps~0,1~#DIV/0!,1~2,2~3,2~ => 3 => "#DIV/0!" is not a number
          time,speed_mps~inf,1~1,1~2,2~3,2~ => 2 => "inf" is not a number
          0 0 1 2~3 4 5~6 7 8 9~ => 1 => --sample-time
          speed_mps~0,5~1,3~2,7~ => 1 => --sample-time
          time,speed_mps,note~0,1,a~1,1,"b~2,1,c~ => 3 => never closes
          #1~double v_mps(3,2)~0 1~1 1~ => 2 => ends after 2 rows
          #1~double v_mps(2,2)~0 1~1 1~2 1~ => 2 => more follow on line 5
          0 1 2 3 4 5 6 7 8 9~5 5 5 6 6 6 5 5 5 5~ => 1 => Turn the table
          time,v_mps~12:30,1~12:31,1~ => 2 => to s or min
          ~ => 1 => empty
          """)
  void namesTheLineAndTheCure(String text, int line, String cure) {
    var refusal =
        assertThrows(
            InputException.class,
            () -> read(text.replace('~', '\n'), StandardCharsets.UTF_8, ReadOptions.NONE));
    assertTrue(refusal.getMessage().contains("log.csv:" + line + ": "), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"cut, 2", "bridge, 61"})
  void closesGapsAsAskedAndSaysSo(String gaps, double duration) throws IOException {
    SpeedLog log =
        read(
            "t,v_mps\n0,1\n1,2\n60,2\n61,2\n",
            StandardCharsets.UTF_8,
            ReadOptions.NONE.with("gaps", gaps));
    assertEquals(duration, log.profile().duration());
    assertTrue(log.treatments().getFirst().startsWith("1 long gap"));
  }

  @Test
  void cropsAndSmoothsAndSaysSo() throws IOException {
    String text = "t,v_mps\n0,9\n1,0\n2,0\n3,4\n4,0\n5,0\n6,9\n";
    SpeedLog log =
        read(
            text,
            StandardCharsets.UTF_8,
            new ReadOptions(Map.of("from", "1", "to", "5", "smooth", "2")));
    // The peak is a triangle of area 4.
    assertArrayEquals(new double[] {0, 1, 2, 1, 0}, log.profile().resample(1, 4), 1e-12);
    assertEquals(List.of("cropped to 1 to 5.0 s", "smoothed over 2 s"), log.treatments());
  }

  @Test
  void aNoteFarDownBesideTheTableDoesNoHarm() throws IOException {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(i -> i + (i == 450 ? ",2,,note" : ",2"))
            .collect(Collectors.joining("\n"));
    assertEquals(
        998,
        read("t,v_mps\n" + rows + "\n", StandardCharsets.UTF_8, ReadOptions.NONE)
            .profile()
            .distance());
  }

  @Test
  void aStepOfATestIsNoClock() throws IOException {
    ReadOptions counted = ReadOptions.NONE.with("sampleTime", "1");
    assertRamp(read("step,v_mps\n1,10\n1,10.5\n2,12.5\n", StandardCharsets.UTF_8, counted));
  }

  @Test
  void warnsIfTheFirstOfUnnamedColumnsMayOnlyNumberTheRows() throws IOException {
    SpeedLog log =
        read(
            "1 0 5\n2 0.5 5\n3 1 5\n",
            StandardCharsets.UTF_8,
            new ReadOptions(Map.of("column", "3", "speedUnit", "mps")));
    assertTrue(log.warnings().getFirst().toString().contains("column 2 rises evenly too"));
  }

  @Test
  void warnsOfImplausibleDriving() throws IOException {
    List<String> warnings =
        read("t,v_mps\n0,50\n1,90\n", StandardCharsets.UTF_8, ReadOptions.NONE).warnings().stream()
            .map(Object::toString)
            .toList();
    assertTrue(
        warnings.getFirst().contains("top speed") && warnings.getLast().contains("acceleration"));
  }

  @Test
  void refusesPastItsLimits() {
    assertTrue(
        assertThrows(
                InputException.class,
                () -> read("1".repeat(200_000), StandardCharsets.UTF_8, ReadOptions.NONE))
            .getMessage()
            .contains("131072 characters"));
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    read(
                        ("1,".repeat(2001) + "\n").repeat(3),
                        StandardCharsets.UTF_8,
                        ReadOptions.NONE))
            .getMessage()
            .contains("limit is 2000"));
  }

  @Test
  void cropsBetweenTheCornersOfACycle() throws IOException {
    SpeedLog log =
        read(
            "t,v_mps\n0,0\n10,10\n20,10\n",
            StandardCharsets.UTF_8,
            new ReadOptions(Map.of("from", "4", "to", "15")));
    assertEquals(11, log.profile().duration());
    assertEquals(6 * 7 + 5 * 10, log.profile().distance(), 1e-9);
  }

  @Test
  void aNameBelowTheFirstNumbersIsNotCalledAbsent() {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    read(
                        "Date,1,1\n,t,v\n,0,5\n,1,6\n,2,7\n",
                        StandardCharsets.UTF_8,
                        ReadOptions.NONE.with("column", "v").with("timeColumn", "t")))
            .getMessage();
    assertTrue(message.contains("no header was found above line 1"), message);
  }

  /** Headers so short that their letters would pass for those of another code page. */
  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "X-UTF-32BE-BOM"})
  void signsOfUnitsSurviveEveryEncoding(String charset) throws IOException {
    for (String road :
        List.of("pente \u2030", "Dur\u00e9e;pente \u2030", "a [m/s\u00b2];slope (\u2030)")) {
      String rest = road.contains(";") ? ";0;20\n" : ";20\n";
      SpeedLog log =
          read(
              "t (\u00b5s);v (m/s);"
                  + road
                  + "\n0;10"
                  + rest
                  + "1000000;10,5"
                  + rest
                  + "2000000;12,5"
                  + rest,
              Charset.forName(charset),
              ReadOptions.NONE);
      assertRamp(log);
      assertEquals(0.02, log.profile().grade(1), 1e-12);
    }
  }
}
