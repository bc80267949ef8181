package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.data.drivers.DriverValues;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.plugins.UsedCode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example reader of pNEUMA's layout, built outside the product and used in it. */
class ReaderPluginTest {
  private static final Path EXAMPLE = Studies.ROOT.resolve("examples/reader-plugin");
  private static final String BUNDLE = "org.example.pneuma";

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    Product.start(folder, Map.of(), EXAMPLE.resolve("build"), Product.HOME, "plugins")
        .finish()
        .expect(0, "");
  }

  private static Product run(Object... arguments) throws Exception {
    return Commands.run(
        folder, Stream.concat(Stream.of(arguments), Stream.of("--plugins", "plugins")).toArray());
  }

  @Test
  void keepsTheContract() throws Exception {
    Commands.run(folder, "check-plugin", "plugins/pneuma.jar").expect(0, "ok      a damaged file");
  }

  /** The sample's followers are in the IDM's equilibrium, at headways of 1 s and 2 s. */
  @Test
  void aCalibrationFindsTheLeadersAndRecordsTheReader() throws Exception {
    run("calibrate", EXAMPLE.resolve("sample.csv"), "--out", "drivers")
        .expect(0, "2 of 3 vehicles");
    List<Double> headways =
        DriverValues.read(folder.resolve("drivers/calibration.csv"), "headway").values();
    assertEquals(1, headways.get(0), 0.01);
    assertEquals(2, headways.get(1), 0.01);
    assertTrue(
        Files.readString(folder.resolve("drivers/calibration.json"))
            .contains("\"bundle\": \"" + BUNDLE));
  }

  /** Three cars northwards, 30 m apart, at 25 Hz and in lines far longer than a table's may be. */
  private static Path writeRecording() throws IOException {
    var text =
        new StringBuilder(
            "track_id; type; traveled_d; avg_speed; lat; lon; speed; lon_acc; lat_acc; time\n");
    for (int car = 1; car <= 3; car++) {
      text.append(car).append("; Car; 1000.00; 36.0; ");
      for (int frame = 0; frame <= 2500; frame++) {
        double time = frame / 25.0;
        double position = 10 * time - 30 * car + 4 * Math.sin(time / 2 - car);
        text.append(
            String.format(
                Locale.ROOT,
                "%.6f; 23.735000; %.4f; 0.0000; 0.0000; %.6f; ",
                37.98 + position / 110_996,
                3.6 * (10 + 2 * Math.cos(time / 2 - car)),
                time));
      }
      text.append('\n');
    }
    return Files.writeString(folder.resolve("athens.csv"), text);
  }

  @Test
  void aProfileAndAPredictorComeFromIt() throws Exception {
    Path file = writeRecording();
    Product profile = run("profile", file, "--vehicle", "2", "--json").expect(0, "pNEUMA");
    assertEquals(
        1000 + 4 * (Math.sin(48) - Math.sin(-2)),
        JsonParser.parseString(profile.out()).getAsJsonObject().get("distance_m").getAsDouble(),
        0.1);
    run("identify", file, "--past", "3", "--horizon", "3")
        .expect(0, "the vehicles 1, 2, 3, from front to back");
  }

  @Test
  void aResultKeepsTheReaderButDoesNotNeedIt() throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1'><leader file='"
            + EXAMPLE.resolve("sample.csv")
            + "' vehicle='1'/><platoon><cav/></platoon><controller type='ovm-cruise'/></study>");
    run("run", "a.study", "--out", "results").expect(0, "");
    Manifest manifest = ResultFolder.open(folder.resolve("results")).manifest();
    assertEquals(List.of(BUNDLE), manifest.readers().stream().map(UsedCode::bundle).toList());
    assertTrue(Files.exists(folder.resolve("results/used-plugins/" + BUNDLE + ".jar")));
    Commands.run(folder, "reproduce", "results").expect(0, "");
  }
}
