package org.ecoplatoon.charts.plot;

/** The part of an axis that is shown. */
public record AxisRange(double lower, double upper) {}
