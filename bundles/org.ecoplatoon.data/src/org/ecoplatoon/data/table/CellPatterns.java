package org.ecoplatoon.data.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell looks like, before it is known how the file writes numbers. */
public final class CellPatterns {
  private static final Pattern NUMBER =
      Pattern.compile("[+\\-\u2212]?+[.,]?+\\d[\\d.,'\u2019\u202f]*+([eE][+-]?+\\d++)?+");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[+\\-\u2212]?+\\d{1,3}+( \\d{3})++([.,]\\d++)?+");
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{1,4}[-/. ](\\d{1,2}|\\p{L}{3,9})[-/. ]\\d{1,4}[T ]\\s*)?\\d{1,3}:\\d\\d[\\d:.,+\\- ]*[A-Za-z]{0,3}"
              + "|\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|\\d{1,4}:\\d{1,6}([.,]\\d+)?");
  private static final Set<String> MISSING =
      Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-", "--");

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!|##+[,;\\t])");

  private CellPatterns() {}

  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    return isPlain(cell)
        || NUMBER.matcher(cell).matches()
        || SPACED_THOUSANDS.matcher(cell).matches();
  }

  /** Most cells are digits with a point, and need no pattern. */
  private static boolean isPlain(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char next = cell.charAt(at);
      if ((next < '0' || next > '9') && (next != '.' || at == 0)) {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** A number, a clock time or a date. */
  static boolean isValue(String cell) {
    return isNumber(cell) || MOMENT.matcher(cell).matches();
  }

  public static boolean isText(String cell) {
    return !isMissing(cell) && !isValue(cell);
  }

  static boolean isComment(String line) {
    String bare = line.stripLeading();
    return bare.startsWith("#") && !SPREADSHEET_ERROR.matcher(bare).lookingAt()
        || bare.startsWith("%")
        || bare.startsWith("//");
  }
}
