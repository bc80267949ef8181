package org.ecoplatoon.api;

import java.util.Optional;
import java.util.stream.Stream;

/** On or off. */
public record FlagParameter(String name, boolean defaultValue, String description)
    implements Parameter {

  @Override
  public String defaultText() {
    return Boolean.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return "true or false";
  }

  @Override
  public Optional<String> normalise(String text) {
    return Stream.of("true", "false").filter(text.strip()::equalsIgnoreCase).findFirst();
  }
}
