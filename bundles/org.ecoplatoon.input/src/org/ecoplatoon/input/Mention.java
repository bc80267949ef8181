package org.ecoplatoon.input;

import java.util.Locale;

/** Something that the user can set, as a message names it. Each product has its own word for it. */
public sealed interface Mention extends Message.Part {
  /** By any spelling of its name: "id-column", "idColumn" or "--id-column". */
  static Option option(String name) {
    String words = name.replaceFirst("^--", "").replaceAll("([A-Z])", "-$1");
    return new Option("--" + words.toLowerCase(Locale.ROOT), "");
  }

  static Setting setting(String path) {
    return new Setting(path);
  }

  /**
   * An option of a task or of a reader.
   *
   * @param flag what it is known by, such as "--id-column"
   * @param attribute the attribute of a study that does the same, or empty
   */
  record Option(String flag, String attribute) implements Mention {
    public Option inStudyAs(String name) {
      return new Option(flag, name);
    }

    @Override
    public String toString() {
      return Vocabulary.TERMINAL.name(this);
    }
  }

  /** A value of a study, such as "step" or "hdv1.headway". */
  record Setting(String path) implements Mention {
    @Override
    public String toString() {
      return path;
    }
  }
}
