package org.ecoplatoon.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.MadeUpTraffic.Car;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.PlatoonLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** What is written in a layout comes back as speeds, pairs and platoons. */
@ExtendWith(Registry.class)
class SetLayoutsTest {
  private static final int SEEDS = 3;

  @TempDir Path folder;

  /**
   * @param tolerance in m and m/s
   */
  private record Written(String name, String text, double tolerance) {}

  private static List<Written> layouts(MadeUpSets sets) {
    return List.of(
        new Written("01_tracks.csv", sets.highD(), 1e-3),
        new Written("02_tracks.csv", sets.exiD(true), 1e-3),
        new Written("03_tracks.csv", sets.exiD(false), 1e-3),
        new Written("interaction.csv", sets.interaction(), 1e-3),
        new Written("lanes.xml", sets.fcdInLanes(), 1e-3),
        new Written("degrees.xml", sets.fcdInDegrees(), 0.03),
        new Written("leaders.xml", sets.fcdWithLeaders(), 1e-3),
        new Written("fcd.csv", sets.fcdAsTable(), 1e-3),
        new Written("feet.fzp", sets.vissimInFeet(), 1e-3),
        new Written("german.fzp", sets.vissimInGerman(), 0.03),
        new Written("old.fzp", sets.vissimOfVersion5(), 1e-3),
        new Written("lanes.csv", sets.plainInLanes(), 0.03),
        new Written("leaders.csv", sets.plainWithLeaders(), 1e-3),
        new Written("openacc.csv", sets.openAcc(), 1e-3));
  }

