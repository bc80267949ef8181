package org.ecoplatoon.data;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.columns.SpeedUnit;

/**
 * A seeded drive of a platoon, to be written in many forms. The car that a test wants is number 2.
 *
 * @param rate samples in a second
 */
record MadeUpDrive(int rate, int samples, SpeedUnit unit, double phase) {
  static final int WANTED = 2;
  static final int LENGTH = 5;

  static MadeUpDrive of(long seed) {
    var random = new Random(seed * 0x9e3779b97f4a7c15L);
    int rate = List.of(1, 2, 5, 10).get((int) (seed % 4));
    return new MadeUpDrive(
        rate,
        rate * (21 + random.nextInt(5)) + 1,
        SpeedUnit.values()[random.nextInt(4)],
        6 * random.nextDouble());
  }

  double time(int sample) {
    return (double) sample / rate;
  }

  double duration() {
    return time(samples - 1);
  }

  /** In m/s. */
  double speed(int car, double time) {
    return 9 + car + 3 * Math.sin(0.3 * time + phase - 0.4 * car);
  }

  /** In m: the integral of the speed. */
  double position(int car, double time) {
    return 500 - 60 * car + (9 + car) * time - 10 * Math.cos(0.3 * time + phase - 0.4 * car);
  }

  /** In m, from bumper to bumper. */
  double gap(int car, double time) {
    return position(car - 1, time) - position(car, time) - LENGTH;
  }

  /** The wanted car's speed, in this drive's unit. */
  String cell(int sample) {
    return cell(WANTED, sample);
  }

  String cell(int car, int sample) {
    return Decimals.format(speed(car, time(sample)) / unit.metresPerSecond(), 5);
  }

  String seconds(int sample) {
    return Decimals.format(time(sample));
  }

  MadeUpDrive in(SpeedUnit other) {
    return new MadeUpDrive(rate, samples, other, phase);
  }

  /** A line for each sample. */
  String lines(IntFunction<String> line) {
    return IntStream.range(0, samples).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** The lines of three cars, one car after the other. */
  String linesByCar(BiFunction<Integer, Integer, String> line) {
    return Stream.of(1, 2, 3)
        .map(car -> lines(i -> line.apply(car, i)))
        .collect(Collectors.joining());
  }

  /** The same, one instant after the other. */
  String linesByTime(BiFunction<Integer, Integer, String> line) {
    return lines(
        i -> Stream.of(1, 2, 3).map(car -> line.apply(car, i)).collect(Collectors.joining("\n")));
  }
}
