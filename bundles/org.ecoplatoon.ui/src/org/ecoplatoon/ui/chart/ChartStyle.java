package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.report.plot.Palette;
import org.ecoplatoon.report.plot.Plot;
import org.ecoplatoon.report.plot.PlotAxis;
import org.ecoplatoon.report.plot.Series;
import org.ecoplatoon.ui.widgets.Widgets;

/** Puts a plot into an SWTChart. */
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
      axis.getTitle().setForeground(Widgets.colour(Palette.INK));
      axis.getTitle().setFont(parent.getFont());
      axis.getTick().setForeground(Widgets.colour(Widgets.HINT));
      axis.getGrid().setForeground(Widgets.colour(Palette.GRID));
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(32);
    return chart;
  }

  static void fill(Chart chart, Plot plot) {
    ISeriesSet set = chart.getSeriesSet();
    Arrays.stream(set.getSeries()).forEach(old -> set.deleteSeries(old.getId()));
    for (int i = 0; i < plot.series().size(); i++) {
      Series series = plot.series().get(i).drawn();
      if (series.x().length > 0) {
        style((ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, "series " + i), series);
      }
    }
    style(chart.getAxisSet().getXAxis(0), plot.x());
    style(chart.getAxisSet().getYAxis(0), plot.y());
  }

  private static void style(IAxis axis, PlotAxis description) {
    axis.getTitle().setText(description.label());
    axis.getTitle().setVisible(!description.label().isEmpty());
    axis.getTick().setFormat(new TickFormat(description));
    axis.getGrid().setVisible(description.categories().isEmpty());
    axis.enableLogScale(description.logarithmic());
  }

  private static void style(ILineSeries<?> line, Series series) {
    line.setXSeries(series.x());
    line.setYSeries(series.y());
    line.setDescription(series.fullName());
    line.setAntialias(SWT.ON);
    line.setLineColor(Widgets.colour(series.colour()));
    line.setSymbolColor(Widgets.colour(series.colour()));
    line.enableArea(series.style() == Series.Style.BARS);
    line.setLineStyle(
        switch (series.style()) {
          case LINE, BARS -> LineStyle.SOLID;
          case DASHED -> LineStyle.DASH;
          case DOTS, TRIANGLES, CROSSES -> LineStyle.NONE;
        });
    line.setSymbolType(
        switch (series.style()) {
          case LINE, BARS, DASHED -> ILineSeries.PlotSymbolType.NONE;
          case DOTS -> ILineSeries.PlotSymbolType.CIRCLE;
          case TRIANGLES -> ILineSeries.PlotSymbolType.TRIANGLE;
          case CROSSES -> ILineSeries.PlotSymbolType.CROSS;
        });
    line.setSymbolSize(series.x().length < 20 ? 4 : series.style() == Series.Style.DOTS ? 2 : 3);
  }

  /** Ticks as exports write them, in any locale. */
  @NonNullByDefault({})
  private static final class TickFormat extends java.text.Format {
    private static final long serialVersionUID = 1;
    private final transient PlotAxis axis;

    TickFormat(PlotAxis axis) {
      this.axis = axis;
    }

    @Override
    public StringBuffer format(
        Object value, StringBuffer target, java.text.FieldPosition position) {
      return target.append(axis.format(((Number) value).doubleValue()));
    }

    @Override
    public Object parseObject(String source, java.text.ParsePosition position) {
      OptionalDouble value = Decimals.parse(source);
      position.setIndex(source.length());
      return value.orElse(0);
    }
  }
}
