package org.ecoplatoon.analysis.tuning;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * One controller with one set of values, on all training cases or on all test cases.
 *
 * @param values by the names of its parameters
 */
public record Trial(String label, boolean isTest, Map<String, String> values) {
  /** Such as "alpha=0.3 beta=1.2". */
  public static String text(Map<String, String> values) {
    return values.entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(" "));
  }

  /** Such as "acc with headway=2 in training". */
  String description() {
    return label
        + (values.isEmpty() ? "" : " with " + text(values))
        + (isTest ? " in the test" : " in training");
  }
}
