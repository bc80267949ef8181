package org.ecoplatoon.api;

import java.util.Optional;

/** A whole number in a closed range. */
public record IntegerParameter(
    String name, String unit, int defaultValue, int min, int max, String description)
    implements Parameter {

  public IntegerParameter {
    if (defaultValue < min || defaultValue > max) {
      throw new IllegalArgumentException(name + " needs a range that holds its default");
    }
  }

  @Override
  public String defaultText() {
    return Integer.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return ("a whole number from " + min + " to " + max + " " + unit).strip();
  }

  @Override
  public Optional<String> normalise(String text) {
    double value = Decimals.parse(text).orElse(Double.NaN);
    boolean allowed = min <= value && value <= max && value == Math.rint(value);
    return allowed ? Optional.of(Integer.toString((int) value)) : Optional.empty();
  }
}
