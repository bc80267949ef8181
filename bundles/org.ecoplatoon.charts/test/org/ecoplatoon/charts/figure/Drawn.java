package org.ecoplatoon.charts.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;

/** Reads back what a figure has drawn. */
final class Drawn {
  private final Typeface typeface = new Typeface();

  static <T> List<T> all(Class<T> type, List<Shape> shapes) {
    return shapes.stream()
        .flatMap(
            shape ->
                shape instanceof Shape.Clipped clipped
                    ? all(type, clipped.shapes()).stream()
                    : Stream.of(shape).filter(type::isInstance).map(type::cast))
        .toList();
  }

  /** The data of each panel. A legend's hatched sample is cut too, but is lower than two lines. */
  static List<Shape.Clipped> panels(Figure figure) {
    return figure.shapes().stream()
        .filter(Shape.Clipped.class::isInstance)
        .map(Shape.Clipped.class::cast)
        .filter(each -> Box.around(each.outline()).height() > 2 * Typeface.LINE_HEIGHT)
        .toList();
  }

  static List<Box> areas(Figure figure) {
    return panels(figure).stream().map(each -> Box.around(each.outline())).toList();
  }

  static List<String> texts(Figure figure) {
    return all(Shape.Text.class, figure.shapes()).stream().map(Shape.Text::text).toList();
  }

  /** From the outlines of its letters, not from the widths that the layout used. */
  Box ink(Shape.Text text) {
    var bounds = typeface.outline(text).getBounds2D();
    return text.upright()
        ? new Box(
            text.x() + bounds.getMinY(),
            text.y() - bounds.getMaxX(),
            text.x() + bounds.getMaxY(),
            text.y() - bounds.getMinX())
        : new Box(
            text.x() + bounds.getMinX(),
            text.y() + bounds.getMinY(),
            text.x() + bounds.getMaxX(),
            text.y() + bounds.getMaxY());
  }

  private static boolean overlap(Box first, Box second) {
    Box shared = first.within(second);
    return shared.width() > 0 && shared.height() > 0;
  }

  /** No text is clipped, or covers other text or a chart. */
  void assertLegible(Figure figure, FigureStyle style) {
    var page =
        new Box(
            0,
            0,
            style.size().width().points() / style.unitPoints(),
            style.size().height().points() / style.unitPoints());
    List<Shape.Text> texts = all(Shape.Text.class, figure.shapes());
    List<Box> boxes = texts.stream().map(this::ink).toList();
    for (int i = 0; i < boxes.size(); i++) {
      String what = texts.get(i) + " in " + style;
      Box box = boxes.get(i);
      assertEquals(box, box.within(page), what);
      assertTrue(boxes.subList(0, i).stream().noneMatch(other -> overlap(box, other)), what);
    }
    for (Shape.Clipped panel : panels(figure)) {
      Box chart = Box.around(panel.outline());
      List<Shape.Text> inChart = all(Shape.Text.class, panel.shapes());
      for (int i = 0; i < boxes.size(); i++) {
        Box box = boxes.get(i);
        assertTrue(
            inChart.contains(texts.get(i))
                ? box.equals(box.within(chart))
                : style.legend() == LegendPlace.INSIDE || !overlap(box, chart),
            texts.get(i) + " in " + style);
      }
    }
  }
}
