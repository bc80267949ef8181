package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatMapTest {
  private static List<String> ticks(String values) {
    var axis = new PlotAxis("", false, List.of(values.split(" ")));
    return IntStream.range(0, axis.categories().size()).mapToObj(axis::format).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "0.6644 0.7011 1.2345 123.456, 0.66 0.70 1.23 123",
    "0.6644 0.6612 2, 0.664 0.661 2",
    "1.00001 1.00002 1, 1.00001 1.00002 1",
    "0.012589 -0.39811 0.125, 0.013 -0.40 0.125",
    "20231 20232 town 007, 20231 20232 town 007"
  })
  void ticksAreRoundedButStayApart(String values, String expected) {
    assertEquals(List.of(expected.split(" ")), ticks(values));
  }

  /** ColorBrewer's RdBu: its middle, its blue end, and a third of the way to its red end. */
  @Test
  void zeroIsWhiteWhereverItLies() {
    var grid = new HeatGrid("", new double[][] {{-2, 6}});
    assertEquals(
        List.of(0xf7f7f7, 0x053061, 0xfddbc7),
        List.of(grid.scale().colour(0), grid.scale().colour(6), grid.scale().colour(-2)));
    assertEquals(new AxisRange(0, 6), new HeatGrid("", new double[][] {{4, 6}}).scale().span());
    assertEquals(new AxisRange(-6, 0), new HeatGrid("", new double[][] {{-4, -6}}).scale().span());
  }
}
