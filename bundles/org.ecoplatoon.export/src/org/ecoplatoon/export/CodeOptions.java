package org.ecoplatoon.export;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;

/**
 * The choices about the C code.
 *
 * @param prefix starts every public name, and the names of the files
 * @param single whether it computes in single precision, unless its user says otherwise
 */
public record CodeOptions(String prefix, boolean single, int maxIterations, boolean fmu) {

  private static final int LONGEST_PREFIX = 20;

  static final Pattern PREFIX =
      Pattern.compile("[A-Za-z][A-Za-z0-9_]{0," + (LONGEST_PREFIX - 1) + "}");

  /** Throws InputException if the prefix cannot start a name in C. */
  public CodeOptions {
    if (!PREFIX.matcher(prefix).matches()) {
      throw new InputException(
          Mention.option("prefix"),
          " "
              + Wording.quote(prefix)
              + " cannot start a name in C. Use at most "
              + LONGEST_PREFIX
              + " Latin letters, digits and underscores, with a letter first, such as "
              + prefixFor(prefix)
              + ".");
    }
  }

  String precision() {
    return single ? "single" : "double";
  }

  /** What is left of a label as a name in C. */
  public static String prefixFor(String label) {
    String words =
        Normalizer.normalize(label, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "_")
            .replaceFirst("^_", "");
    String name = words.matches("[a-z].*") ? words : "eco_" + words;
    return name.substring(0, Math.min(name.length(), LONGEST_PREFIX)).replaceFirst("_$", "");
  }
}
