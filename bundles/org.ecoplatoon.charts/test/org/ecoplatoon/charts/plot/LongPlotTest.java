package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.figure.Shape;
import org.junit.jupiter.api.Test;

/** A hundred vehicles for an hour, at ten steps a second. */
class LongPlotTest {
  private static final double[] TIMES =
      IntStream.rangeClosed(0, 36_000).mapToDouble(k -> k / 10.0).toArray();
  private static final double[] WAVE =
      Arrays.stream(TIMES).map(time -> 10 + 5 * Math.sin(time / 7)).toArray();
  private static final Plot SPEEDS =
      Plot.of(
          "",
          "x",
          "y",
          Collections.nCopies(100, Series.of("car", Palette.BLUE, Series.Style.LINE, TIMES, WAVE)));

  private static Plot shaded(List<Series> lines, Shading shading) {
    return new Plot("", SPEEDS.x(), SPEEDS.y(), lines, Optional.empty(), Optional.of(shading));
  }

  @Test
  void linesAreThinnedForTheViewAndWholeWhenZoomedIn() {
    assertTrue(
        SPEEDS.layers(SPEEDS.xSpan()).stream().mapToInt(each -> each.x().length).sum() < 50_000);
    assertArrayEquals(
        Arrays.copyOfRange(WAVE, 1000, 1102),
        SPEEDS.layers(new AxisRange(100, 110)).getFirst().y());
  }

  @Test
  void shadedLinesStaySmall() {
    var shading =
        new Shading(
            new ColourScale("", new AxisRange(5, 15), false),
            Collections.nCopies(100, WAVE),
            Double.POSITIVE_INFINITY);
    assertTrue(new ScreenFigures().svg(shaded(SPEEDS.series(), shading), "a").length() < 2_000_000);
  }

  /** At 7 m/s on a ring of 260 m, an hour is 96.9 laps. */
  @Test
  void noLineCrossesARingBackwards() {
    double[] positions = Arrays.stream(TIMES).map(time -> 7 * time % 260).toArray();
    Plot ring =
        shaded(
            List.of(SPEEDS.series().getFirst().withPoints(TIMES, positions)),
            new Shading(
                new ColourScale("", new AxisRange(0, 10), false),
                List.of(new double[TIMES.length]),
                260));
    List<Shape> laps =
        new ScreenFigures().colours(ring, ring.xSpan(), new AxisRange(0, 260), 3600, 260);
    assertEquals(97, laps.size());
    for (int lap = 0; lap < laps.size(); lap++) {
      double[] points = ((Shape.Line) laps.get(lap)).points();
      for (int i = 0; i < points.length; i += 2) {
        assertEquals(7 * points[i] - 260 * lap, 260 - points[i + 1], 1e-6);
      }
    }
  }
}
