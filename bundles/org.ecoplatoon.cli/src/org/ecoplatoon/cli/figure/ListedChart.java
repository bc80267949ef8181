package org.ecoplatoon.cli.figure;

import java.util.List;
import java.util.function.Supplier;
import org.ecoplatoon.charts.plot.Plot;

/**
 * A chart that a result can give.
 *
 * @param options those of {@link ChartOptions} that it takes
 * @param obstacle why this result cannot give it; empty if it can
 */
record ListedChart(
    String id, String description, List<String> options, String obstacle, Supplier<Plot> plot) {}
