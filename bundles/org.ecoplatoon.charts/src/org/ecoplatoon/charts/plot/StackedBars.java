package org.ecoplatoon.charts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ecoplatoon.api.Decimals;

/**
 * The series of a plot that have the style {@link Series.Style#STACKED}, as bars that lie in rows.
 */
public final class StackedBars {
  /** Of a row's height. */
  private static final double HALF_THICKNESS = 0.33;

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

  private final Plot plot;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Double, Double> rightEnds = new TreeMap<>();
  private final Map<Double, Double> leftEnds = new TreeMap<>();

  /** Positive values pile up to the right of zero, and negative ones to its left. */
  public StackedBars(Plot plot) {
    this.plot = plot;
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

  /** The values that the x axis must reach. */
  DoubleStream reach() {
    double left = leftEnds.values().stream().mapToDouble(Double::doubleValue).min().orElse(0);
    double right = rightEnds.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    return pieces.isEmpty()
        ? DoubleStream.empty()
        : DoubleStream.of(left, right + ROOM_FOR_SUMS * (right - left));
  }

  /** With each row's sum beside it, where the rows are high enough for text. */
  public void draw(DrawingSurface surface, DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    if (pieces.isEmpty()) {
      return;
    }
    for (Piece piece : pieces) {
      double left = toX.applyAsDouble(piece.from());
      double right = toX.applyAsDouble(piece.to());
      double top = toY.applyAsDouble(piece.row() + HALF_THICKNESS);
      double bottom = toY.applyAsDouble(piece.row() - HALF_THICKNESS);
      surface.fillBox(plot.series().get(piece.series()).colour(), left, top, right, bottom);
      surface.line(
          Palette.INK, 0.5, false, left, top, right, top, right, bottom, left, bottom, left, top);
    }
    double zero = toX.applyAsDouble(0);
    surface.line(
        Palette.INK,
        1,
        false,
        zero,
        toY.applyAsDouble(-0.5),
        zero,
        toY.applyAsDouble(plot.y().categories().size() - 0.5));
    double digit = surface.textWidth("0");
    if (Math.abs(toY.applyAsDouble(1) - toY.applyAsDouble(0)) >= 1.6 * digit) {
      rightEnds.forEach(
          (row, end) -> {
            double sum = end + leftEnds.getOrDefault(row, 0.0);
            surface.text(
                Decimals.format(sum, Math.abs(sum) < 100 ? 2 : 0),
                toX.applyAsDouble(end) + digit / 2,
                toY.applyAsDouble(row),
                0);
          });
    }
  }
}
