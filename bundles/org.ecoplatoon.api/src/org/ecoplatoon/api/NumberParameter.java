package org.ecoplatoon.api;

import java.util.Optional;

/** A real number in a closed range. */
public record NumberParameter(
    String name, String unit, double defaultValue, double min, double max, String description)
    implements Parameter {

  public NumberParameter {
    if (!(min <= defaultValue && defaultValue <= max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException(name + " needs a finite range that holds its default");
    }
  }

  @Override
  public String defaultText() {
    return Decimals.format(defaultValue);
  }

  @Override
  public String allowed() {
    return ("a number from " + Decimals.format(min) + " to " + Decimals.format(max) + " " + unit)
        .strip();
  }

  @Override
  public Optional<String> normalise(String text) {
    double value = Decimals.parse(text).orElse(Double.NaN);
    return min <= value && value <= max ? Optional.of(Decimals.format(value)) : Optional.empty();
  }
}
