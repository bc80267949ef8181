package org.ecoplatoon.study.warnings;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;

/**
 * Result folders hold a cure as the options that apply it, "--set a=1 --set b=2", quoted for the
 * shell of the system that wrote them. This reads those back, and leaves the words around them.
 */
final class StoredCures {
  private static final String WORD =
      "((?:'[^']*+'|\\\\')++|(?:\"[^\"]*+\")++|[\\w./:,\\\\+-]*[\\w/:\\\\+-])";
  private static final Pattern ASSIGNMENT = Pattern.compile("--set " + WORD + "=" + WORD);

  private StoredCures() {}

  static Message restoreIn(String text) {
    Message message = Message.NONE;
    Cure cure = Cure.NONE;
    int end = 0;
    for (MatchResult found : ASSIGNMENT.matcher(text).results().toList()) {
      String before = text.substring(end, found.start());
      if (cure.isEmpty() || !before.equals(" ")) {
        message = message.plus(cure.isEmpty() ? "" : cure, before);
        cure = Cure.NONE;
      }
      cure = cure.and(Mention.setting(unquoted(found.group(1))), unquoted(found.group(2)));
      end = found.end();
    }
    return message.plus(cure.isEmpty() ? "" : cure, text.substring(end));
  }

  private static String unquoted(String word) {
    return switch (word.charAt(0)) {
      case '\'' -> word.substring(1, word.length() - 1).replace("'\\''", "'");
      case '"' -> word.substring(1, word.length() - 1).replace("\"\"", "\"");
      default -> word;
    };
  }
}
