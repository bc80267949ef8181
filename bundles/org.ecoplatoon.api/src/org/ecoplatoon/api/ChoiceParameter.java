package org.ecoplatoon.api;

import java.util.List;
import java.util.Optional;

/** One of a few words; the first is the default. */
public record ChoiceParameter(String name, List<String> choices, String description)
    implements Parameter {

  public ChoiceParameter {
    choices = List.copyOf(choices);
    if (choices.isEmpty()) {
      throw new IllegalArgumentException(name + " needs at least one choice");
    }
  }

  @Override
  public String defaultText() {
    return choices.getFirst();
  }

  @Override
  public String allowed() {
    return "one of " + String.join(", ", choices);
  }

  @Override
  public Optional<String> normalise(String text) {
    return choices.stream().filter(text.strip()::equalsIgnoreCase).findFirst();
  }
}
