package org.ecoplatoon.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;

/** The values that one sweep axis stands for. */
public final class AxisValues {
  /** Computed values are rounded, so that they can be typed to repeat a case. */
  private static final MathContext DIGITS = new MathContext(12);

  private static final int DRAWN_DIGITS = 4;
  private static final int MOST_VALUES = 100_000;

  private AxisValues() {}

  /** Its column in the results. */
  public static String name(SweepAxis axis) {
    return Variants.areIn(axis) ? axis.getName() : String.join("+", paths(axis));
  }

  /** The columns of the results to show against it. */
  public static List<String> charted(SweepAxis axis) {
    return Arrays.stream(axis.getChart().split("[,\\s]+")).filter(each -> !each.isEmpty()).toList();
  }

  public static boolean isLogarithmic(SweepAxis axis) {
    return axis.getSpacing().equals("log");
  }

  /** The names that all take the axis's value. None for variants. */
  public static List<String> paths(SweepAxis axis) {
    if (Variants.areIn(axis)) {
      return List.of();
    }
    return Arrays.stream(axis.getParameter().split(",", -1)).map(String::strip).toList();
  }

  /**
   * Lists, spaces or draws the values. Axes with the same bins get the same draws: they stand for
   * one population of drivers.
   *
   * @throws InputException without a place
   */
  public static List<String> of(SweepAxis axis, int seed) {
    Set<String> form = new TreeSet<>(Elements.given(axis).keySet());
    form.removeAll(Set.of("role", "chart"));
    if (Variants.areIn(axis)) {
      form.remove("name");
      if (!form.isEmpty()) {
        throw new InputException(
            "a sweep over variants takes no "
                + Wording.list(form)
                + ". Remove that, or the variants.");
      }
      return Variants.labels(axis);
    }
    form.removeAll(Set.of("parameter", "spacing", "whole"));
    requireFittingOptions(axis);
    if (form.equals(Set.of("values")) && !axis.getValues().isEmpty()) {
      return listed(axis);
    }
    boolean spaced = form.equals(Set.of("from", "to", "steps"));
    form.remove("draws");
    // Drivers from a file are drawn when the study is planned. Till then, even draws stand in.
    form.remove("file");
    if (!spaced && !form.equals(Set.of("from", "to", "bins"))) {
      throw new InputException(
          "a sweep needs either values=\"a b c\", or from, to and steps, or from, to, bins and"
              + " draws.");
    }
    if (!(axis.getFrom() < axis.getTo())) {
      throw new InputException(
          "from is "
              + Decimals.format(axis.getFrom())
              + ", but must be less than to, which is "
              + Decimals.format(axis.getTo())
              + ".");
    }
    return !spaced ? drawn(axis, seed) : isLogarithmic(axis) ? spacedByRatio(axis) : spaced(axis);
  }

  /** As far as blanks tell them apart. What else separates them depends on the parameter. */
  private static List<String> listed(SweepAxis axis) {
    return List.of(axis.getValues().split("[,;]?\\s+"));
  }

  /** The listed values with their ranges spelt out, or else as they are typed. */
  public static List<String> listed(SweepAxis axis, Study study, Catalog catalog) {
    try {
      return Sweep.Dimension.of(study, axis, catalog).values();
    } catch (InputException reportedByValidation) {
      return listed(axis);
    }
  }

  private static void requireFittingOptions(SweepAxis axis) {
    if (axis.isSetName()) {
      throw new InputException(
          "only a sweep over variants has a name. Remove it, or add <variant> elements.");
    }
    if (axis.isWhole() && axis.getFile().isEmpty()) {
      throw new InputException(
          "whole drivers come from a calibration. Name one with file",
          Message.ifOffered(", or with ", Mention.option("drivers")),
          ".");
    }
    if (isLogarithmic(axis) && !(axis.isSetSteps() && axis.getFrom() > 0)) {
      throw new InputException("spacing=\"log\" needs from, to and steps, with from above 0.");
    }
  }

