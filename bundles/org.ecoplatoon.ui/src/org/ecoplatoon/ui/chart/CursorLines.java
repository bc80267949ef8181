package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.ui.widgets.WatchedValue;

/**
 * The upright lines that mark instants in a chart over time. A click moves the first, Shift+click
 * the second, and either can be dragged.
 */
final class CursorLines {
  private static final int GRIP = 5;
  private static final int FLAG_WIDTH = 16;

  private final Control area;
  private final DoubleUnaryOperator toX;
  private final WatchedValue<Double> first;
  private final WatchedValue<Optional<Double>> second;
  private List<Integer> drawnAt = List.of();

  CursorLines(
      Control area,
      DoubleUnaryOperator toX,
      WatchedValue<Double> first,
      WatchedValue<Optional<Double>> second) {
    this.area = area;
    this.toX = toX;
    this.first = first;
    this.second = second;
    area.addPaintListener(event -> paint(new GcSurface(event.gc)));
    first.watch(area, time -> refresh());
    second.watch(area, time -> refresh());
  }

  /** The same cursors in another chart. */
  void repeatIn(PlotView view) {
    view.followCursors(first, second);
  }

  Optional<Cursors> pair() {
    return second.get().map(time -> new Cursors(first.get(), time));
  }

  /** What moves the line near a pixel, if there is one. */
  Optional<DoubleConsumer> grip(int pixel) {
    List<Integer> pixels = pixels();
    return IntStream.range(0, pixels.size())
        .filter(i -> Math.abs(pixels.get(i) - pixel) <= GRIP)
        .mapToObj(i -> mover(i == 1))
        .reduce((earlier, later) -> later);
  }

  DoubleConsumer mover(boolean ofSecond) {
    return ofSecond ? time -> second.set(Optional.of(time)) : first::set;
  }

  private List<Integer> pixels() {
    return Stream.concat(Stream.of(first.get()), second.get().stream())
        .map(time -> (int) Math.clamp(toX.applyAsDouble(time), -50, 1e4))
        .toList();
  }

  private void refresh() {
    List<Integer> pixels = pixels();
    if (!pixels.equals(drawnAt)) {
      Stream.concat(drawnAt.stream(), pixels.stream())
          .forEach(
              x -> area.redraw(x - FLAG_WIDTH, 0, 2 * FLAG_WIDTH + 1, area.getSize().y, false));
      drawnAt = pixels;
    }
  }

  private void paint(GcSurface surface) {
    drawnAt = pixels();
    for (int i = 0; i < drawnAt.size(); i++) {
      int x = drawnAt.get(i);
      surface.line(Palette.INK, 1, i == 1, x, 0, x, area.getSize().y);
      if (drawnAt.size() > 1) {
        int left = x + FLAG_WIDTH > area.getSize().x ? x - FLAG_WIDTH : x + 1;
        surface.fillBox(Palette.GRID, left, 0, left + FLAG_WIDTH - 1, FLAG_WIDTH);
        surface.text(i == 0 ? "A" : "B", left + FLAG_WIDTH / 2.0, FLAG_WIDTH / 2.0, 0.5);
      }
    }
  }
}
