package org.ecoplatoon.charts.figure;

import static org.ecoplatoon.charts.figure.Drawn.all;
import static org.ecoplatoon.charts.figure.Drawn.areas;
import static org.ecoplatoon.charts.figure.Drawn.panels;
import static org.ecoplatoon.charts.figure.Drawn.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelsTest {
  private static final Set<Arrangement.Shared> ALL = Arrangement.STACKED.shared();
  private static final String TIME = "Time (s)";
  private static final Plot SPEED = line(TIME, "Speed (m/s)", "a", 100, 7);
  private static final Plot GAP = line(TIME, "Gap (m)", "a", 200, 12_345);

  /** From the origin to a point. */
  private static Plot line(String xLabel, String yLabel, String name, double x, double y) {
    return Plot.of(
        "",
        xLabel,
        yLabel,
        List.of(
            Series.of(
                name, Palette.BLUE, Series.Style.LINE, new double[] {0, x}, new double[] {0, y})));
  }

  private static FigureStyle style(
      int columns, Set<Arrangement.Shared> shared, LegendPlace legend, boolean grey) {
    return new FigureStyle(
        new FigureSize(Length.cm(18), Length.cm(16)),
        8,
        legend,
        grey,
        new Arrangement(columns, shared, true));
  }

  private static Figure figure(FigureStyle style, List<Panel> panels) {
    return new Figure(Panel.framed(panels, style.arrangement()), style);
  }

  private static Figure figure(int columns, Set<Arrangement.Shared> shared, Plot... plots) {
    return figure(
        style(columns, shared, LegendPlace.TOP, false),
        Stream.of(plots).map(PanelsTest::whole).toList());
  }

  private static Panel whole(Plot plot) {
    return new Panel(plot, Optional.empty(), Optional.empty(), FigureLabels.of(plot));
  }

  private static int count(Figure figure, String text) {
    return Collections.frequency(texts(figure), text);
  }

  /** Where a panel's first line ends, as a share of its width. */
  private static double reach(Figure figure, int panel) {
    Box area = areas(figure).get(panel);
    double[] points = all(Shape.Line.class, panels(figure).get(panel).shapes()).getFirst().points();
    return (points[2] - area.left()) / area.width();
  }

  @Test
  void stackedPanelsLineUpOnOneTimeAxisThatIsNamedOnce() {
    Figure figure = figure(1, ALL, SPEED, GAP);
    List<Box> areas = areas(figure);
    assertEquals(areas.get(0).left(), areas.get(1).left());
    assertEquals(areas.get(0).right(), areas.get(1).right());
    assertEquals(areas.get(0).height(), areas.get(1).height(), 1e-9);
    assertEquals(0.5, reach(figure, 0), 1e-9);
    for (String text : List.of(TIME, "100", "a", "(a)", "(b)", "Speed (m/s)", "Gap (m)")) {
      assertEquals(1, count(figure, text), text);
    }
  }

  @Test
  void nothingIsSharedBetweenOtherQuantitiesOrAgainstTheUsersWish() {
    Figure unshared = figure(1, Set.of(), SPEED, GAP);
    assertEquals(List.of(2, 2), List.of(count(unshared, TIME), count(unshared, "a")));
    assertEquals(1, reach(unshared, 0), 1e-9);
    Figure others = figure(1, ALL, SPEED, line("Position (m)", "Gap (m)", "a", 200, 1));
    assertEquals(1, reach(others, 0), 1e-9);
    assertEquals(2, count(others, "100"));
  }

  @Test
  void aPanelWithARangeOfItsOwnKeepsItsNumbers() {
    var zoomed =
        new Panel(GAP, Optional.of(new AxisRange(0, 50)), Optional.empty(), FigureLabels.of(GAP));
    Figure figure = figure(style(1, ALL, LegendPlace.TOP, false), List.of(whole(SPEED), zoomed));
    assertEquals(2, count(figure, TIME));
    assertEquals(1, reach(figure, 0), 1e-9);
    assertEquals(4, reach(figure, 1), 1e-9);
  }

  @Test
  void panelsSideBySideShareAYAxisAndOneAboveAnEmptyCellKeepsItsXAxis() {
    Figure figure = figure(2, ALL, SPEED, line(TIME, "Speed (m/s)", "a", 100, 30), GAP);
    assertEquals(List.of(1, 2), List.of(count(figure, "Speed (m/s)"), count(figure, TIME)));
    Shape.Line slow = all(Shape.Line.class, panels(figure).get(0).shapes()).getFirst();
    Shape.Line fast = all(Shape.Line.class, panels(figure).get(1).shapes()).getFirst();
    assertEquals(
        7 / 30.0, Box.around(slow.points()).height() / Box.around(fast.points()).height(), 1e-9);
  }

  @Test
  void aColourWithTwoMeaningsKeepsTheLegendsApart() {
    Figure figure = figure(1, ALL, line(TIME, "Difference", "a minus b", 100, 1), SPEED, GAP);
    assertEquals(List.of(1, 1), List.of(count(figure, "a"), count(figure, "a minus b")));
    double shared =
        all(Shape.Text.class, figure.shapes()).stream()
            .filter(text -> text.text().equals("a"))
            .findFirst()
            .orElseThrow()
            .y();
    assertTrue(shared > areas(figure).get(0).bottom() && shared < areas(figure).get(1).top());
  }

  @Test
  void signsJoinTheLegendOfOtherPanelsOnlyIfItIsTheOnlyOne() {
    double[] ends = {0, 1};
    Plot lights =
        SPEED.withSeries(List.of(Series.of("red", Palette.RED, Series.Style.PHASES, ends, ends)));
    assertEquals(List.of(0, 1), legendGroup(SPEED, lights));
    assertEquals(List.of(), legendGroup(SPEED, line(TIME, "Gap (m)", "b", 1, 1), lights));
  }

  private static List<Integer> legendGroup(Plot... plots) {
    return new SharedParts(Stream.of(plots).map(Figure.Subject::of).toList(), Arrangement.STACKED)
        .legendGroup();
  }

  @Test
  void inGreyASeriesLooksTheSameInAllPanelsOfOneLegend() {
    Plot lines = Charts.curves(2);
    Series own = lines.series().getLast();
    Plot withBounds =
        lines.withSeries(
            List.of(own, Series.of("bound", own.colour(), Series.Style.DASHED, own.x(), own.x())));
    List<Panel> both = List.of(whole(lines), whole(withBounds));
    assertEquals(1, dashesOfSecondController(figure(style(1, ALL, LegendPlace.TOP, true), both)));
    assertEquals(
        2, dashesOfSecondController(figure(style(1, Set.of(), LegendPlace.TOP, true), both)));
  }

  /** How many patterns it has. It is drawn first in one panel, and after its bound in the other. */
  private static long dashesOfSecondController(Figure figure) {
    return Stream.of(0, 1)
        .map(i -> all(Shape.Line.class, panels(figure).get(i).shapes()).get(i).dashes())
        .distinct()
        .count();
  }

  @Test
  void oneColourBarMeansThatEqualValuesHaveEqualColours() {
    Plot narrow = Charts.heat(Charts.numbers(2), List.of("1"));
    Plot wide = Charts.heat(Charts.numbers(12), List.of("1"));
    Figure shared = figure(2, ALL, narrow, wide);
    assertEquals(1, count(shared, "Adjusted saving (%)"));
    assertEquals(firstCell(shared, 0), firstCell(shared, 1));
    Figure apart = figure(2, Set.of(), narrow, wide);
    assertEquals(2, count(apart, "Adjusted saving (%)"));
    assertNotEquals(firstCell(apart, 0), firstCell(apart, 1));
    assertEquals(2, count(figure(1, ALL, narrow, SPEED, wide), "Adjusted saving (%)"));
  }

  private static int firstCell(Figure figure, int panel) {
    return all(Shape.Area.class, panels(figure).get(panel).shapes()).getFirst().colour();
  }

  @Test
  void noTextIsClippedOrCoversAnotherPanel() {
    var drawn = new Drawn();
    Plot heat = Charts.heat(Charts.numbers(4), List.of("motorway", "town"));
    for (List<Plot> plots :
        List.of(
            List.of(Charts.curves(4), Charts.wordy(), Charts.curves(2), Charts.bars()),
            List.of(heat, heat, heat),
            List.of(Charts.bars(), Charts.bars(), SPEED, GAP))) {
      for (LegendPlace place : LegendPlace.values()) {
        FigureStyle style = style(2, ALL, place, false);
        drawn.assertLegible(figure(style, plots.stream().map(PanelsTest::whole).toList()), style);
      }
    }
  }

  @Test
  void barsOnASharedAxisKeepTheirSums() {
    assertEquals(2, count(figure(1, ALL, Charts.bars(), Charts.bars()), "\u221238.50"));
  }

  @Test
  void aWarningNamesItsPanel() {
    assertEquals(
        List.of("Panel (b) shows no data."),
        figure(1, ALL, SPEED, GAP.without(Set.of("a"))).warnings(FigureFormat.PDF));
  }

  @Test
  void theCsvHasEveryPanelAndAColumnForEachQuantity(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("all.csv");
    PlotFiles.writeCsv(List.of(SPEED, line("Gap (m)", "Gap (m)", "b", 1, 2), GAP), file);
    assertEquals(
        """
        panel,series,Time (s),Speed (m/s),Gap (m),Gap (m)
        a,a,0,0,,
        a,a,100,7,,
        b,b,,,0,0
        b,b,,,1,2
        c,a,0,,0,
        c,a,200,,12345,
        """,
        Files.readString(file).replace(".000000", ""));
  }

  @Test
  void aBandFollowsItsControllersNewNameUnlessItHasItsOwn() {
    Panel panel = whole(line(TIME, "Gap (m)", "band of a", 1, 1));
    assertEquals(
        "band of X", panel.renaming(Map.of("a", "X")).labels().entry("band of a").letters());
    assertEquals(
        "limits",
        panel
            .renaming(Map.of("a", "X", "band of a", "limits"))
            .labels()
            .entry("band of a")
            .letters());
  }
}
