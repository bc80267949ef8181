package org.ecoplatoon.charts.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;

/** A chart as the user asks for it in a figure. A range that is given is kept, and never shared. */
public record Panel(
    Plot plot, Optional<AxisRange> xRange, Optional<AxisRange> yRange, FigureLabels labels) {
  /**
   * With these texts for entries of its legend, in place of any that it has. A band follows its
   * controller, unless it has a text of its own.
   */
  public Panel renaming(Map<String, String> entries) {
    Map<String, String> all = new HashMap<>(labels.entries());
    entries.forEach((name, text) -> all.put(Series.BAND_OF + name, Series.BAND_OF + text));
    all.putAll(entries);
    return new Panel(
        plot,
        xRange,
        yRange,
        new FigureLabels(labels.title(), labels.x(), labels.y(), labels.scale(), all));
  }

  /** Gives the axes and colour scales of one quantity one span, as far as they are to be shared. */
  public static List<Figure.Subject> framed(List<Panel> panels, Arrangement arrangement) {
    List<AxisRange> xSpans =
        spans(
            panels,
            arrangement.shares(Arrangement.Shared.X),
            Plot::x,
            Panel::xRange,
            panels.stream().map(each -> each.plot.xSpan()).toList());
    List<AxisRange> ySpans =
        spans(
            panels,
            arrangement.shares(Arrangement.Shared.Y),
            Plot::y,
            Panel::yRange,
            places(panels).mapToObj(i -> panels.get(i).plot.ySpan(xSpans.get(i))).toList());
    List<Panel> scaleMates = arrangement.shares(Arrangement.Shared.SCALE) ? panels : List.of();
    return places(panels)
        .mapToObj(
            i ->
                new Figure.Subject(
                    panels.get(i).onScaleOf(scaleMates),
                    xSpans.get(i),
                    ySpans.get(i),
                    panels.get(i).labels))
        .toList();
  }

  private static IntStream places(List<Panel> panels) {
    return IntStream.range(0, panels.size());
  }

  private static List<AxisRange> spans(
      List<Panel> panels,
      boolean shared,
      Function<Plot, PlotAxis> axisOf,
      Function<Panel, Optional<AxisRange>> given,
      List<AxisRange> own) {
    List<PlotAxis> axes = panels.stream().map(each -> axisOf.apply(each.plot)).toList();
    return places(panels)
        .mapToObj(
            i ->
                given
                    .apply(panels.get(i))
                    .orElseGet(
                        () ->
                            places(panels)
                                .filter(j -> shared && agree(axes.get(i), axes.get(j)))
                                .filter(j -> given.apply(panels.get(j)).isEmpty())
                                .mapToObj(own::get)
                                .reduce(own.get(i), AxisRange::with)))
        .toList();
  }

  /** By the charts' own labels, since the user's words say nothing of the quantity. */
  public static boolean agree(PlotAxis first, PlotAxis second) {
    return first.label().equals(second.label())
        && first.logarithmic() == second.logarithmic()
        && first.categories().equals(second.categories())
        && !(first.label().isEmpty() && first.categories().isEmpty());
  }

  private Plot onScaleOf(List<Panel> mates) {
    return plot.scale()
        .map(
            own ->
                mates.stream()
                    .flatMap(each -> each.plot.scale().stream())
                    .filter(each -> each.over(own.span()).equals(own))
                    .reduce(own, (all, next) -> all.over(all.span().with(next.span()))))
        .map(plot::onScale)
        .orElse(plot);
  }
}
