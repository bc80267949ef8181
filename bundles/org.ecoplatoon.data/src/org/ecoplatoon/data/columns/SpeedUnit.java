package org.ecoplatoon.data.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that a file's speeds may be in. */
public enum SpeedUnit {
  MPS("m/s", 1, "mps|m (per )?s(ec(ond)?)?( 1)?|ms( 1)?|met(er|re)s? (per )?s(ec(ond)?)?"),
  KMH("km/h", 1 / 3.6, "kmh|kph|kmph|km (per )?h(r|our)?|kilomet(er|re)s (per )?h(our)?"),
  MPH("mph", 0.44704, "mph|mi(les?)? (per )?h(r|our)?"),
  FPS("ft/s", 0.3048, "fps|ftps|f(ee)?t (per )?s(ec(ond)?)?");

  private final String symbol;
  private final double metresPerSecond;
  private final Pattern spelling;

  SpeedUnit(String symbol, double metresPerSecond, String spelling) {
    this.symbol = symbol;
    this.metresPerSecond = metresPerSecond;
    // Not before a 2, which would make it an acceleration.
    this.spelling = Pattern.compile("\\b(" + spelling + ")\\b(?! 2\\b)");
  }

  /** The unit that a heading names, if it names exactly one. */
  public static Optional<SpeedUnit> statedIn(String heading) {
    String words = ColumnHeadings.words(heading);
    List<SpeedUnit> named =
        Arrays.stream(values()).filter(unit -> unit.spelling.matcher(words).find()).toList();
    return named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty();
  }

  /** Empty for any other word, such as "stated". */
  public static Optional<SpeedUnit> of(String word) {
    return Arrays.stream(values()).filter(unit -> unit.word().equalsIgnoreCase(word)).findFirst();
  }

  /** As written in options. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String symbol() {
    return symbol;
  }

  public double metresPerSecond() {
    return metresPerSecond;
  }
}
