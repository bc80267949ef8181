package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.motion.Place;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.motion.TrackStore;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Registry.class)
class TrajectorySetTest {
  private static final String HEADER =
      "Vehicle_ID,Frame_ID,Total_Frames,Global_Time,Local_X,Local_Y,Global_X,Global_Y,v_length,v_Width,v_Class,v_Vel,v_Acc,Lane_ID,Preceding,Following,Space_Headway,Time_Headway,Location";

  @TempDir Path folder;

  /**
   * For 20 s, vehicle n drives at (30 + n + extra) ft/s, is 10 + n ft long, and is 60 ft behind the
   * last.
   */
  private static List<String> recording(long clock, int extra) {
    List<String> rows = new ArrayList<>();
    for (int id = 1; id <= 3; id++) {
      for (int frame = 0; frame <= 200; frame++) {
        rows.add(
            String.format(
                Locale.ROOT,
                "%d %d %d %d 0 0 0 0 %d 6.0 2 %d.00 0 1 %d 0 60.00 0",
                id,
                frame,
                201 + extra,
                clock + 100 * frame,
                10 + id,
                30 + id + extra,
                id - 1));
      }
    }
    return rows;
  }

  private Path text() throws IOException {
    return Files.write(folder.resolve("trajectories.txt"), recording(1113433136100L, 0));
  }

  private static void assertFollows(Path file, String name, double feetPerSecondAhead) {
    try (TrajectorySet set =
        TrajectorySet.read(file, ReadOptions.NONE, warning -> fail(warning.toString()))) {
      List<FollowingStretch> drives = set.followings(name, 10);
      assertEquals(1, drives.size());
      assertEquals(20, drives.getFirst().duration(), 1e-9);
      assertEquals((60 - 12) * 0.3048, drives.getFirst().gaps()[77], 1e-5);
      assertEquals(feetPerSecondAhead * 0.3048, drives.getFirst().speedsAhead()[77], 1e-5);
      assertEquals(List.of(), set.followings(set.names().getFirst(), 10));
    }
  }

  @Test
  void textWithoutAHeaderGivesVehiclesAndNetGaps() throws IOException {
    assertEquals(
        32 * 0.3048 * 20,
        SpeedLogReader.read(text(), ReadOptions.NONE.with("vehicle", "2")).profile().distance(),
        1e-9);
    assertFollows(text(), "3", 32);
  }

  @Test
  void shuffledRecordingsWithTheSameIdsStayApart() throws IOException {
    List<String> rows = new ArrayList<>();
    Stream.of(
            recording(1113433136100L, 0),
            recording(1113436000000L, 5),
            recording(1113433136100L, 0))
        .flatMap(List::stream)
        .forEach(row -> rows.add(row.replace(' ', ',') + ",i-80"));
    Collections.shuffle(rows, new Random(1));
    rows.addFirst(HEADER);
    Path file = Files.write(folder.resolve("portal.csv"), rows);
    assertFollows(file, "3.1", 32);
    assertFollows(file, "3.2", 37);
  }

  @Test
  void tracesAreJoinedWithoutAJump() throws IOException {
    SpeedLog log =
        SpeedLogReader.read(text(), ReadOptions.NONE.with("join", "50").with("vehicle", "3"));
    assertEquals(50, log.profile().duration(), 1e-9);
    assertEquals(List.of("3 traces joined, of 3, 2, 1"), log.treatments());
    double[] speeds = log.profile().resample(0.1, 500);
    assertEquals(
        0.05,
        IntStream.range(0, 500)
            .mapToDouble(i -> Math.abs(speeds[i + 1] - speeds[i]))
            .max()
            .orElseThrow(),
        1e-6);
    assertEquals(31 * 0.3048, speeds[500], 1e-9);
    assertThrows(
        InputException.class,
        () -> SpeedLogReader.read(text(), ReadOptions.NONE.with("join", "61")));
  }

  @Test
  void plainPairsAreFoundByTheirNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pairs.csv"),
            "v_lead (km/h);Gap (ft);t;v (km/h)\n36;100;0;18\n36;110;0,5;18\n36;120;1;18\n");
    try (TrajectorySet set =
        TrajectorySet.read(file, ReadOptions.NONE, warning -> fail(warning.toString()))) {
      FollowingStretch drive = set.followings("1", 1).getFirst();
      assertArrayEquals(
          new double[] {0.1, 10, 5, 102 * 0.3048},
          new double[] {drive.step(), drive.speedsAhead()[1], drive.speeds()[1], drive.gaps()[1]},
          1e-5);
    }
  }

  @Test
  void rowsComeBackFromDiskInTheirOrder() {
    var random = new Random(1);
    List<List<TrackPoint>> expected =
        Stream.<List<TrackPoint>>generate(ArrayList::new).limit(5).toList();
    try (var store = new TrackStore(7)) {
      for (int line = 0; line < 200; line++) {
        int vehicle = line < 5 ? line : random.nextInt(5);
        var point =
            new TrackPoint(
                line,
                random.nextDouble(),
                random.nextDouble(),
                line,
                random.nextFloat(),
                Float.NaN,
                4,
                new Place(line, -line, 1, random.nextDouble(), vehicle));
        expected.get(vehicle).add(point);
        store.add(vehicle, point);
      }
      assertEquals(expected, IntStream.range(0, 5).mapToObj(store::read).toList());
    }
  }
}
