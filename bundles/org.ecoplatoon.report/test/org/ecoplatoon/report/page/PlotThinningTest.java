package org.ecoplatoon.report.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.junit.jupiter.api.Test;

class PlotThinningTest {
  /** Point i lies at x = i. */
  private static Series thinned(Series.Style style, double[] y) {
    double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
    Plot plot = Plot.of("", "x", "y", List.of(Series.of("a", Palette.BLUE, style, x, y)));
    return PlotThinning.of(plot).series().getFirst();
  }

  private static double[] wave(int points) {
    return IntStream.range(0, points).mapToDouble(Math::sin).toArray();
  }

  @Test
  void aThousandPointsStay() {
    assertArrayEquals(wave(1000), thinned(Series.Style.LINE, wave(1000)).y());
  }

  @Test
  void aLongLineKeepsItsEndsAndEverySpikeInOrder() {
    double[] y = wave(100_000);
    List<Integer> spikes = List.of(1, 31_415, 31_416, 77_777, 99_998);
    spikes.forEach(i -> y[i] = i % 2 == 0 ? 5 : -5);
    Series line = thinned(Series.Style.LINE, y);
    List<Integer> kept = Arrays.stream(line.x()).mapToObj(x -> (int) x).toList();

    assertTrue(kept.size() < 1000, kept.size() + " points");
    assertEquals(kept.stream().distinct().sorted().toList(), kept);
    assertEquals(List.of(0, 99_999), List.of(kept.getFirst(), kept.getLast()));
    assertTrue(kept.containsAll(spikes));
    assertArrayEquals(kept.stream().mapToDouble(i -> y[i]).toArray(), line.y());
  }

  /** With so many, the product of two indices exceeds an int. */
  @Test
  void dotsAreSampledEvenly() {
    Series dots = thinned(Series.Style.DOTS, new double[999 * 3000 + 1]);

    assertArrayEquals(IntStream.range(0, 1000).mapToDouble(i -> 3000 * i).toArray(), dots.x());
  }
}
