package org.ecoplatoon.charts.figure;

/** The room on each side of a chart's area. */
record Margins(double left, double top, double right, double bottom) {
  static final Margins NONE = new Margins(0, 0, 0, 0);

  Margins plus(Margins other) {
    return new Margins(
        left + other.left, top + other.top, right + other.right, bottom + other.bottom);
  }

  Margins atLeast(Margins other) {
    return new Margins(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  Box inside(Box box) {
    return new Box(box.left() + left, box.top() + top, box.right() - right, box.bottom() - bottom);
  }
}
