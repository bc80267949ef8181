package org.ecoplatoon.charts.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.ScreenTicks.Mark;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.junit.jupiter.api.Test;

class ScreenTicksTest {
  private static final double LINE = 17;
  private final ScreenTicks ticks = new ScreenTicks(150, LINE);

  private void assertEvenAtEveryHeight(PlotAxis axis, AxisRange span) {
    for (int height = 1; height < 500; height += 3) {
      List<Mark> marks = ticks.vertical(axis, span, height, 200).all();
      String place = span + " on " + height + " pixels: " + marks;
      assertTrue(height < 70 || marks.size() >= 2, place);
      for (int i = 1; i < marks.size(); i++) {
        double apart = marks.get(i).share() - marks.get(i - 1).share();
        assertEquals(marks.get(1).share() - marks.get(0).share(), apart, 1e-6, place);
        assertTrue(apart * height >= LINE - 1e-9, place);
      }
    }
  }

  @Test
  void numbersAreEvenlySpacedAndNeverTouch() {
    for (AxisRange span :
        List.of(
            new AxisRange(-0.7, 14.6),
            new AxisRange(-5.3, 2.2),
            new AxisRange(19.97, 20.04),
            new AxisRange(-85, 1785))) {
      assertEvenAtEveryHeight(PlotAxis.linear("m"), span);
    }
  }

  @Test
  void countsHaveOnlyWholeTicks() {
    List<Mark> marks =
        ticks.vertical(PlotAxis.counting("Runs"), new AxisRange(0, 2.1), 480, 200).all();
    assertEquals(
        List.of("0", "1", "2"), marks.stream().map(mark -> mark.lines().getFirst()).toList());
  }

  @Test
  void namesAreThinnedEvenly() {
    List<String> names = IntStream.range(0, 11).mapToObj(i -> "car" + i).toList();
    assertEvenAtEveryHeight(new PlotAxis("", false, names), new AxisRange(-0.5, 10.5));
  }
}
