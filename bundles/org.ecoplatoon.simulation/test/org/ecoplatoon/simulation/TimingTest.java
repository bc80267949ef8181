package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "99, 99", "100, 99", "101, 100", "3600, 3564"})
  void stepsOfOneToSoManyMicrosecondsInAnyOrder(int steps, double percentile) {
    long[] nanos = LongStream.range(0, steps).map(i -> 1000 * (1 + i * 7919 % steps)).toArray();
    assertEquals(new Timing(2, (steps + 1) / 2.0, percentile, steps), Timing.of(2_000_000, nanos));
  }
}
