package org.ecoplatoon.charts.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;

/**
 * One axis.
 *
 * @param label with the unit
 * @param categories if there are any, they stand at 0, 1, 2 and so on
 * @param covered values that it reaches even if no series does
 * @param counts whether it has ticks only at whole numbers
 */
public record PlotAxis(
    String label,
    boolean logarithmic,
    List<String> categories,
    List<Double> covered,
    boolean counts) {
  public PlotAxis(
      String label, boolean logarithmic, List<String> categories, List<Double> covered) {
    this(label, logarithmic, categories, covered, false);
  }

  public PlotAxis(String label, boolean logarithmic, List<String> categories) {
    this(label, logarithmic, categories, List.of());
  }

  public static PlotAxis linear(String label) {
    return new PlotAxis(label, false, List.of());
  }

  public static PlotAxis counting(String label) {
    return new PlotAxis(label, false, List.of(), List.of(), true);
  }

  AxisRange span(DoubleStream values, double margin) {
    if (!categories.isEmpty()) {
      return new AxisRange(-0.5, categories.size() - 0.5);
    }
    DoubleSummaryStatistics range =
        DoubleStream.concat(values, covered.stream().mapToDouble(Double::doubleValue))
            .map(this::scaled)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new AxisRange(unscaled(0), unscaled(1));
    }
    double width = range.getMax() - range.getMin();
    double size = Math.abs(range.getMax());
    double padding =
        width > Math.max(1e-6, 1e-12 * size) ? width * margin : Math.max(0.5, 1e-6 * size);
    return new AxisRange(unscaled(range.getMin() - padding), unscaled(range.getMax() + padding));
  }

  /** A span that a user asks for. {@code source} names it in the InputException. */
  public AxisRange range(double lower, double upper, String source) {
    double size = Math.abs(lower) + Math.abs(upper);
    if (!(upper - lower > 1e-9 * Math.max(1, size) && size < 1e15)) {
      throw new InputException(
          source
              + ": "
              + Decimals.format(lower)
              + " to "
              + Decimals.format(upper)
              + " is not a range that can be drawn. Give the lower number first.");
    }
    if (logarithmic && lower <= 0) {
      throw new InputException(
          source + ": this axis is logarithmic, so its range must start above 0.");
    }
    return new AxisRange(lower, upper);
  }

  /** On a logarithmic axis, the logarithm. */
  public double scaled(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  public double unscaled(double value) {
    return logarithmic ? Math.pow(10, value) : value;
  }

  /** 0 at the span's lower end and 1 at its upper. */
  public double share(AxisRange span, double value) {
    return (scaled(value) - scaled(span.lower())) / (scaled(span.upper()) - scaled(span.lower()));
  }

  public double valueAt(AxisRange span, double share) {
    return unscaled(scaled(span.lower()) + share * (scaled(span.upper()) - scaled(span.lower())));
  }

  /** Round values, at most about {@code most} of them. */
  public double[] ticks(AxisRange span, int most) {
    double rough = (scaled(span.upper()) - scaled(span.lower())) / most;
    if (logarithmic && rough * most < 1) {
      return linear(label).ticks(span, most / 2);
    }
    if (logarithmic && rough * 3 <= 1) {
      return IntStream.rangeClosed(
              (int) Math.floor(scaled(span.lower())), (int) Math.ceil(scaled(span.upper())))
          .boxed()
          .flatMapToDouble(power -> DoubleStream.of(1, 2, 5).map(m -> m * unscaled(power)))
          .filter(tick -> tick >= span.lower() && tick <= span.upper())
          .toArray();
    }
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double round =
        DoubleStream.of(1, 2, 5, 10)
            .map(m -> m * decade)
            .filter(s -> s >= rough)
            .min()
            .orElse(rough);
    double step = logarithmic || counts || !categories.isEmpty() ? Math.max(1, round) : round;
    return LongStream.rangeClosed(
            (long) Math.ceil(scaled(span.lower()) / step),
            (long) Math.floor(scaled(span.upper()) / step))
        .mapToDouble(i -> unscaled(i * step))
        .toArray();
  }

  /** A tick or a read-out. Between categories it is empty. */
  public String format(double value) {
    if (categories.isEmpty()) {
      return Rounded.significant(Double.parseDouble(Decimals.format(value, 9)), 6);
    }
    int index = (int) Math.round(value);
    boolean onOne = Math.abs(value - index) < 1e-6 && index >= 0 && index < categories.size();
    return onOne ? TickLabels.of(categories, index) : "";
  }

  /** What stands in brackets at the end of the label, or else all of it. */
  public String unit() {
    return label.replaceFirst(".*\\((.*)\\)$", "$1");
  }
}
