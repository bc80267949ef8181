package org.ecoplatoon.charts.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.junit.jupiter.api.Test;

/** A report must get a picture of every chart, since it cannot ask for another size. */
class ScreenFiguresTest {
  private static final String GIVEN_UP = "too large to draw";

  private final ScreenFigures figures = new ScreenFigures();

  private static Series dots(String name, double... values) {
    return Series.of(name, Palette.BLUE, Series.Style.DOTS, values, values);
  }

  @Test
  void everyWidthIsThatOfTheFont() throws Exception {
    var typeface = new Typeface();
    try (var font = Typeface.load()) {
      for (char character = ' '; character <= '\u2212'; character++) {
        int glyph = font.getUnicodeCmapLookup().getGlyphId(character);
        if (typeface.has(character)) {
          assertEquals(
              Typeface.SIZE * font.getAdvanceWidth(glyph) / font.getUnitsPerEm(),
              typeface.width(String.valueOf(character)),
              0);
        }
      }
    }
  }

  @Test
  void aLongLegendMakesThePictureHigher() {
    List<Series> many = IntStream.range(0, 400).mapToObj(i -> dots("W".repeat(40) + i, i)).toList();
    String svg = figures.svg(Plot.of("t", "x", "y", many), "a");
    assertTrue(many.stream().allMatch(each -> svg.contains(">" + each.name() + "<")));
    assertFalse(svg.contains(GIVEN_UP));
  }

  @Test
  void hugeAndEqualValuesAreDrawn() {
    for (Series series :
        List.of(
            dots("a", 1e300, 3e300),
            dots("a", 1e17, 1e17),
            dots("a", 0),
            dots("a"),
            dots("a", Double.NaN))) {
      String svg = figures.svg(Plot.of("t", "x", "y", List.of(series)), "a");
      assertFalse(svg.contains(GIVEN_UP), svg);
    }
  }

  @Test
  void aChartThatCannotBeDrawnSaysSo() {
    assertTrue(
        figures.svg(Plot.of("t", "x ".repeat(9000), "y", List.of()), "a").contains(GIVEN_UP));
    assertTrue(
        figures
            .svg(Plot.of("t", "x", "y", List.of(dots("a", -1.7e308, 1.7e308))), "a")
            .contains(GIVEN_UP));
  }

  @Test
  void numbersAreRoundedToHundredthsForPrint() {
    var line = new Shape.Line(0x0000ff, 1, List.of(), new double[] {-0.052, 3.004, 12.5, -7.996});
    var style =
        new FigureStyle(
            FigureStyle.DEFAULT.size(), Typeface.SIZE, FigureStyle.LegendPlace.TOP, false);
    assertEquals(
        "<polyline fill=\"none\" stroke=\"#0000ff\" stroke-width=\"1\" points=\"-0.05 3 12.50 -8\"/>",
        SvgFigure.forPrint(List.of(line), style).lines().toList().get(1));
  }
}
