package org.ecoplatoon.charts.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.FigureStyle.LegendPlace;

/** A legend in as many columns as fit a width. */
final class LegendGrid {
  /** Between a legend or a title and what follows it. */
  static final double GAP = 4;

  private static final double INDENT = SeriesPainter.SAMPLE_WIDTH + 4;
  private static final double COLUMN_GAP = 11;

  /** Draws an entry's sample from a left edge, around a height. */
  interface Sample {
    void draw(double left, double y);
  }

  record Entry(Phrase name, Sample sample) {}

  private final List<Entry> entries;
  private final Typeface typeface;
  private final List<List<Phrase>> names;
  private final int columns;

  LegendGrid(List<Entry> entries, Typeface typeface, double room, int mostColumns) {
    this.entries = entries;
    this.typeface = typeface;
    names = entries.stream().map(each -> typeface.wrap(each.name(), room - INDENT)).toList();
    int count = Math.min(mostColumns, entries.size());
    while (count > 1 && widthOf(count) > room) {
      count--;
    }
    columns = Math.max(1, count);
  }

  /** For a place beside charts that have this width with it. */
  static LegendGrid at(LegendPlace place, List<Entry> entries, Typeface typeface, double width) {
    return place == LegendPlace.RIGHT
        ? new LegendGrid(entries, typeface, 0.38 * width, 1)
        : new LegendGrid(entries, typeface, width, Integer.MAX_VALUE);
  }

  static double spaced(double size) {
    return size > 0 ? size + GAP : 0;
  }

  /** What it takes from the charts' room. */
  Margins margins(LegendPlace place) {
    return switch (place) {
      case TOP -> new Margins(0, spaced(height()), 0, 0);
      case BOTTOM -> new Margins(0, 0, 0, spaced(height()));
      case RIGHT -> new Margins(0, 0, spaced(spaced(width())), 0);
      case INSIDE, NONE -> Margins.NONE;
    };
  }

  boolean fits(LegendPlace place, Box room) {
    return place != LegendPlace.RIGHT || height() <= room.height();
  }

  /** At the edge of the room, and near the areas that it explains. */
  void drawAt(LegendPlace place, Sketch sketch, Box room, Box areas) {
    double left = Axes.centred(areas.centreX(), width(), room.left(), room.right()) - width() / 2;
    switch (place) {
      case TOP -> draw(sketch, left, room.top());
      case BOTTOM -> draw(sketch, left, room.bottom() - height());
      case RIGHT ->
          draw(sketch, room.right() - width(), Math.min(areas.top(), room.bottom() - height()));
      case INSIDE, NONE -> {}
    }
  }

  private double columnWidth(int column, int count) {
    return INDENT
        + IntStream.iterate(column, i -> i < names.size(), i -> i + count)
            .mapToDouble(i -> typeface.widest(names.get(i)))
            .max()
            .orElse(0);
  }

  private double widthOf(int count) {
    return IntStream.range(0, count)
            .mapToDouble(column -> columnWidth(column, count) + COLUMN_GAP)
            .sum()
        - COLUMN_GAP;
  }

  private double rowHeight(int row) {
    return Typeface.LINE_HEIGHT
        * names.stream()
            .skip((long) row * columns)
            .limit(columns)
            .mapToInt(List::size)
            .max()
            .orElse(0);
  }

  double width() {
    return entries.isEmpty() ? 0 : widthOf(columns);
  }

  double height() {
    return IntStream.range(0, Math.ceilDiv(names.size(), columns))
        .mapToDouble(this::rowHeight)
        .sum();
  }

  void draw(Sketch sketch, double left, double top) {
    double x = left;
    double y = top;
    for (int i = 0; i < entries.size(); i++) {
      entries.get(i).sample().draw(x, y + Typeface.LINE_HEIGHT / 2);
      sketch.lines(names.get(i), x + INDENT, y, 0);
      x += columnWidth(i % columns, columns) + COLUMN_GAP;
      if ((i + 1) % columns == 0) {
        x = left;
        y += rowHeight(i / columns);
      }
    }
  }
}