  /** The first seed's files are compressed. */
  private Path write(MadeUpTraffic traffic, String name, String text) throws IOException {
    Files.writeString(
        folder.resolve(name.replaceFirst("tracks.*|\\..*", "recordingMeta.csv")),
        "id,frameRate,upperLaneMarkings\n1," + traffic.rate() + ",8.51;12.59;16.43\n");
    Path file = folder.resolve(name + (traffic.seed() == 1 ? ".gz" : ""));
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = traffic.seed() == 1 ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  private static double[] values(MadeUpTraffic traffic, int id, ToDoubleFunction<Car> value) {
    return IntStream.range(0, traffic.frames())
        .mapToObj(frame -> traffic.car(id, frame))
        .mapToDouble(value)
        .toArray();
  }

  private static void assertIs(
      MadeUpTraffic traffic,
      int id,
      ToDoubleFunction<Car> value,
      SpeedProfile read,
      double tolerance,
      String context) {
    assertEquals(MadeUpTraffic.SECONDS, read.duration(), 1e-9, context);
    assertArrayEquals(
        values(traffic, id, value),
        read.resample(1.0 / traffic.rate(), traffic.frames() - 1),
        tolerance,
        context);
  }

  @Test
  void everyLayoutGivesBackItsSpeedsPairsAndPlatoons() throws IOException {
    for (int seed = 1; seed <= SEEDS; seed++) {
      MadeUpTraffic traffic = MadeUpTraffic.of(seed);
      for (Written layout : layouts(new MadeUpSets(traffic))) {
        Path file = write(traffic, layout.name(), layout.text());
        String context = layout.name() + " of " + traffic;
        int shift = layout.name().equals("openacc.csv") ? 1 : 0;
        ReadOptions leader = ReadOptions.NONE.with("vehicle", Integer.toString(4 + shift));
        if (seed == 1) {
          assertIs(
              traffic,
              4,
              Car::speed,
              SpeedLogReader.read(file, leader).profile(),
              layout.tolerance(),
              context);
        }
        PlatoonLog log = PlatoonLogReader.read(file, leader, 0).log();
        assertEquals(2, log.gaps().size(), context);
        IntStream.of(0, 1, 2)
            .forEach(
                i ->
                    assertIs(
                        traffic,
                        4 + i,
                        Car::speed,
                        log.speeds().get(i),
                        layout.tolerance(),
                        context));
        IntStream.of(0, 1)
            .forEach(
                i ->
                    assertIs(
                        traffic, 5 + i, Car::gap, log.gaps().get(i), layout.tolerance(), context));
        if (seed != 2) {
          continue;
        }
        try (TrajectorySet set = TrajectorySet.read(file, ReadOptions.NONE, warning -> {})) {
          assertEquals(
              Stream.of(2, 3, 5 + shift, 6 + shift).map(String::valueOf).toList(),
              set.names().stream().filter(name -> !set.followings(name, 1).isEmpty()).toList(),
              context);
          assertFollows(traffic, 3, set.followings("3", 10), layout.tolerance(), context);
        }
      }
    }
  }

  private static void assertFollows(
      MadeUpTraffic traffic,
      int id,
      List<FollowingStretch> stretches,
      double tolerance,
      String context) {
    FollowingStretch stretch = stretches.getFirst();
    Car last = traffic.car(id, traffic.frames() - 1);
    int end = stretch.gaps().length - 1;
    assertArrayEquals(
        new double[] {
          1, MadeUpTraffic.SECONDS, last.gap(), last.speed(), last.ahead().orElseThrow().speed()
        },
        new double[] {
          stretches.size(),
          stretch.duration(),
          stretch.gaps()[end],
          stretch.speeds()[end],
          stretch.speedsAhead()[end]
        },
        tolerance,
        context);
  }

  @Test
  void ultraAvGivesBackItsPairsAndAsksWhichVehicleLeads() throws IOException {
    for (int seed = 1; seed <= SEEDS; seed++) {
      MadeUpTraffic traffic = MadeUpTraffic.of(seed);
      Path file = write(traffic, "ultra.csv", new MadeUpSets(traffic).ultraAv());
      ReadOptions third = ReadOptions.NONE.with("vehicle", "3");
      assertRefused("Speed_LV, Speed_FAV", () -> SpeedLogReader.read(file, third));
      assertIs(
          traffic,
          2,
          Car::speed,
          SpeedLogReader.read(file, third.with("column", "Speed_LV")).profile(),
          1e-3,
          "leader");
      assertIs(
          traffic,
          3,
          Car::gap,
          PlatoonLogReader.read(file, third, 0).log().gaps().getFirst(),
          1e-3,
          "gap");
      try (TrajectorySet set =
          TrajectorySet.read(file, ReadOptions.NONE, warning -> fail(warning.toString()))) {
        assertFollows(traffic, 3, set.followings("3", 10), 1e-3, "pair");
      }
    }
  }

  @Test
  void gpxGivesItsOwnSpeedsIfTheyAreSoundAndOtherwiseDerivedOnes() throws IOException {
    Map<String, DoubleFunction<String>> forms =
        Map.of(
            "own 1.0",
            speed -> "<speed>" + speed + "</speed>",
            "own extension",
            speed ->
                "<extensions><t:TrackPointExtension><t:speed>"
                    + speed
                    + "</t:speed></t:TrackPointExtension></extensions>",
            "own attribute",
            speed -> "<extensions><t:gps speed=\"" + speed + "\"/></extensions>",
            "none",
            speed -> "",
            "km/h",
            speed -> "<speed>" + 3.6 * speed + "</speed>",
            "zeros",
            speed -> "<speed>0</speed>",
            "few",
            speed -> speed > 15 ? "<speed>" + speed + "</speed>" : "");
    for (int seed = 1; seed <= 2; seed++) {
      MadeUpTraffic traffic = MadeUpTraffic.of(seed);
      for (String form : new TreeSet<>(forms.keySet())) {
        SpeedLog log =
            SpeedLogReader.read(
                write(traffic, "a.gpx", new MadeUpSets(traffic).gpx(forms.get(form))),
                ReadOptions.NONE.with("vehicle", "2"));
        assertIs(traffic, 2, Car::speed, log.profile(), form.startsWith("own") ? 1e-9 : 0.03, form);
        assertEquals(!form.startsWith("own"), log.understanding().contains("derived"), form);
        assertTrue(log.road().matches(".*giving (2\\.99% to )?3\\.0.%.*"), log.road());
      }
    }
  }

  private static void assertRefused(String words, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Car 2 leaves its lane after 5 s, so that car 3 then follows car 1. */
  @Test
  void aChangeOfLaneEndsThePairAndThePlatoon() throws IOException {
    MadeUpTraffic traffic = MadeUpTraffic.of(3);
    Path file =
        write(
            traffic,
            "lanes.csv",
            traffic.table(
                "id,t,lane,pos_m,v_mps",
                car ->
                    MadeUpTraffic.cells(
                        ",",
                        car.id(),
                        car.time(),
                        car.id() == 2 && car.time() > 5 ? 7 : car.lane(),
                        car.along(),
                        car.speed())));
    List<String> warnings = new ArrayList<>();
    try (TrajectorySet set =
        TrajectorySet.read(file, ReadOptions.NONE, each -> warnings.add(each.toString()))) {
      assertEquals(
          List.of(5.0, 6.8),
          set.followings("3", 1).stream()
              .map(each -> Math.rint(10 * each.duration()) / 10)
              .toList());
      assertTrue(warnings.getFirst().contains("no lengths"), warnings.toString());
    }
    ReadOptions first = ReadOptions.NONE.with("vehicle", "1");
    assertEquals(5, PlatoonLogReader.read(file, first, 2).log().gaps().getLast().duration(), 1e-9);
    assertEquals(
        4,
        PlatoonLogReader.read(file, first.with("from", "8"), 1).log().gaps().getLast().duration(),
        1e-9);

    assertRefused(
        "behind 4 (2 followers for 4.0 s)",
        () -> PlatoonLogReader.read(file, first.with("from", "8"), 2));
    assertRefused(
        "not clear which vehicle leads", () -> PlatoonLogReader.read(file, ReadOptions.NONE, 0));
  }

  @Test
  void framesNeedARateAndOtherOptionsAreHonouredOrRefused() throws IOException {
    MadeUpTraffic traffic = MadeUpTraffic.of(3);
    Path file = write(traffic, "01_tracks.csv", new MadeUpSets(traffic).highD());
    ReadOptions second = ReadOptions.NONE.with("vehicle", "2");
    SpeedLog faster = SpeedLogReader.read(file, second.with("frameRate", "10"));
    assertEquals(6, faster.profile().duration(), 1e-9);
    assertTrue(faster.warnings().getFirst().toString().contains("says 5 frames a second"));
    assertRefused("counts frames", () -> SpeedLogReader.read(file, second.with("timeUnit", "s")));
    try (TrajectorySet set =
        TrajectorySet.read(file, ReadOptions.NONE.with("gapColumn", "dhw"), warning -> {})) {
      assertEquals(99, set.followings("2", 10).getFirst().gaps()[0]);
    }
    Files.delete(folder.resolve("01_recordingMeta.csv"));
    assertRefused("--frame-rate", () -> SpeedLogReader.read(file, second));
    Path fcd = write(traffic, "fcd.xml", new MadeUpSets(traffic).fcdInLanes());
    assertRefused("does not apply", () -> SpeedLogReader.read(fcd, second.with("frameRate", "10")));
  }

  @Test
  void faultyXmlIsRefusedInWords() throws IOException {
    String step = "<timestep time='0'><vehicle id='a' speed='&v;'/></timestep>";
    Map<String, String> files =
        Map.of(
            "<!DOCTYPE fcd-export [<!ENTITY v '5'>]><fcd-export>" + step + "</fcd-export>",
            "has a DTD",
            "<fcd-export>" + step + "</fcd-export>",
            "not well-formed",
            "<fcd-export>\n<timestep time='0'><vehicle id='a' spe",
            ":2: the XML ends before",
            "<fcd-export><timestep time='0'/></fcd-export>",
            "no vehicles",
            "<gpx>" + "<a>".repeat(200),
            "nest deeper",
            "<gpx><desc>" + "a".repeat(5 << 20),
            "limit of 4 MB",
            "<gpx><rte><rtept lat='1' lon='1'/></rte></gpx>",
            "no track points",
            "<gpx><trk><trkseg><trkpt lat='1' lon='1'/></trkseg></trk></gpx>",
            "no times");
    for (Map.Entry<String, String> each : files.entrySet()) {
      Path file = Files.writeString(folder.resolve("bad.xml"), each.getKey());
      assertRefused(each.getValue(), () -> SpeedLogReader.read(file, ReadOptions.NONE));
    }
  }

  @Test
  void parkedCarsAndCyclistsFollowNobody() throws IOException {
    MadeUpTraffic traffic = MadeUpTraffic.of(3);
    Path file =
        write(
            traffic,
            "00_tracks.csv",
            traffic.table(
                "trackId,frame,xCenter,yCenter,heading,length,xVelocity,yVelocity",
                car ->
                    MadeUpTraffic.cells(
                        ",",
                        car.id(),
                        car.frame(),
                        car.lane() == 0 ? car.along() : -8.0 * car.id(),
                        4 * car.lane(),
                        0,
                        car.id() == 2 ? 0 : 4,
                        car.lane() == 0 ? car.speed() : 0,
                        0)));
    try (TrajectorySet set =
        TrajectorySet.read(file, ReadOptions.NONE, warning -> fail(warning.toString()))) {
      assertEquals(
          List.of("3"),
          set.names().stream().filter(name -> !set.followings(name, 1).isEmpty()).toList());
      assertEquals(
          traffic.car(1, 0).along() - traffic.car(3, 0).along() - 4,
          set.followings("3", 1).getFirst().gaps()[0],
          1e-3);
    }
  }
}