  /** With four digits, or as many more as keep neighbours well apart. The ends are exact. */
  private static List<String> spacedByRatio(SweepAxis axis) {
    int last = axis.getSteps() - 1;
    double exponent = StrictMath.log(axis.getTo() / axis.getFrom()) / last;
    var digits =
        new MathContext(
            Math.clamp(
                3 - (long) Math.floor(StrictMath.log10(exponent)),
                DRAWN_DIGITS,
                DIGITS.getPrecision()));
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            i ->
                i == 0
                    ? axis.getFrom()
                    : i == last
                        ? axis.getTo()
                        : BigDecimal.valueOf(axis.getFrom() * StrictMath.exp(i * exponent))
                            .round(digits)
                            .doubleValue())
        .mapToObj(Decimals::format)
        .toList();
  }

  private static List<String> spaced(SweepAxis axis) {
    BigDecimal from = BigDecimal.valueOf(axis.getFrom());
    BigDecimal width = BigDecimal.valueOf(axis.getTo()).subtract(from);
    BigDecimal intervals = BigDecimal.valueOf(axis.getSteps() - 1);
    return IntStream.range(0, axis.getSteps())
        .mapToObj(i -> from.add(width.multiply(BigDecimal.valueOf(i)).divide(intervals, DIGITS)))
        .map(value -> Decimals.format(value.doubleValue()))
        .toList();
  }

  /**
   * Draws distinct members of a population in each bin, in place of even draws.
   *
   * @throws InputException without a place, if a bin holds too few
   */
  public static List<String> drawnFrom(List<Double> population, SweepAxis axis, int seed) {
    Random random = random(seed);
    double width = (axis.getTo() - axis.getFrom()) / axis.getBins();
    List<Double> drawn = new ArrayList<>();
    for (int bin = 0; bin < axis.getBins(); bin++) {
      double low = axis.getFrom() + bin * width;
      List<Double> members =
          new ArrayList<>(
              population.stream()
                  .filter(each -> each >= low - 1e-9 && each < low + width - 1e-9)
                  .distinct()
                  .sorted()
                  .toList());
      if (members.size() < axis.getDraws()) {
        throw new InputException(
            "it has "
                + Wording.count(members.size(), "driver")
                + " from "
                + Decimals.format(low, 3)
                + " to "
                + Decimals.format(low + width, 3)
                + ", but the sweep draws "
                + axis.getDraws()
                + " from each bin. Narrow its range, or use fewer bins or draws.");
      }
      for (int draw = 0; draw < axis.getDraws(); draw++) {
        drawn.add(members.remove(random.nextInt(members.size())));
      }
    }
    return drawn.stream().sorted().map(Decimals::format).toList();
  }

  /** Multiplied, because the first draws of Random are nearly equal for neighbouring seeds. */
  private static Random random(int seed) {
    return new Random(seed * 0x9e3779b97f4a7c15L);
  }

  private static List<String> drawn(SweepAxis axis, int seed) {
    if (axis.getBins() * axis.getDraws() > MOST_VALUES) {
      throw new InputException(
          "bins times draws is "
              + axis.getBins() * axis.getDraws()
              + ", but the limit is "
              + MOST_VALUES
              + ".");
    }
    Random random = random(seed);
    double width = (axis.getTo() - axis.getFrom()) / axis.getBins();
    int places = DRAWN_DIGITS - 1 - (int) Math.floor(StrictMath.log10(width / axis.getDraws()));
    double[] values = new double[axis.getBins() * axis.getDraws()];
    for (int i = 0; i < values.length; i++) {
      int bin = i / axis.getDraws();
      double value = axis.getFrom() + (bin + random.nextDouble()) * width;
      values[i] = Double.parseDouble(Decimals.format(value, places));
    }
    return Arrays.stream(values).sorted().mapToObj(Decimals::format).toList();
  }
}
