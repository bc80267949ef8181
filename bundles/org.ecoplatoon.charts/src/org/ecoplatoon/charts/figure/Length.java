package org.ecoplatoon.charts.figure;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** A length on paper, in the unit that the user chose. */
public record Length(double value, Unit unit) {
  private static final Pattern TEXT = Pattern.compile("\\s*([\\d.,]+)\\s*([a-z]+)\\s*");

  /** A point is 1/72 of an inch, as in PDF. */
  public enum Unit {
    CM(72 / 2.54),
    MM(72 / 25.4),
    IN(72);
    private final double points;

    Unit(double points) {
      this.points = points;
    }

    public String symbol() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Length cm(double value) {
    return new Length(value, Unit.CM);
  }

  /** Such as "8.8cm" or "3,5 in". {@code source} names the option in the InputException. */
  public static Length parse(String text, String source) {
    Matcher parts = TEXT.matcher(text.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      OptionalDouble value = Decimals.parse(parts.group(1).replace(',', '.'));
      for (Unit unit : Unit.values()) {
        if (value.isPresent() && unit.symbol().equals(parts.group(2))) {
          return new Length(value.getAsDouble(), unit);
        }
      }
    }
    throw new InputException(
        source
            + ": "
            + Wording.quote(text)
            + " is not a length. Give a number with cm, mm or in, such as 8.8cm.");
  }

  public double points() {
    return value * unit.points;
  }

  public Length in(Unit other) {
    return other == unit ? this : new Length(points() / other.points, other);
  }

  /** To a thousandth of its unit. */
  public String number() {
    return Decimals.format(Math.round(value * 1000) / 1000.0);
  }

  @Override
  public String toString() {
    return number() + " " + unit.symbol();
  }
}
