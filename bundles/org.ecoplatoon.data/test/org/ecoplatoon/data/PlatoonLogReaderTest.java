package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Registry.class)
class PlatoonLogReaderTest {
  @TempDir Path folder;

  /** Each car sways later than the one ahead, and its gap is the integral of the difference. */
  private Path log(boolean backToFront) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "time_s",
            "leader_speed_mps",
            "cav1_speed_mps",
            "cav1_gap_m",
            "hdv1_speed_mps",
            "hdv1_gap_m",
            "cav2_speed_mps",
            "cav2_gap_m"));
    for (int step = 0; step <= 1200; step++) {
      double time = step / 10.0;
      List<Double> row = new ArrayList<>(List.of(time, 10 + 3 * Math.cos(time / 4)));
      for (int car = 1; car <= 3; car++) {
        double phase = (time - 2 * car) / 4;
        row.add(10 + 3 * Math.cos(phase));
        row.add(20 + 12 * (Math.sin(phase + 0.5) - Math.sin(phase)));
      }
      rows.add(row.stream().map(value -> Decimals.format(value, 6)).toList());
    }
    return Files.write(
        folder.resolve("log.csv"),
        rows.stream().map(row -> String.join(",", backToFront ? row.reversed() : row)).toList());
  }

  @Test
  void aLogWhoseColumnsRunBackToFrontIsRefused() throws IOException {
    assertEquals(3, PlatoonLogReader.read(log(false), ReadOptions.NONE, 0).log().gaps().size());
    Path file = log(true);
    String message =
        assertThrows(InputException.class, () -> PlatoonLogReader.read(file, ReadOptions.NONE, 0))
            .getMessage();
    assertTrue(message.contains("front to back"), message);
  }

  @Test
  void aNegativeGapMattersOnlyInThePartThatIsTaken() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("acc.csv"), "Time,Speed2,Speed3,IVS2\n0,5,5,-1\n1,5,5,9\n2,5,5,9\n");
    assertTrue(
        assertThrows(InputException.class, () -> PlatoonLogReader.read(file, ReadOptions.NONE, 0))
            .getMessage()
            .contains(":2: a gap is negative"));
    assertEquals(
        9,
        PlatoonLogReader.read(file, ReadOptions.NONE.with("from", "1"), 0)
            .log()
            .gaps()
            .getFirst()
            .maxSpeed());
  }

  @Test
  void aResultFoldersCopyKeepsItsTimesToTheLastBit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("recording.csv"),
            "time_s,speed0_mps,speed1_mps,gap1_m\n0,5,5,9\n" + (20.4 - 20.3) + ",5,5,9\n");
    assertEquals(
        20.4 - 20.3,
        PlatoonLogReader.read(file, ReadOptions.NONE, 0).log().gaps().getFirst().duration());
  }
}
