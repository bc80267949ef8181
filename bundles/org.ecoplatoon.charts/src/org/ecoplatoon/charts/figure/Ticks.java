package org.ecoplatoon.charts.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.PlotAxis;

/**
 * The labelled places of an axis, as many as have room.
 *
 * @param upright whether the labels of a horizontal axis are turned
 * @param omitsNames whether categories that are words had to go without a label
 */
record Ticks(List<Tick> all, boolean upright, boolean omitsNames) {
  private static final double GAP = 8;
  private static final int MOST_LINES = 3;
  private static final int MOST_NUMBERS = 14;

  /** A number with more gets an exponent. */
  private static final int MOST_WHOLE_DIGITS = 12;

  /**
   * One of them.
   *
   * @param share 0 at the axis's lower end and 1 at its upper
   * @param width that of its longest line
   */
  record Tick(double value, double share, List<Phrase> lines, double width) {
    double height() {
      return lines.size() * Typeface.LINE_HEIGHT;
    }
  }

  /**
   * Chooses the ticks of an axis that is {@code length} long. A name may be {@code longest} wide.
   */
  record Chooser(PlotAxis axis, AxisRange span, double length, double longest, Typeface typeface) {
    Ticks horizontal() {
      if (!isNamed()) {
        return new Ticks(numbers(tick -> tick.width() + GAP, 44), false, false);
      }
      double slot = length / (span.upper() - span.lower()) - GAP;
      List<Tick> level = categories(slot);
      boolean wordsFit =
          level.stream()
              .flatMap(tick -> Phrase.plain(axis.format(tick.value())).words().stream())
              .allMatch(word -> typeface.width(word.strip()) <= slot);
      if (wordsFit && level.stream().allMatch(tick -> tick.lines().size() <= MOST_LINES)) {
        return new Ticks(level, false, false);
      }
      Ticks turned = vertical();
      return new Ticks(turned.all(), true, turned.omitsNames());
    }

    Ticks vertical() {
      if (!isNamed()) {
        return new Ticks(numbers(Tick::height, 26), false, false);
      }
      List<Tick> names = categories(longest);
      // A long name on one line is better than none.
      if (!fit(names, Tick::height)) {
        names = categories(1.5 * longest);
      }
      List<Tick> shown = spaced(names, Tick::height);
      return new Ticks(shown, false, shown.size() < names.size());
    }

    private boolean isNamed() {
      return axis.categories().stream().anyMatch(each -> Decimals.parse(each).isEmpty());
    }

    private Tick tick(double value, List<Phrase> lines) {
      return new Tick(value, axis.share(span, value), lines, typeface.widest(lines));
    }

    private List<Tick> categories(double width) {
      return IntStream.range(0, axis.categories().size())
          .filter(i -> i >= span.lower() && i <= span.upper())
          .mapToObj(
              i ->
                  tick(
                      i,
                      isNamed()
                          ? typeface.wrap(Phrase.plain(axis.format(i)), width)
                          : List.of(withMinus(axis.format(i)))))
          .toList();
    }

    /** Every one, or every second, and so on. */
    private List<Tick> spaced(List<Tick> ticks, ToDoubleFunction<Tick> extent) {
      for (int stride = 1; ; stride++) {
        int step = stride;
        List<Tick> some =
            IntStream.range(0, ticks.size())
                .filter(i -> i % step == 0)
                .mapToObj(ticks::get)
                .toList();
        if (fit(some, extent)) {
          return some;
        }
      }
    }

    private boolean fit(List<Tick> ticks, ToDoubleFunction<Tick> extent) {
      return IntStream.range(1, ticks.size())
          .allMatch(
              i ->
                  (ticks.get(i).share() - ticks.get(i - 1).share()) * length
                      >= (extent.applyAsDouble(ticks.get(i))
                              + extent.applyAsDouble(ticks.get(i - 1)))
                          / 2);
    }

    /** About {@code spacing} apart, but closer where fewer than three would be left. */
    private List<Tick> numbers(ToDoubleFunction<Tick> extent, double spacing) {
      if (!axis.categories().isEmpty()) {
        return spaced(categories(longest), tick -> extent.applyAsDouble(tick) + 3);
      }
      List<Tick> best = spaced(round(2), extent);
      for (int most = 3;
          most <= MOST_NUMBERS && (most <= length / spacing || best.size() < 3);
          most++) {
        List<Tick> next = round(most);
        if (next.size() > best.size() && fit(next, extent)) {
          best = next;
        }
      }
      return best;
    }

    /** On a linear axis, all have the same number of decimals. */
    private List<Tick> round(int most) {
      List<BigDecimal> values =
          Arrays.stream(axis.ticks(span, most))
              .mapToObj(
                  each -> BigDecimal.valueOf(each).round(new MathContext(12)).stripTrailingZeros())
              .toList();
      int places = Math.max(0, values.stream().mapToInt(BigDecimal::scale).max().orElse(0));
      return values.stream()
          .map(
              each ->
                  tick(
                      each.doubleValue(),
                      List.of(
                          withMinus(
                              each.precision() - each.scale() > MOST_WHOLE_DIGITS
                                  ? each.toString()
                                  : (axis.logarithmic() ? each : each.setScale(places))
                                      .toPlainString()))))
          .toList();
    }

    private static Phrase withMinus(String number) {
      return Phrase.at(Phrase.LEVEL, number.replace('-', '\u2212'));
    }
  }

  /** The same places, without labels. */
  Ticks bare() {
    return new Ticks(
        all.stream().map(tick -> new Tick(tick.value, tick.share, List.of(), 0)).toList(),
        false,
        false);
  }

  double widest() {
    return all.stream().mapToDouble(Tick::width).max().orElse(0);
  }

  /** How far the labels of a horizontal axis reach down. */
  double depth() {
    return upright ? widest() : all.stream().mapToDouble(Tick::height).max().orElse(0);
  }

  /** How far a label reaches beyond the lower or the upper end of an axis of this length. */
  double overhang(boolean horizontal, boolean upper, double length) {
    return Math.max(
        0,
        all.stream()
            .mapToDouble(
                tick ->
                    (horizontal && !upright ? tick.width() : tick.height()) / 2
                        - (upper ? 1 - tick.share() : tick.share()) * length)
            .max()
            .orElse(0));
  }
}
