package org.ecoplatoon.ui.widgets;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Spelling;

/** What a user has typed into a dialog's field. */
public final class TypedValues {
  private TypedValues() {}

  /**
   * The value as a study spells it. A real number may have a decimal comma. A whole number may have
   * no separator, because "1,000" would pass for 1.
   *
   * @throws InputException if it is not allowed, or not typed to its end
   */
  public static String normalise(String label, Parameter parameter, String typed) {
    String text =
        typed.contains(",") || Decimals.parse(typed).isPresent()
            ? typed.strip()
            : Spelling.plain(typed, parameter).orElse(typed.strip());
    boolean unclear = text.matches(parameter instanceof IntegerParameter ? ".*[.,].*" : ".*[.,]");
    return parameter
        .normalise(text.replace(',', '.'))
        .filter(value -> !unclear)
        .orElseThrow(
            () ->
                new InputException(
                    quote(label)
                        + " is "
                        + Wording.quote(text)
                        + ", but must be "
                        + parameter.allowed()
                        + "."));
  }

  /** A relative one starts from the folder, and "~" is the user's home. */
  public static Path path(String label, String typed, Path folder) {
    try {
      return folder
          .resolve(
              typed.replaceFirst(
                  "^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))))
          .normalize();
    } catch (InvalidPathException fault) {
      throw new InputException(label + " is no file name: " + fault.getReason() + ".");
    }
  }

  private static String quote(String label) {
    return "\u201c" + label + "\u201d";
  }
}
