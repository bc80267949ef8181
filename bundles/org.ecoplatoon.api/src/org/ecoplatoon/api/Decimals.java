package org.ecoplatoon.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as EcoPlatoon's files spell them, in any locale. */
public final class Decimals {
  // Stricter than Double.parseDouble, which also takes "1d", "0x1p3" and "NaN".
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Decimals() {}

  /** Empty unless the text is a finite decimal number, with or without an exponent. */
  public static OptionalDouble parse(String text) {
    String bare = text.strip();
    if (!DECIMAL.matcher(bare).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(bare);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The shortest text without an exponent that reads back as the same value. */
  public static String format(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    String text = Double.toString(value);
    return text.contains("E") ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  /** Rounded to a fixed number of decimal places. */
  public static String format(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }
}
