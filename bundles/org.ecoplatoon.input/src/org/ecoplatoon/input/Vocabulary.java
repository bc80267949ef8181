package org.ecoplatoon.input;

import java.util.stream.Collectors;

/** A product's words for the values in a {@link Message}. The defaults are the terminal's. */
public interface Vocabulary {
  /** With flags that can be pasted into a shell. Files are written in these words too. */
  Vocabulary TERMINAL = new Vocabulary() {};

  default String name(Mention mention) {
    return switch (mention) {
      case Mention.Setting(String path) -> path;
      case Mention.Option(String flag, String attribute) ->
          attribute.isEmpty() ? flag : flag + " (in a study: " + attribute + ")";
    };
  }

  /** One of the values that can be chosen for it. */
  default String choice(Mention mention, String value) {
    return value;
  }

  /** To follow "use" or "try". */
  default String cure(Cure cure) {
    return cure.values().entrySet().stream()
        .map(each -> flags(each.getKey(), each.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** Whether the user can set it here. */
  default boolean offers(Mention mention) {
    return true;
  }

  private static String flags(Mention what, String value) {
    return switch (what) {
      case Mention.Setting setting ->
          "--set " + Wording.forTerminal(setting.path()) + "=" + Wording.forTerminal(value);
      case Mention.Option option ->
          option.flag() + (value.isEmpty() ? "" : " " + Wording.forTerminal(value));
    };
  }
}
