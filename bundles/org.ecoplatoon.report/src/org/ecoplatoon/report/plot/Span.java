package org.ecoplatoon.report.plot;

/** The part of an axis that is shown. */
public record Span(double lower, double upper) {}
