package org.ecoplatoon.charts.figure;

import java.util.Arrays;

/**
 * Cells in rows and columns, whose charts' areas have one size and line up. Their margins only
 * grow, so that a layout comes to an end.
 */
final class PanelGrid {
  private static final double COLUMN_GAP = 18;
  private static final double ROW_GAP = 6;

  private final Lanes across;
  private final Lanes down;

  /** The columns or the rows, each with a margin before its areas and one after them. */
  private record Lanes(double start, double length, double gap, double[] before, double[] after) {
    double size() {
      double margins = Arrays.stream(before).sum() + Arrays.stream(after).sum();
      return (length - margins - gap * (before.length - 1)) / before.length;
    }

    double from(int lane) {
      return lane == 0 ? start : to(lane - 1) + gap;
    }

    double to(int lane) {
      return from(lane) + before[lane] + size() + after[lane];
    }

    boolean widen(int lane, double first, double second) {
      boolean grows = first > before[lane] + 0.01 || second > after[lane] + 0.01;
      if (grows) {
        before[lane] = Math.max(before[lane], first);
        after[lane] = Math.max(after[lane], second);
      }
      return grows;
    }
  }

  PanelGrid(Box room, int columns, int rows) {
    across =
        new Lanes(room.left(), room.width(), COLUMN_GAP, new double[columns], new double[columns]);
    down = new Lanes(room.top(), room.height(), ROW_GAP, new double[rows], new double[rows]);
  }

  /** Whether an area has six letters by four lines. Less would show nothing. */
  boolean hasRoom() {
    return across.size() >= 6 * Typeface.SIZE && down.size() >= 4 * Typeface.LINE_HEIGHT;
  }

  private int column(int place) {
    return place % across.before.length;
  }

  private int row(int place) {
    return place / across.before.length;
  }

  Box cell(int place) {
    return new Box(
        across.from(column(place)),
        down.from(row(place)),
        across.to(column(place)),
        down.to(row(place)));
  }

  Box area(int place) {
    return new Margins(
            across.before[column(place)],
            down.before[row(place)],
            across.after[column(place)],
            down.after[row(place)])
        .inside(cell(place));
  }

  /** Returns whether that took more room. */
  boolean widen(int place, Margins needed) {
    boolean wider = across.widen(column(place), needed.left(), needed.right());
    return down.widen(row(place), needed.top(), needed.bottom()) || wider;
  }
}
