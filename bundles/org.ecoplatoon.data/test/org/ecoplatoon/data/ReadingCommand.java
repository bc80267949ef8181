package org.ecoplatoon.data;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.simulation.PlatoonLog;

/** What each command reads of a made-up drive, and the options that it has. */
enum ReadingCommand {
  PROFILE("vehicle join from to smooth gaps gradeColumn gradeUnit altitudeWindow"),
  CALIBRATE("leaderColumn gapColumn"),
  IDENTIFY("vehicle from to smooth");

  private static final String SHARED =
      "member sheet variable timeColumn timeUnit frameRate sampleTime column idColumn speedUnit ";

  private final List<String> options;

  ReadingCommand(String own) {
    options = List.of((SHARED + own).split(" "));
  }

  List<String> options() {
    return options;
  }

  /**
   * The duration, then the wanted car's speed at each second. With a car ahead, its speeds and the
   * gaps follow.
   */
  double[] read(Path file, ReadOptions given) {
    if (this == PROFILE) {
      return values(SpeedLogReader.read(file, given).profile());
    }
    if (this == IDENTIFY) {
      PlatoonLog log = PlatoonLogReader.read(file, given, 1).log();
      return values(log.speeds().get(1), log.speeds().get(0), log.gaps().get(0));
    }
    try (TrajectorySet set = TrajectorySet.read(file, given, warning -> {})) {
      // A table of one pair calls its driver 1.
      String name = set.names().contains("2") ? "2" : set.names().getFirst();
      return set.followings(name, 1).stream()
          .limit(1)
          .flatMapToDouble(
              stretch -> {
                double[] times =
                    IntStream.range(0, stretch.gaps().length)
                        .mapToDouble(i -> i * stretch.step())
                        .toArray();
                return DoubleStream.of(
                    values(
                        new SpeedProfile(times, stretch.speeds()),
                        new SpeedProfile(times, stretch.speedsAhead()),
                        new SpeedProfile(times, stretch.gaps())));
              })
          .toArray();
    }
  }

  private static double[] values(SpeedProfile... signals) {
    double duration = signals[0].duration();
    return DoubleStream.concat(
            DoubleStream.of(duration),
            Stream.of(signals)
                .flatMapToDouble(
                    each -> DoubleStream.of(each.resample(1, (int) (duration + 1e-6)))))
        .toArray();
  }

  /** The same from the drive's formulas. */
  double[] expected(MadeUpDrive drive) {
    int car = MadeUpDrive.WANTED;
    List<DoubleUnaryOperator> signals =
        List.of(
            time -> drive.speed(car, time),
            time -> drive.speed(car - 1, time),
            time -> drive.gap(car, time));
    return DoubleStream.concat(
            DoubleStream.of(drive.duration()),
            signals.stream()
                .limit(this == PROFILE ? 1 : 3)
                .flatMapToDouble(
                    signal ->
                        IntStream.rangeClosed(0, (int) drive.duration())
                            .asDoubleStream()
                            .map(signal)))
        .toArray();
  }
}
