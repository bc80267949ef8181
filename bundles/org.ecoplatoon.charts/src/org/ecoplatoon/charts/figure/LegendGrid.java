package org.ecoplatoon.charts.figure;

import java.util.List;
import java.util.stream.IntStream;

/** A legend in as many columns as fit a width. */
final class LegendGrid {
  private static final double INDENT = SeriesPainter.SAMPLE_WIDTH + 4;
  private static final double COLUMN_GAP = 11;

  /** Draws an entry's sample from a left edge, around a height. */
  interface Sample {
    void draw(double left, double y);
  }

  record Entry(String name, Sample sample) {}

  private final List<Entry> entries;
  private final Typeface typeface;
  private final List<List<String>> names;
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
