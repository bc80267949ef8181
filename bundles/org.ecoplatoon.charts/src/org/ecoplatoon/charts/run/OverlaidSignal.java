package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;

/** One signal on both sides of an {@link Overlay}, and the first minus the second. */
public final class OverlaidSignal {
  private static final List<String> SIDES = List.of("first", "second");

  private final String id;
  private final String name;
  private final String suffix;
  private final Line first;
  private final Line second;
  private final Curve difference;
  private final boolean interpolated;

  /** One side's values, and the times at which it collides. */
  record Line(String name, String unit, Curve curve, double[] collisions) {
    IntStream known() {
      return curve.instants().filter(k -> Double.isFinite(curve.values()[k]));
    }

    /** Its first time with a value, and its last. */
    DoubleStream ends() {
      return IntStream.concat(known().min().stream(), known().max().stream())
          .mapToDouble(k -> curve.times()[k]);
    }
  }

  /** The difference that is furthest from zero, with its sign, and when it first occurs, in s. */
  public record Largest(double value, double time) {}

  /** {@code suffix} follows the name in titles. */
  OverlaidSignal(
      String id, String name, String suffix, Curve.Between between, Line first, Line second) {
    this.id = id;
    this.name = name;
    this.suffix = suffix;
    this.first = first;
    this.second = second;
    double[] times = first.curve.timesWith(second.curve);
    difference = first.curve.at(times, between).minus(second.curve.at(times, between));
    interpolated =
        difference
            .instants()
            .anyMatch(
                k ->
                    Double.isFinite(difference.values()[k])
                        && !(first.curve.hasInstant(times[k])
                            && second.curve.hasInstant(times[k])));
  }

  /** Scripts rely on it. */
  public String id() {
    return id;
  }

  /** Such as "Speed (m/s)". */
  public String label() {
    return name + inBrackets();
  }

  private String inBrackets() {
    return first.unit.isEmpty() || !hasOneUnit() ? "" : " (" + first.unit + ")";
  }

  private boolean hasOneUnit() {
    return first.unit.equals(second.unit);
  }

  /** Why there is no difference, in a sentence. Empty if there is one. */
  public String obstacle() {
    if (!hasOneUnit()) {
      return "One side has this signal in "
          + first.unit
          + ", and the other in "
          + second.unit
          + ".";
    }
    List<String> lacking =
        Stream.of(first, second).filter(line -> line.known().count() == 0).map(Line::name).toList();
    if (!lacking.isEmpty()) {
      return (lacking.size() > 1 ? "Neither side has" : lacking.getFirst() + " never has")
          + " a value of this signal.";
    }
    return largest().isEmpty() ? "The two never have a value of this signal at the same time." : "";
  }

  /** Empty if there is an {@link #obstacle}. */
  public Optional<Largest> largest() {
    double[] values = difference.values();
    return difference
        .instants()
        .filter(k -> hasOneUnit() && Double.isFinite(values[k]))
        .mapToObj(k -> new Largest(values[k], difference.times()[k]))
        .min(Comparator.comparingDouble(each -> -Math.abs(each.value())));
  }

  /** Such as "largest: -1.25 m/s at 42.1 s". */
  private String words(Largest largest) {
    return largest.value() == 0
        ? "no difference"
        : ("largest: " + Rounded.significant(largest.value(), 4) + " " + first.unit).strip()
            + " at "
            + Rounded.significant(largest.time(), 7)
            + " s";
  }

  /** Its label, its largest difference and the time of that, for a table. */
  public List<String> cells() {
    return largest()
        .map(
            each ->
                List.of(
                    label(),
                    Rounded.significant(each.value(), 4),
                    each.value() == 0 ? "" : Rounded.significant(each.time(), 7)))
        .orElse(List.of(label(), "-", ""));
  }

  /** States the largest difference, or why there is none. */
  public String finding() {
    return largest()
        .map(each -> name + suffix + ", " + differenceName() + "; " + words(each) + ".")
        .orElseGet(this::obstacle);
  }

  private String differenceName() {
    return first.name + " minus " + second.name + (interpolated ? ", interpolated" : "");
  }

  /** Both sides. Where their units differ, each names its own. */
  public Plot both() {
    List<Series> series = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    for (int side = 0; side < SIDES.size(); side++) {
      Line line = side == 0 ? first : second;
      String entry = line.name + (hasOneUnit() ? "" : " (" + line.unit + ")");
      int colour = Palette.of(SIDES.get(side), SIDES);
      series.addAll(drawn(line.curve, entry, colour));
      double[] values = line.curve.at(line.collisions, Curve.Between.EARLIER).values();
      if (values.length > 0) {
        stars.add(
            new Series(
                Series.COLLISION, entry, colour, Series.Style.BURSTS, line.collisions, values));
      }
    }
    series.addAll(stars);
    return plot(name + suffix, label(), series);
  }

  /** With a mark on the largest, whose entry in the legend states it. Empty if there is none. */
  public Plot difference() {
    List<Series> series = new ArrayList<>();
    largest()
        .ifPresent(
            largest -> {
              series.addAll(drawn(difference, differenceName(), Palette.INK));
              series.add(
                  Series.of(
                      words(largest),
                      Palette.RED,
                      Series.Style.CROSSES,
                      new double[] {largest.time()},
                      new double[] {largest.value()}));
            });
    return plot(name + suffix + ": difference", "Difference" + inBrackets(), series);
  }

  /** Marks where no two values follow each other, since no line could show them. */
  private static List<Series> drawn(Curve curve, String name, int colour) {
    List<Series> pieces = curve.lines(name, "", colour, Series.Style.LINE);
    return pieces.stream().anyMatch(piece -> piece.x().length > 1)
        ? pieces
        : List.of(curve.points(name, "", colour, Series.Style.TRIANGLES, curve.instants()));
  }

  /** The time axis covers both sides, so that the two charts line up. */
  private Plot plot(String title, String yLabel, List<Series> series) {
    List<Double> covered = DoubleStream.concat(first.ends(), second.ends()).boxed().toList();
    return new Plot(
        title,
        new PlotAxis(RunPlots.TIME, false, List.of(), covered),
        PlotAxis.linear(yLabel),
        series,
        Optional.empty());
  }
}
