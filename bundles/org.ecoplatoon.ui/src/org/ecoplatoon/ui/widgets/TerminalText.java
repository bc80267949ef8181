package org.ecoplatoon.ui.widgets;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.input.Mention;

/**
 * Advice that reaches the window as plain text in the terminal's words, because a result folder has
 * stored it so or a run has failed with it. Any other flag belongs to the user's own text.
 */
final class TerminalText {
  private static final Pattern COMMAND =
      Pattern.compile("ecoplatoon (run|tune|submit) (.+?) --(resume|overwrite)\\b.*");

  private static final Pattern READING_OPTION =
      Pattern.compile("(--[a-z-]+) \\(in a study: (\\w+)\\)");

  /**
   * One that was stored with another system's quotes, and so was not recognised when it was read.
   */
  private static final Pattern CURE =
      Pattern.compile("(?<=\\b(?:use|Try|If))(?: --set (?:\"[^\"]*+\"|\\S)++)++");

  private TerminalText() {}

  static String reworded(String text) {
    String words =
        replace(
            text, COMMAND, command -> steps(command.group(1), command.group(2), command.group(3)));
    words =
        replace(
            words,
            READING_OPTION,
            option ->
                FieldLabels.general().name(new Mention.Option(option.group(1), option.group(2))));
    words =
        replace(
            words, CURE, cure -> cure.group().replaceFirst("--set ", "").replace("--set", "and"));
    return words
        .replace(", or name its folder with --plugins", "")
        .replace("raise --timeout", "run it from the command line, with a longer time limit")
        .replace(" --fcd-output", " option fcd-output");
  }

  private static String replace(String text, Pattern found, Function<MatchResult, String> words) {
    return found.matcher(text).replaceAll(each -> Matcher.quoteReplacement(words.apply(each)));
  }

  private static String steps(String command, String folder, String how) {
    return how.equals("overwrite")
        ? "run the study again into " + folder + "."
        : "open "
            + folder
            + ", and choose "
            + (command.equals("tune") ? "Finish Tuning." : "Resume.");
  }
}
