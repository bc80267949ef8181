package org.ecoplatoon.charts.figure;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A rectangle of a {@link Sketch}. */
record Box(double left, double top, double right, double bottom) {
  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  double centreX() {
    return (left + right) / 2;
  }

  double centreY() {
    return (top + bottom) / 2;
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  Box within(Box other) {
    return new Box(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  /** The least that covers both. */
  Box with(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** As a closed line. */
  double[] outline() {
    return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
  }

  static Box around(double[] points) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (int i = 0; i < points.length; i += 2) {
      x.accept(points[i]);
      y.accept(points[i + 1]);
    }
    return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  boolean contains(double x, double y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  boolean isCrossedBy(double[] points) {
    var area = new Rectangle2D.Double(left, top, width(), height());
    return IntStream.range(1, points.length / 2)
        .anyMatch(
            i ->
                area.intersectsLine(
                    points[2 * i - 2], points[2 * i - 1], points[2 * i], points[2 * i + 1]));
  }
}
