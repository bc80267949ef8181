package org.ecoplatoon.study.warnings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;

/** Values that remove a warning, by the names of their parameters. */
final class Cure {
  private final Map<String, String> values = new LinkedHashMap<>();

  Cure set(String path, double value) {
    values.put(path, number(value));
    return this;
  }

  Cure set(String path, String value) {
    values.put(path, value);
    return this;
  }

  Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  /** Such as "--set step=0.1", to be pasted into a shell. */
  String options() {
    return values.entrySet().stream()
        .map(each -> "--set " + Wording.forTerminal(each.getKey()) + "=" + each.getValue())
        .collect(Collectors.joining(" "));
  }

  /** For a cure that is sure to work. It starts with a blank. */
  String sentence() {
    return " To cure it, use " + options() + ".";
  }

  /** For one that usually works. It starts with a blank. */
  String suggestion() {
    return " Try " + options() + ".";
  }

  /** Without the stray digits of a product or a quotient. */
  static String number(double value) {
    return Decimals.format(Math.rint(value * 1e6) / 1e6);
  }
}
