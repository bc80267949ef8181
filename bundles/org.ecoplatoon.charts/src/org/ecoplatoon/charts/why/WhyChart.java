package org.ecoplatoon.charts.why;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;

/**
 * The charts of a {@link SavingSplit}. Their ids are stable, since commands and file names use
 * them.
 */
public enum WhyChart {
  PARTS(
      "why-parts",
      "by part",
      "The bars above the last add up to it. A bar to the left of zero is a loss."),
  VEHICLES(
      "why-vehicles",
      "by vehicle",
      "The number beside each bar is its share, and the shares add up to the whole saving."),
  TIME(
      "why-time",
      "over time",
      "Where a line rises, energy is being saved. The total ends at the whole saving.");

  private final String id;
  private final String aspect;
  private final String reading;

  WhyChart(String id, String aspect, String reading) {
    this.id = id;
    this.aspect = aspect;
    this.reading = reading;
  }

  public String id() {
    return id;
  }

  /** Such as "by part". */
  public String aspect() {
    return aspect;
  }

  /** How to read it, for a caption. */
  public String reading() {
    return reading;
  }

  /** Throws InputException if the runs are not comparable. */
  public Plot plot(SavingSplit saving) {
    if (!saving.isComparable()) {
      throw new InputException(saving.obstacle());
    }
    String title =
        title(saving)
            + (this == VEHICLES && saving.subject().pooled() ? "by class of vehicles" : aspect);
    return switch (this) {
      case PARTS -> byPart(title, saving);
      case VEHICLES -> byVehicle(title, saving);
      case TIME -> overTime(title, saving);
    };
  }

  /** Its aspect follows. */
  static String title(SavingSplit saving) {
    return "Saving of " + saving.subject().name() + " on " + saving.baseline().name() + ", ";
  }

  /** They differ in lightness, so that a print in grey tells them apart. */
  static int colour(EnergyPart part) {
    return switch (part) {
      case STEADY -> 0x661133;
      case VARIATION -> 0xe69f00;
      case ACCELERATION -> Palette.BLUE;
      case GRADE -> 0xa6e0c0;
      case WAKE -> 0x8c8c8c;
    };
  }

  private static Plot byPart(String title, SavingSplit saving) {
    List<String> rows = new ArrayList<>(saving.parts().stream().map(EnergyPart::title).toList());
    List<Series> series = new ArrayList<>();
    for (EnergyPart part : saving.parts()) {
      series.add(
          bar(part.title(), colour(part), saving.percent(part), rows.size() - series.size()));
    }
    rows.add("Total");
    series.add(bar("Total", Palette.GREY, saving.percent(), 0));
    return bars(title, saving, rows, series);
  }

  /** Its row names it, so it needs no entry in the legend. */
  private static Series bar(String name, int colour, double length, int row) {
    return new Series(
        "", name, colour, Series.Style.STACKED, new double[] {length}, new double[] {row});
  }

  private static Plot byVehicle(String title, SavingSplit saving) {
    List<String> rows = saving.subject().measured().stream().map(VehicleSplit::title).toList();
    double[] places =
        IntStream.range(0, rows.size()).mapToDouble(i -> rows.size() - 1 - i).toArray();
    return bars(
        title,
        saving,
        rows,
        saving.parts().stream()
            .map(
                part ->
                    Series.of(
                        part.title(),
                        colour(part),
                        Series.Style.STACKED,
                        saving.percentByVehicle(part),
                        places))
            .toList());
  }

  /** {@code rows} are from the top down. */
  static Plot bars(String title, SavingSplit saving, List<String> rows, List<Series> series) {
    return new Plot(
        title,
        PlotAxis.linear(saving.energy().savingTitle() + " (%)"),
        new PlotAxis("", false, List.copyOf(rows.reversed())),
        series,
        Optional.empty());
  }

  private static Plot overTime(String title, SavingSplit saving) {
    double[] times = saving.baseline().times();
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.of(
                    "Total",
                    Palette.INK,
                    Series.Style.LINE,
                    times,
                    saving.accrued(saving.parts()))));
    for (EnergyPart part : saving.parts()) {
      series.add(line(part.title(), part, times, saving.accrued(List.of(part))));
    }
    return Plot.of(title, "Time (s)", "Saved so far (%)", series);
  }

  /** Dashes set apart the two parts that are closest to the total in lightness. */
  static Series line(String name, EnergyPart part, double[] x, double[] y) {
    boolean dashed = part == EnergyPart.STEADY || part == EnergyPart.ACCELERATION;
    return Series.of(name, colour(part), dashed ? Series.Style.DASHED : Series.Style.LINE, x, y);
  }
}
