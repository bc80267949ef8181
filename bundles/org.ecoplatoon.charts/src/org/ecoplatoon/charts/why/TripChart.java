package org.ecoplatoon.charts.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;

/** The charts of a {@link TripSaving}. Commands and file names use their ids. */
public enum TripChart {
  TYPES,
  PLACE;

  public String id() {
    return this == TYPES ? "why-types" : "why-place";
  }

  public String aspect() {
    return this == TYPES ? "by type" : "by place";
  }

  /** How to read it, for a caption. */
  public String reading() {
    return this == TYPES
        ? "The numbers beside the bars add up to the whole saving."
        : "Where a line rises, energy is being saved.";
  }

  /** Throws InputException if the runs are not comparable. */
  public Plot plot(TripSaving saving, TripSaving.Road road) {
    if (!saving.whole().isComparable()) {
      throw new InputException(saving.whole().obstacle());
    }
    String title = WhyChart.title(saving.whole()) + aspect();
    return this == TYPES ? byType(title, saving) : byPlace(title, saving, road);
  }

  private static Plot byType(String title, TripSaving saving) {
    List<String> rows = saving.types().stream().map(saving::title).toList();
    double[] places =
        IntStream.range(0, rows.size()).mapToDouble(i -> rows.size() - 1 - i).toArray();
    return WhyChart.bars(
        title,
        saving.whole(),
        rows,
        saving.activities().stream()
            .map(
                each ->
                    Series.of(
                        each.title(),
                        WhyChart.colour(each.nearest()),
                        Series.Style.STACKED,
                        saving.pointsByType(List.of(each)),
                        places))
            .toList());
  }

  private static Plot byPlace(String title, TripSaving saving, TripSaving.Road road) {
    TripSaving.Profile total = saving.along(road, saving.activities());
    List<Series> series = new ArrayList<>();
    series.add(Series.of("Total", Palette.INK, Series.Style.LINE, total.places(), total.saved()));
    for (Activity each : saving.activities()) {
      series.add(
          WhyChart.line(
              each.title(),
              each.nearest(),
              total.places(),
              saving.along(road, List.of(each)).saved()));
    }
    DoubleSummaryStatistics range =
        series.stream().flatMapToDouble(each -> Arrays.stream(each.y())).summaryStatistics();
    for (double place : total.places().length == 0 ? new double[0] : saving.lights(road)) {
      series.add(
          new Series(
              "Light",
              Rounded.number(place, 0) + " m",
              Palette.GREY,
              Series.Style.DASHED,
              new double[] {place, place},
              new double[] {range.getMin(), range.getMax()}));
    }
    return Plot.of(
        title,
        "Position" + (road.name().isEmpty() ? "" : " along " + road.name()) + " (m)",
        "Saved so far (%)",
        series);
  }
}
