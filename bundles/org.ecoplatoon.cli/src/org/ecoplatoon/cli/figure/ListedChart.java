package org.ecoplatoon.cli.figure;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.Plot;

/**
 * A chart that a result can give.
 *
 * @param options those of {@link ChartOptions} that it takes
 * @param obstacle why this result cannot give it; empty if it can
 */
record ListedChart(
    String id, String description, List<String> options, String obstacle, Supplier<Plot> plot) {
  Chart chart() {
    return new Chart(
        id,
        description,
        Stream.of(Choice.values()).filter(each -> options.contains(each.option())).toList(),
        obstacle,
        choices -> plot.get());
  }
}
