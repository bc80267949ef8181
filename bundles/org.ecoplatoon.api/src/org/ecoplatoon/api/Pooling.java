package org.ecoplatoon.api;

/**
 * How the values of single trips become the figure of a run.
 *
 * @see Metric#overTrips
 */
public enum Pooling {
  MEAN,
  SUM,
  LEAST,
  MOST
}
