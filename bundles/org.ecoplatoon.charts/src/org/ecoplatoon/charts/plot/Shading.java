package org.ecoplatoon.charts.plot;

import java.util.List;

/**
 * Colours the lines of a plot by a third quantity.
 *
 * @param values for each series of the plot, at each of its points
 * @param period y runs from 0 to this and then starts again, as on a ring; otherwise infinite
 */
public record Shading(ColourScale scale, List<double[]> values, double period) {}
