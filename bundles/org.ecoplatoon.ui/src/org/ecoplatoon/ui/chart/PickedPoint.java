package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.HeatGrid;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Shading;
import org.ecoplatoon.charts.plot.StackedBars;
import org.ecoplatoon.charts.plot.Typeset;

/**
 * The part of a plot under the pointer.
 *
 * @param series its position in the plot, or the column of a heat map
 * @param index the point in that series, or the row of a heat map
 * @param text its values, to read out
 */
public record PickedPoint(int series, int index, String text) {
  /** The cell at, or else the point nearest to, a place given in shares of the spans. */
  static Optional<PickedPoint> at(
      Plot plot, AxisRange xSpan, AxisRange ySpan, double xShare, double yShare, double aspect) {
    if (plot.heat().isPresent()) {
      return cell(
          plot,
          (int) Math.round(plot.x().valueAt(xSpan, xShare)),
          (int) Math.round(plot.y().valueAt(ySpan, yShare)));
    }
    List<StackedBars.Piece> pieces = new StackedBars(plot).pieces();
    if (!pieces.isEmpty()) {
      return pieces.stream()
          .filter(
              piece ->
                  piece.contains(plot.x().valueAt(xSpan, xShare), plot.y().valueAt(ySpan, yShare)))
          .findFirst()
          .map(piece -> ofBar(plot, piece));
    }
    int nearestSeries = -1;
    int nearestIndex = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int s = 0; s < plot.series().size(); s++) {
      Series series = plot.series().get(s);
      for (int i = 0; i < series.x().length; i++) {
        double across = (plot.x().share(xSpan, series.x()[i]) - xShare) * aspect;
        if (across * across >= nearest) {
          continue;
        }
        double up = plot.y().share(ySpan, series.y()[i]) - yShare;
        if (across * across + up * up < nearest) {
          nearest = across * across + up * up;
          nearestSeries = s;
          nearestIndex = i;
        }
      }
    }
    if (nearestSeries < 0) {
      return Optional.empty();
    }
    Series series = plot.series().get(nearestSeries);
    String text =
        series.fullName()
            + ": "
            + withUnit(plot.y(), series.y()[nearestIndex])
            + " at "
            + withUnit(plot.x(), series.x()[nearestIndex]);
    if (nearestSeries < plot.shaded().size()) {
      Shading shading = plot.shading().orElseThrow();
      text +=
          ", "
              + withUnit(
                  PlotAxis.linear(shading.scale().label()),
                  shading.values().get(nearestSeries)[nearestIndex]);
    }
    return Optional.of(new PickedPoint(nearestSeries, nearestIndex, text));
  }

  private static String withUnit(PlotAxis axis, double value) {
    return axis.format(value) + " " + Typeset.of(axis.unit());
  }

  private static Optional<PickedPoint> cell(Plot plot, int column, int row) {
    if (column < 0
        || column >= plot.x().categories().size()
        || row < 0
        || row >= plot.y().categories().size()) {
      return Optional.empty();
    }
    HeatGrid heat = plot.heat().orElseThrow();
    double value = heat.value(column, row);
    String unit = Typeset.of(PlotAxis.linear(heat.label()).unit());
    String text =
        (Double.isNaN(value)
                ? "No value"
                : unit.equals("%")
                    ? Rounded.percent(value, 2)
                    : (Rounded.ofAnyScale(value) + " " + unit).strip())
            + " at "
            + plot.x().label()
            + " = "
            + plot.x().categories().get(column)
            + (plot.y().label().isEmpty()
                ? ""
                : ", " + plot.y().label() + " = " + plot.y().categories().get(row));
    return Optional.of(new PickedPoint(column, row, text));
  }

  private static PickedPoint ofBar(Plot plot, StackedBars.Piece piece) {
    String name = plot.series().get(piece.series()).name();
    return new PickedPoint(
        piece.series(),
        piece.index(),
        plot.y().categories().get((int) piece.row())
            + (name.isEmpty() ? "" : ", " + name)
            + ": "
            + Rounded.number(piece.to() - piece.from(), 2)
            + " "
            + plot.x().unit());
  }
}
