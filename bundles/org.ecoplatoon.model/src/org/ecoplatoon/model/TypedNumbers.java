package org.ecoplatoon.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.FileParameter;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.TextParameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;

/**
 * Numbers as people type them into forms, where a unit is converted, and a decimal comma is taken
 * if it can mean nothing else. Files always hold a plain number with a point.
 */
public final class TypedNumbers {
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*,\\d*([eE][+-]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern LISTED = Pattern.compile("\\S+?(?=[,;]?\\s|$)");

  private TypedNumbers() {}

  /** The text as a file spells it. It is unchanged unless it has a clear decimal comma. */
  public static String withPoint(String text) {
    String pointed = text.strip().replace(',', '.');
    boolean clear =
        WITH_COMMA.matcher(text.strip()).matches()
            && !MAYBE_THOUSANDS.matcher(text.strip()).matches()
            && Decimals.parse(pointed).isPresent();
    return clear ? pointed : text;
  }

  /**
   * One value of a parameter.
   *
   * @throws InputException without a place, if it is not allowed or could mean two things
   */
  public static String value(String path, String text, Parameter parameter) {
    String bare = text.strip();
    if (MAYBE_THOUSANDS.matcher(bare).matches()) {
      throw ambiguous(path, bare, bare.replace(",", ""));
    }
    // A comma at the end is a number that is still being typed.
    String pointed =
        bare.endsWith(",") || Decimals.parse(bare).isPresent()
            ? bare
            : Spelling.plain(bare, parameter).orElseGet(() -> withPoint(bare));
    return parameter
        .normalise(pointed)
        .orElseThrow(() -> new InputException(Problem.notAllowed(path, pointed, parameter)));
  }

  /**
   * The listed values of an axis. Commas are decimal only where blanks separate the values.
   *
   * @throws InputException without a place, if the text may be one value or two
   */
  public static String listed(String text, SweepAxis axis, Study study, Catalog catalog) {
    String bare = text.strip();
    if (!AxisValues.paths(axis).stream().allMatch(path -> mayBeNumber(path, study, catalog))) {
      return bare;
    }
    if (bare.matches("[+-]?\\d+,\\d+")) {
      throw ambiguous("values", bare, bare.replace(',', ' '));
    }
    return LISTED
        .matcher(bare)
        .replaceAll(value -> Matcher.quoteReplacement(withPoint(value.group())));
  }

  /** One value for the list of an axis. Text that holds a blank gets quotes, to stay one value. */
  public static String asListed(String value, SweepAxis axis, Study study, Catalog catalog) {
    boolean isText =
        AxisValues.paths(axis).stream()
            .flatMap(path -> ParameterPath.find(study, catalog, path).stream())
            .map(ParameterPath::parameter)
            .anyMatch(each -> each instanceof TextParameter || each instanceof FileParameter);
    return isText && value.contains(" ") && !value.contains("\"") ? '"' + value + '"' : value;
  }

  /** What a variant sets. All else that is wrong with it is left to validation. */
  public static String assignments(String text, Study study, Catalog catalog) {
    return Variants.ASSIGNMENT
        .matcher(text)
        .replaceAll(
            each -> {
              String value = each.group(2);
              return Matcher.quoteReplacement(
                  text.substring(each.start(), each.start(2))
                      + (mayBeNumber(each.group(1), study, catalog) ? withPoint(value) : value));
            });
  }

  /** A name is unknown if a variant first chooses the model that has it. */
  private static boolean mayBeNumber(String path, Study study, Catalog catalog) {
    return ParameterPath.find(study, catalog, path)
        .map(ParameterPath::parameter)
        .map(each -> each instanceof NumberParameter || each instanceof IntegerParameter)
        .orElse(true);
  }

  private static InputException ambiguous(String path, String text, String otherReading) {
    return new InputException(
        path
            + " is "
            + Wording.quote(text)
            + ", which can be read in two ways. Write "
            + Wording.quote(text.replace(',', '.'))
            + " or "
            + Wording.quote(otherReading)
            + ".");
  }
}
