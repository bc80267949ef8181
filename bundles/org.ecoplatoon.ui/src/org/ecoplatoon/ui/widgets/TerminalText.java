package org.ecoplatoon.ui.widgets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Advice that reaches the window as plain text in the terminal's words, because a result folder has
 * stored it so or a run has failed with it. Any other flag belongs to the user's own text.
 */
final class TerminalText {
  private static final Pattern COMMAND =
      Pattern.compile("ecoplatoon (run|tune|submit) (.+?) --(resume|overwrite)\\b.*");

  private TerminalText() {}

  static String reworded(String text) {
    return COMMAND
        .matcher(text)
        .replaceAll(
            command ->
                Matcher.quoteReplacement(
                    steps(command.group(1), command.group(2), command.group(3))))
        .replace("raise --timeout", "run it from the command line, with a longer time limit")
        .replaceAll("(?<= )--(fcd-output\\b)", "option $1")
        .replaceAll("(?<=\\b(?:use|Try|If)) --set (?=\\S+=)", " ")
        .replaceAll("(?<==\\S{1,80}) --set (?=\\S+=)", " and ");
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
