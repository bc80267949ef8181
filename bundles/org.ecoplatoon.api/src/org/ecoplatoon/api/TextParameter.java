package org.ecoplatoon.api;

import java.util.Optional;

/** One line of free text. Blanks at its ends are dropped. */
public record TextParameter(String name, String defaultText, String description)
    implements Parameter {

  @Override
  public String allowed() {
    return "one line of text";
  }

  @Override
  public Optional<String> normalise(String text) {
    return oneLine(text);
  }

  static Optional<String> oneLine(String text) {
    return Optional.of(text.strip())
        .filter(line -> line.chars().noneMatch(Character::isISOControl));
  }
}
