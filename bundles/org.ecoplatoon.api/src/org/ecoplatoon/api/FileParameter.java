package org.ecoplatoon.api;

import java.util.Optional;

/**
 * A file to read, such as a network's weights. A study names it relative to itself, and by default
 * names none. The results record its hash and keep a copy.
 */
public record FileParameter(String name, String description) implements Parameter {

  @Override
  public String defaultText() {
    return "";
  }

  @Override
  public String allowed() {
    return "the name of a file";
  }

  @Override
  public Optional<String> normalise(String text) {
    return TextParameter.oneLine(text);
  }
}
