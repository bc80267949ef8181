package org.ecoplatoon.charts.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The cells of a heat map, by column and then row. NaN is a cell without a value. */
public final class HeatGrid {
  /** Takes one cell. */
  public interface CellVisitor {
    void visit(int column, int row, double value);
  }

  private final String label;
  private final double[][] values;
  private final boolean aroundZero;
  private final DoubleSummaryStatistics range;

  /** Of savings, whose colours part at zero. */
  public HeatGrid(String label, double[][] values) {
    this(label, values, true);
  }

  public HeatGrid(String label, double[][] values, boolean aroundZero) {
    this.aroundZero = aroundZero;
    this.label = label;
    this.values = values;
    range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
  }

  public String label() {
    return label;
  }

  public double value(int column, int row) {
    return values[column][row];
  }

  public AxisRange span() {
    return new AxisRange(range.getMin(), range.getMax());
  }

  public ColourScale scale() {
    return aroundZero || range.getCount() == 0
        ? ColourScale.aroundZero(label, span())
        : new ColourScale(label, span(), false);
  }

  public void forEach(CellVisitor visitor) {
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < values[column].length; row++) {
        visitor.visit(column, row, values[column][row]);
      }
    }
  }
}
