package org.ecoplatoon.charts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The series of a plot that have the style {@link Series.Style#STACKED}, as bars that lie in rows.
 */
public final class StackedBars {
  /** Of a row's height. */
  public static final double HALF_THICKNESS = 0.33;

  /** Of the bars' span: the room for the sums that stand to their right. */
  private static final double ROOM_FOR_SUMS = 0.2;

  /** One series' piece of a row. {@code series} and {@code index} are its place in the plot. */
  public record Piece(int series, int index, double row, double from, double to) {
    public boolean contains(double x, double y) {
      return Math.abs(y - row) <= HALF_THICKNESS
          && x >= Math.min(from, to)
          && x <= Math.max(from, to);
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Double, Double> rightEnds = new TreeMap<>();
  private final Map<Double, Double> leftEnds = new TreeMap<>();

  /** Positive values pile up to the right of zero, and negative ones to its left. */
  public StackedBars(Plot plot) {

    for (int place = 0; place < plot.series().size(); place++) {
      Series series = plot.series().get(place);
      for (int i = 0; series.style() == Series.Style.STACKED && i < series.x().length; i++) {
        add(place, i, series.y()[i], series.x()[i]);
      }
    }
  }

  private void add(int series, int index, double row, double value) {
    if (Double.isFinite(value)) {
      rightEnds.putIfAbsent(row, 0.0);
      Map<Double, Double> ends = value < 0 ? leftEnds : rightEnds;
      double from = ends.getOrDefault(row, 0.0);
      pieces.add(new Piece(series, index, row, from, from + value));
      ends.put(row, from + value);
    }
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** A row's sum, and the x at which its bars end. */
  public record Sum(double row, double end, double value) {}

  public List<Sum> sums() {
    return rightEnds.entrySet().stream()
        .map(
            each ->
                new Sum(
                    each.getKey(),
                    each.getValue(),
                    each.getValue() + leftEnds.getOrDefault(each.getKey(), 0.0)))
        .toList();
  }

  /** The values that the x axis must reach. */
  DoubleStream reach() {
    double left = leftEnds.values().stream().mapToDouble(Double::doubleValue).min().orElse(0);
    double right = rightEnds.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    return pieces.isEmpty()
        ? DoubleStream.empty()
        : DoubleStream.of(left, right + ROOM_FOR_SUMS * (right - left));
  }
}
