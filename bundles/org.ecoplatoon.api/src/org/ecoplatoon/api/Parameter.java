package org.ecoplatoon.api;

import java.util.Optional;

/** A value that a study may set. Its name is an XML attribute, so letters and digits only. */
public sealed interface Parameter extends Declaration
    permits NumberParameter,
        IntegerParameter,
        FlagParameter,
        ChoiceParameter,
        ProgramParameter,
        TextParameter,
        FileParameter {
  String name();

  String description();

  /** Empty where there is none. */
  default String unit() {
    return "";
  }

  /** The default as it would stand in a study file. */
  String defaultText();

  /** The allowed values in words, such as "a number from 0.1 to 10 s". */
  String allowed();

  /** The one spelling of the value that {@code text} means, or empty if it is not allowed. */
  Optional<String> normalise(String text);
}
