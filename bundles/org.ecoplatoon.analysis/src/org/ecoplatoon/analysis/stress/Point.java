package org.ecoplatoon.analysis.stress;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What one trial is given.
 *
 * @param caseNumber in the study's sweep, from 1
 * @param values by the names of the factors
 */
public record Point(int caseNumber, Map<String, String> values) {
  public Point {
    values = Map.copyOf(values);
  }

  public String valueOf(Factor factor) {
    return Objects.requireNonNull(values.get(factor.name()));
  }

  Point with(Factor factor, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(factor.name(), value);
    return new Point(caseNumber, changed);
  }
}
