package org.ecoplatoon.charts.figure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Sub- and superscripts in a figure's words: v_{max}, x^{n} and m/s^2. A subscript needs its
 * braces, since names such as min_gap are full of underscores. A backslash before the sign keeps it
 * as it is.
 */
public final class Scripts {
  private static final String OPENING = "[_^]\\{|\\^-?\\d+(?:\\.\\d+)?";
  private static final Pattern START = Pattern.compile("(\\\\?)(" + OPENING + ")");

  private Scripts() {}

  /** What stands for exactly this text, such as a name from data. */
  public static String literal(String text) {
    return text.replaceAll(OPENING, "\\\\$0");
  }

  /** The same for a chart's own label, whose units and gases are set as a paper has them. */
  static String ofLabel(String label) {
    return Typeset.of(literal(label));
  }

  /**
   * Returns it if it can be set. {@code source} names the option or field in the InputException.
   */
  public static String checked(String typed, String source) {
    parse(typed, source);
    return typed;
  }

  static Phrase parse(String typed) {
    return parse(typed, "A label of the figure");
  }

  private static Phrase parse(String typed, String source) {
    String text = Phrase.tidy(typed);
    Matcher start = START.matcher(text);
    Phrase phrase = Phrase.plain("");
    int done = 0;
    while (start.find(done)) {
      String opening = start.group(2);
      phrase = phrase.and(Phrase.at(Phrase.LEVEL, text.substring(done, start.start())));
      done = start.end();
      if (!start.group(1).isEmpty()) {
        phrase = phrase.and(Phrase.at(Phrase.LEVEL, opening));
      } else if (opening.endsWith("{")) {
        String script = braced(text, done, source);
        phrase = phrase.and(script(opening.charAt(0), script));
        done += script.length() + 1;
      } else {
        phrase = phrase.and(script(Phrase.HIGH, opening.substring(1)));
      }
    }
    return phrase.and(Phrase.at(Phrase.LEVEL, text.substring(done)));
  }

  private static String braced(String text, int from, String source) {
    int end = text.indexOf('}', from);
    String script = text.substring(from, end < 0 ? text.length() : end);
    if (end < 0 || script.contains("{") || START.matcher(script).find()) {
      throw new InputException(
          source
              + ": the brace in "
              + Wording.quote(text.substring(from - 2))
              + (end < 0
                  ? " is not closed. End it with }, as in v_{max}."
                  : " is not closed before the next script or brace. Close it first, as in v_{i}^{2}."));
    }
    return script;
  }

  private static Phrase script(char level, String letters) {
    return Phrase.at(level, letters.replaceAll("-(?=\\d)", "\u2212"));
  }
}
