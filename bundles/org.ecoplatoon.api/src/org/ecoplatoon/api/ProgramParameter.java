package org.ecoplatoon.api;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A command line: words separated by blanks, in double quotes if they hold blanks. No shell reads
 * it. {@link ControlContext#start} starts it, once the user has allowed that.
 */
public record ProgramParameter(String name, String description) implements Parameter {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s\"]++");

  public static List<String> words(String commandLine) {
    return WORD.matcher(commandLine)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  /** In double quotes if {@link #words} needs them to give it back whole. */
  public static String asWord(String text) {
    return text.matches("\\S+") ? text : '"' + text + '"';
  }

  @Override
  public String defaultText() {
    return "";
  }

  @Override
  public String allowed() {
    return "a program with its arguments, on one line and with paired quotes";
  }

  @Override
  public Optional<String> normalise(String text) {
    boolean sound =
        text.chars().noneMatch(Character::isISOControl)
            && text.chars().filter(each -> each == '"').count() % 2 == 0;
    return sound ? Optional.of(text.strip()) : Optional.empty();
  }
}
