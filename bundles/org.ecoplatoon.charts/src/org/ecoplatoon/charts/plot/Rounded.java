package org.ecoplatoon.charts.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ecoplatoon.api.Decimals;

/** Numbers as people read them. */
public final class Rounded {
  private Rounded() {}

  /** A dash where there is no value. */
  public static String number(double value, int places) {
    return Double.isFinite(value) ? Decimals.format(value, places) : "-";
  }

  /** As {@link #number}, with at least four significant digits. */
  public static String ofAnyScale(double value) {
    return number(
        value, value == 0 ? 2 : (int) Math.max(2, 3 - Math.floor(Math.log10(Math.abs(value)))));
  }

  /** To so many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? Decimals.format(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
        : "-";
  }

  public static String percent(double value, int places) {
    return Double.isFinite(value) ? number(value, places) + "%" : "-";
  }
}
