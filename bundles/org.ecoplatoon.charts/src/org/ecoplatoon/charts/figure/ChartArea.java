package org.ecoplatoon.charts.figure;

import java.util.Arrays;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.MapView;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/** The box in which a chart's data is drawn, and the spans that it shows. */
record ChartArea(Box box, Plot plot, AxisRange xSpan, AxisRange ySpan) {
  ChartArea {
    // A map keeps its proportions, and so shows more of one axis than was asked for.
    if (plot.scene().isPresent() && box.width() > 0 && box.height() > 0) {
      MapView view =
          MapView.holding(plot.scene().get().map(), xSpan, ySpan, box.width(), box.height());
      xSpan = view.xSpan();
      ySpan = view.ySpan();
    }
  }

  double toX(double value) {
    return box.left() + plot.x().share(xSpan, value) * box.width();
  }

  double toY(double value) {
    return box.bottom() - plot.y().share(ySpan, value) * box.height();
  }

  double[] points(Series series) {
    double[] points = new double[2 * series.x().length];
    Arrays.setAll(points, i -> i % 2 == 0 ? toX(series.x()[i / 2]) : toY(series.y()[i / 2]));
    return points;
  }
}
