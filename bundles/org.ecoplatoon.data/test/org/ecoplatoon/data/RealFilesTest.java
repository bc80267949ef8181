package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Third-party recordings, with figures from an independent reading of each. */
@ExtendWith(Registry.class)
class RealFilesTest {
  private static final Path SHARED = Path.of("../../../shared/data");

  private static SpeedLog read(String name, String options) {
    assumeTrue(Files.isDirectory(SHARED), "needs third-party data in ../shared/data");
    ReadOptions given = ReadOptions.NONE;
    for (String option : options.isEmpty() ? new String[0] : options.split(" ")) {
      given = given.with(option.split("=")[0], option.split("=")[1]);
    }
    return SpeedLogReader.read(SHARED.resolve(name), given);
  }

  @ParameterizedTest
  @CsvSource({
    "ngsim/i80_lead_360s.csv, '', 360, 3247.9, 13.972",
    "ngsim/lankershim_excel_leader.csv, '', 52, 170.7, 14.600",
    "ngsim/lankershim_excel_follower.csv, '', 52, 294.6, 15.840",
    "cycles/epa_uddscol.txt, '', 1369, 11990.2, 25.347",
    "cycles/epa_nycc_crcrlf.txt, '', 598, 1898.4, 12.383",
    "cycles/nycc_bom.csv, '', 598, 1898.4, 12.383",
    "cycles/epa_hwycol_noheader.txt, speedUnit=mph, 765, 16506.5, 26.778",
    "cycles/fastsim_us06.csv, '', 600, 12887.6, 35.897",
    "cycles/fastsim_wltc_3b.csv, '', 1800, 23266.3, 36.472",
    "cycles/carculator_car_semicolon.csv, column=CADC speedUnit=kmh, 3143, 51687.3, 41.778",
    "cycles/nedc_title_latin1.csv, '', 1180, 10871.1, 33.333",
    "cycles/jrc_V_nedc.txt, sampleTime=1 speedUnit=kmh, 1179, 11013.2, 33.333",
    "field/openacc_platoon.csv, column=Speed1, 144.7, 1162.9, 8.265",
    "field/openacc_platoon.csv, vehicle=1, 144.7, 1162.9, 8.265",
    "field/i24_drive.csv, speedUnit=kmh, 995.4, 12923.8, 28.936",
    "field/gps_day.csv, gaps=cut, 1049, 13276.3, 22.226",
    "field/obd_epoch_ms.csv, speedUnit=mph, 2250.4, 36103.1, 31.673"
  })
  void givesItsFigures(String name, String options, double duration, double distance, double top) {
    SpeedProfile profile = read(name, options).profile();
    assertEquals(duration, profile.duration(), 0.06);
    assertEquals(distance, profile.distance(), 0.001 * distance);
    assertEquals(top, profile.maxSpeed(), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "ngsim/i80_pairs.csv, '', --column",
    "ngsim/i80_pairs.csv, column=leader_speed_mps, --vehicle",
    "ngsim/portal25_peachtree_first10000.csv, '', --vehicle",
    "ngsim/portal25_peachtree_first10000.csv, vehicle=70, several vehicles have the id 70",
    "cycles/epa_hwycol_noheader.txt, '', --speed-unit",
    "cycles/carculator_car_semicolon.csv, '', --column",
    "cycles/carculator_car_semicolon.csv, column=CADC, --speed-unit",
    "cycles/jrc_V_nedc.txt, speedUnit=kmh, --sample-time",
    "field/openacc_platoon.csv, '', --column",
    "field/i24_drive.csv, '', --speed-unit",
    "field/gps_day.csv, '', --gaps",
    "field/obd_epoch_ms.csv, '', --speed-unit"
  })
  void asksWhatItLeavesOpen(String name, String options, String question) {
    assumeTrue(Files.isDirectory(SHARED), "needs third-party data in ../shared/data");
    String message = assertThrows(InputException.class, () -> read(name, options)).getMessage();
    assertTrue(message.contains(question), message);
  }
}
