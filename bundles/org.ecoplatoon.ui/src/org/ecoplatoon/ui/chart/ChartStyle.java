package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.ui.widgets.Widgets;

/** Puts a plot into an SWTChart, which draws its lines and dots. */
final class ChartStyle {
  private ChartStyle() {}

  static Chart create(Composite parent) {
    var chart = new Chart(parent, SWT.NONE);
    // The workbench's theme would recolour it.
    chart.setData("org.eclipse.e4.ui.css.disabled", true);
    chart.setBackground(Widgets.colour(Palette.PAPER));
    chart.getPlotArea().setBackground(Widgets.colour(Palette.PAPER));
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getGrid().setVisible(false);
    }

    return chart;
  }

  static void fill(Chart chart, Plot plot, AxisRange xSpan) {
    ISeriesSet set = chart.getSeriesSet();
    Arrays.stream(set.getSeries()).forEach(old -> set.deleteSeries(old.getId()));
    for (Series series : plot.layers(xSpan)) {
      String id = "series " + set.getSeries().length;
      style((ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, id), series, plot);
    }
  }

  private static void style(ILineSeries<?> line, Series series, Plot plot) {
    line.setXSeries(Arrays.stream(series.x()).map(plot.x()::scaled).toArray());
    line.setYSeries(Arrays.stream(series.y()).map(plot.y()::scaled).toArray());
    line.setDescription(series.fullName());
    line.setAntialias(SWT.ON);
    line.setLineWidth(series.x().length < 1000 && plot.series().size() < 30 ? 2 : 1);
    line.setLineColor(Widgets.colour(series.colour()));
    line.setSymbolColor(Widgets.colour(series.colour()));
    line.enableArea(series.style() == Series.Style.BARS);
    line.setLineStyle(
        switch (series.style()) {
          case LINE, BARS -> LineStyle.SOLID;
          case DASHED -> LineStyle.DASH;
          default -> LineStyle.NONE;
        });
    line.setSymbolType(
        switch (series.style()) {
          case DOTS -> ILineSeries.PlotSymbolType.CIRCLE;
          case TRIANGLES -> ILineSeries.PlotSymbolType.TRIANGLE;
          case CROSSES -> ILineSeries.PlotSymbolType.CROSS;
          default -> ILineSeries.PlotSymbolType.NONE;
        });
    line.setSymbolSize(series.x().length < 20 ? 4 : series.style() == Series.Style.DOTS ? 2 : 3);
  }

  /** A logarithmic axis is a linear one of logarithms. */
  static void frame(IAxis axis, PlotAxis description, AxisRange span) {
    axis.setRange(new Range(description.scaled(span.lower()), description.scaled(span.upper())));
  }
}
