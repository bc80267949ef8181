package org.ecoplatoon.charts.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The cells of a heat map, by column and then row. NaN is a cell without a value. */
public final class HeatGrid {
  /** Takes one cell. */
  public interface CellVisitor {
    void visit(int column, int row, double value);
  }

  private final double[][] values;
  private final ColourScale scale;

  /** Of savings, whose colours part at zero. */
  public HeatGrid(String label, double[][] values) {
    this(label, values, true);
  }

  public HeatGrid(String label, double[][] values, boolean aroundZero) {
    this(values, scaleOf(label, spanOf(values), aroundZero));
  }

  private HeatGrid(double[][] values, ColourScale scale) {
    this.values = values;
    this.scale = scale;
  }

  private static AxisRange spanOf(double[][] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return new AxisRange(range.getMin(), range.getMax());
  }

  private static ColourScale scaleOf(String label, AxisRange span, boolean aroundZero) {
    return aroundZero || span.lower() > span.upper()
        ? ColourScale.aroundZero(label, span)
        : new ColourScale(label, span, false);
  }

  /** The same cells on a scale that it shares with others. */
  public HeatGrid on(ColourScale shared) {
    return new HeatGrid(values, shared);
  }

  public String label() {
    return scale.label();
  }

  public double value(int column, int row) {
    return values[column][row];
  }

  public AxisRange span() {
    return spanOf(values);
  }

  public ColourScale scale() {
    return scale;
  }

  public boolean lacksValues() {
    return !Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  public void forEach(CellVisitor visitor) {
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < values[column].length; row++) {
        visitor.visit(column, row, values[column][row]);
      }
    }
  }
}
