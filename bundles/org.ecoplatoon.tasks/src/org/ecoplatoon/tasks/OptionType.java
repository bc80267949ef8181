package org.ecoplatoon.tasks;

import java.util.List;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.study.ReadingOption;

/** What an option's values are. */
public sealed interface OptionType {
  /** Values that only the task can check. */
  enum Plain implements OptionType {
    /** On if it is given. */
    SWITCH,
    TEXT,
    /** Text for which a window gives a whole line. */
    SENTENCE,
    /** One of the offered things, which "=NAME" may follow to rename it. */
    RENAMED,
    /** The same, where "=NAME" must follow. */
    NEW_NAME,
    /** A parameter's name, which "=LOW:HIGH" may follow. */
    RANGE
  }

  /** A file or a folder. */
  enum Place implements OptionType {
    STUDY,
    FILE,
    FOLDER,
    NEW_FOLDER,
    NEW_FILE
  }

  /** A file of data, with the options that say how it is read. */
  record DataFile(List<ReadingOption> reading) implements OptionType {}

  /** A real or a whole number, with its range and default. */
  record Bounded(Parameter range) implements OptionType {}

  /** One of a few words, in any case. */
  record OneOf(List<Choice> choices) implements OptionType {
    public List<String> values() {
      return choices.stream().map(Choice::value).toList();
    }
  }

  default boolean isPath() {
    return this instanceof Place || this instanceof DataFile;
  }
}
