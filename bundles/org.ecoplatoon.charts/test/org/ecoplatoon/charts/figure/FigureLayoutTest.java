package org.ecoplatoon.charts.figure;

import static org.ecoplatoon.charts.figure.Drawn.all;
import static org.ecoplatoon.charts.figure.Drawn.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;

class FigureLayoutTest {
  private final Typeface typeface = new Typeface();
  private final Drawn drawn = new Drawn();

  private static FigureStyle style(double heightCm, LegendPlace legend, boolean grey) {
    return new FigureStyle(new FigureSize(Length.cm(8.8), Length.cm(heightCm)), 8, legend, grey);
  }

  private static Figure figure(Plot plot, FigureStyle style) {
    return new Figure(List.of(Figure.Subject.of(plot)), style);
  }

  private static Shape.Clipped data(Figure figure) {
    return Drawn.panels(figure).getFirst();
  }

  @Test
  void noTextIsClippedOrCoversOtherTextOrTheChart() {
    List<Plot> plots =
        List.of(
            Charts.curves(11),
            Charts.wordy(),
            Charts.bars(),
            Charts.heat(Charts.numbers(24), Charts.numbers(24)),
            Charts.heat(Charts.LABELS, List.of("stop-and-go on the motorway", "town")),
            Charts.heat(List.of("actuator lag", "sensor noise", "human error"), Charts.LABELS));
    for (Plot plot : plots) {
      for (LegendPlace place : LegendPlace.values()) {
        for (FigureStyle style :
            List.of(
                style(6.6, place, false),
                new FigureStyle(FigureSize.Preset.TWO_COLUMNS.size(), 10, place, true))) {
          drawn.assertLegible(figure(plot, style), style);
        }
      }
    }
  }

  @Test
  void aScaleNamesZeroBetweenItsEnds() {
    List<String> texts =
        texts(
            figure(
                Charts.heat(List.of("a", "b", "c", "d", "e", "f"), List.of("g")),
                FigureStyle.DEFAULT));
    assertTrue(
        texts.containsAll(List.of("\u22122", "0", "2", "Adjusted saving (%)")), texts.toString());
  }

  @Test
  void everyControllerAndEverySumIsNamed() {
    assertTrue(texts(figure(Charts.curves(11), FigureStyle.DEFAULT)).containsAll(Charts.LABELS));
    assertTrue(
        texts(figure(Charts.bars(), FigureStyle.DEFAULT))
            .containsAll(List.of("\u221238.50", "23.00")));
  }

  @Test
  void aSizeThatIsTooSmallNamesOneThatIsEnough() {
    String message =
        assertThrows(
                InputException.class,
                () -> figure(Charts.curves(11), style(3, LegendPlace.TOP, false)))
            .getMessage();
    double enough = Double.parseDouble(message.replaceFirst(".*at least (.*) cm high.*", "$1"));
    FigureStyle style = style(enough, LegendPlace.TOP, false);
    drawn.assertLegible(figure(Charts.curves(11), style), style);
    assertThrows(
        InputException.class,
        () -> figure(Charts.curves(11), style(enough - 0.5, LegendPlace.TOP, false)));
  }

  @Test
  void namesThatAreLeftOutGiveAWarningButNumbersDoNot() {
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "drive " + i).toList();
    assertTrue(
        figure(Charts.heat(Charts.numbers(3), names), FigureStyle.DEFAULT)
            .warnings(FigureFormat.PDF)
            .getFirst()
            .contains("y axis has no room"));
    assertEquals(
        List.of(),
        figure(Charts.heat(Charts.numbers(40), Charts.numbers(40)), FigureStyle.DEFAULT)
            .warnings(FigureFormat.PDF));
  }

  @Test
  void aLegendInsideTakesTheEmptyCornerOrMovesOut() {
    Figure rising = figure(Charts.curves(2), style(6.6, LegendPlace.INSIDE, false));
    Box chart = Box.around(data(rising).outline());
    Box entry = drawn.ink(all(Shape.Text.class, rising.shapes()).getLast());
    assertTrue(
        chart.contains(entry.left(), entry.top())
            && entry.right() < chart.centreX()
            && entry.bottom() < chart.centreY());
    assertTrue(
        figure(Charts.curves(11), style(6.6, LegendPlace.INSIDE, false))
            .warnings(FigureFormat.PDF)
            .getFirst()
            .contains("would cover data"));
  }

  @Test
  void inGreyNoTwoControllersLookAlike() {
    Plot plot = Charts.curves(11);
    var pens = new Pens(plot, Pens.Medium.GREY_PRINT);
    Set<String> looks = new HashSet<>();
    for (Series series : plot.series()) {
      var sample = new Sketch(typeface, true);
      new SeriesPainter(sample, plot, pens).drawSample(series, 0, 0);
      // Without the tone, which a photocopy loses.
      looks.add(
          all(Shape.Line.class, sample.shapes()).stream().map(Shape.Line::dashes).toList()
              + all(Shape.Area.class, sample.shapes()).stream()
                  .map(area -> Arrays.toString(area.points()))
                  .collect(Collectors.joining()));
    }
    assertEquals(11, looks.size());
  }

  @Test
  void aLineThroughDotsHasTheirFormInTheLegend() {
    double[] values = {0, 1};
    Series line = Series.of("a", Palette.BLUE, Series.Style.LINE, values, values);
    Plot plot =
        Plot.of(
            "",
            "",
            "",
            List.of(line, Series.of("a", Palette.BLUE, Series.Style.DOTS, values, values)));
    Figure figure = figure(plot, style(6.6, LegendPlace.TOP, true));
    assertEquals(
        1,
        all(Shape.Area.class, figure.shapes()).size()
            - all(Shape.Area.class, data(figure).shapes()).size());
  }

  @Test
  void inGreyAHeatMapGetsLighterAllTheWayThroughZero() {
    Figure figure =
        figure(Charts.heat(Charts.numbers(6), List.of("1")), style(6.6, LegendPlace.TOP, true));
    List<Integer> cells =
        all(Shape.Area.class, data(figure).shapes()).stream().map(Shape.Area::colour).toList();
    assertEquals(List.of(0x282828, 0x505050, 0x787878, 0xa0a0a0, 0xc8c8c8, 0xf0f0f0), cells);
    assertEquals(
        Box.around(data(figure).outline()).centreX(),
        all(Shape.Line.class, data(figure).shapes()).getFirst().points()[0],
        1e-9);
  }

  @Test
  void aLineHasAGapWhereAValueIsMissing() {
    Plot plot =
        Plot.of(
            "",
            "",
            "",
            List.of(
                Series.of(
                    "a",
                    Palette.BLUE,
                    Series.Style.LINE,
                    new double[] {0, 1, 2, 3, 4},
                    new double[] {0, 1, Double.NaN, 3, 4})));
    assertEquals(2, data(figure(plot, FigureStyle.DEFAULT)).shapes().size());
  }
}
