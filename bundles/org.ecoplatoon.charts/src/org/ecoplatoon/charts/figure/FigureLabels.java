package org.ecoplatoon.charts.figure;

import java.util.Map;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Plot;

/**
 * The words of a chart in a figure, in the notation of {@link Scripts}. An empty text is left out.
 *
 * @param scale the label of the colour scale, if there is one
 * @param entries what the legend calls a series, by its name; others keep theirs
 */
public record FigureLabels(
    String title, String x, String y, String scale, Map<String, String> entries) {
  /** The chart's own. */
  public static FigureLabels of(Plot plot) {
    return new FigureLabels(
        Scripts.ofLabel(plot.title()),
        Scripts.ofLabel(plot.x().label()),
        Scripts.ofLabel(plot.y().label()),
        Scripts.ofLabel(plot.scale().map(ColourScale::label).orElse("")),
        Map.of());
  }

  Phrase entry(String name) {
    return Scripts.parse(entries.getOrDefault(name, Scripts.literal(name)));
  }
}
