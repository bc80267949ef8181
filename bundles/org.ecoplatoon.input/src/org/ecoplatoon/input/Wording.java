package org.ecoplatoon.input;

import java.io.File;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Pieces of error messages. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  static final int LONGEST_LIST = 24;

  private Wording() {}

  /** A user's text in quotes, cut short and made safe for a terminal. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return '"' + printable(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /** Without control characters, which a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /** As one word of a command that the user is told to type, on this system. */
  public static String forTerminal(Object word) {
    if (File.separatorChar != '\\') {
      return forShell(word);
    }
    String text = word.toString();
    // Windows takes backslashes before a quote as escapes.
    return text.matches("[\\w./:\\\\+-]+")
        ? text
        : "\"" + text.replaceAll("(\\\\*)\"", "$1$1\"\"").replaceAll("(\\\\+)$", "$1$1") + "\"";
  }

  /** As one word of a POSIX shell's command line, in which nothing is expanded. */
  public static String forShell(Object word) {
    String text = word.toString();
    return text.matches("[\\w./:,+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Such as "1 row" and "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String list(Collection<String> names) {
    String first = names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "));
    return printable(first) + (names.size() > LONGEST_LIST ? ", ..." : "");
  }

  /** The cure for an unknown name: the known one that is close to it, or else all of them. */
  public static String suggest(String unknown, Collection<String> known) {
    return closest(unknown, known)
        .map(name -> "Did you mean " + quote(name) + "?")
        .orElse(known.isEmpty() ? "None is allowed here." : "Choose from: " + list(known) + ".");
  }

  /** Empty if none is close enough to be what was meant. */
  public static Optional<String> closest(String unknown, Collection<String> known) {
    String typed = unknown.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> edits(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> typed.length() <= LONGEST_QUOTE)
        .min(Comparator.comparingInt(distance))
        .filter(name -> distance.applyAsInt(name) <= Math.max(1, typed.length() / 3));
  }

  /** Insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
