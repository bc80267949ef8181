package org.ecoplatoon.charts.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;

/** Shortens the numbers that label an axis of categories. */
final class TickLabels {
  private static final int KEPT_DIGITS = 3;

  private TickLabels() {}

  /**
   * A long number is rounded, but by less than a quarter of its distance to any other, so that it
   * cannot be taken for one. Words, short numbers and whole numbers stay as they are.
   */
  static String of(List<String> categories, int index) {
    String text = categories.get(index);
    OptionalDouble parsed = Decimals.parse(text);
    if (parsed.isEmpty()) {
      return text;
    }
    double value = parsed.getAsDouble();
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    if (exact.precision() <= KEPT_DIGITS) {
      return text;
    }
    double nearest =
        IntStream.range(0, categories.size())
            .filter(i -> i != index)
            .mapToDouble(
                i ->
                    Math.abs(
                        Decimals.parse(categories.get(i)).orElse(Double.POSITIVE_INFINITY) - value))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    int wholeDigits = exact.precision() - exact.scale();
    int fewest = Math.max(0, (wholeDigits > 0 ? KEPT_DIGITS : KEPT_DIGITS - 1) - wholeDigits);
    for (int places = fewest; places < exact.scale(); places++) {
      String rounded = Decimals.format(value, places);
      if (Math.abs(Double.parseDouble(rounded) - value) < nearest / 4) {
        return rounded;
      }
    }
    return text;
  }
}
