package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    var svg = new SvgSurface("a");
    shading.draw(SPEEDS.series(), SPEEDS.xSpan(), svg, x -> x / 4, y -> y * 30);
    assertTrue(svg.document(900, 540).length() < 2_000_000);
  }

  /** At 7 m/s on a ring of 260 m, an hour is 96.9 laps. */
  @Test
  void noLineCrossesARingBackwards() {
    double[] positions = Arrays.stream(TIMES).map(time -> 7 * time % 260).toArray();
    var svg = new SvgSurface("a");
    new Shading(
            new ColourScale("", new AxisRange(0, 10), false),
            List.of(new double[TIMES.length]),
            260)
        .draw(
            List.of(SPEEDS.series().getFirst().withPoints(TIMES, positions)),
            SPEEDS.xSpan(),
            svg,
            x -> x,
            y -> y);
    List<String> laps =
        Pattern.compile("points=\"([^\"]+)")
            .matcher(svg.document(1, 1))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertEquals(97, laps.size());
    for (int lap = 0; lap < laps.size(); lap++) {
      double[] points =
          Arrays.stream(laps.get(lap).split(" ")).mapToDouble(Double::parseDouble).toArray();
      for (int i = 0; i < points.length; i += 2) {
        assertEquals(7 * points[i] - 260 * lap, points[i + 1], 0.11);
      }
    }
  }
}
