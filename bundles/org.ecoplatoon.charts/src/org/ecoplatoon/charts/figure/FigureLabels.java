package org.ecoplatoon.charts.figure;

import java.util.Map;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Plot;

/**
 * The words of a figure. An empty text is left out.
 *
 * @param scale the label of the colour scale, if there is one
 * @param entries what the legend calls a series, by its name; others keep theirs
 */
public record FigureLabels(
    String title, String x, String y, String scale, Map<String, String> entries) {
  /** The chart's own. */
  public static FigureLabels of(Plot plot) {
    return new FigureLabels(
        plot.title(),
        plot.x().label(),
        plot.y().label(),
        plot.scale().map(ColourScale::label).orElse(""),
        Map.of());
  }

  String entry(String name) {
    return entries.getOrDefault(name, name);
  }
}
