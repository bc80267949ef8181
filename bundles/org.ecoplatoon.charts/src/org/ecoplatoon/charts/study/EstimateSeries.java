package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;

/** The series that show an estimate of each controller along an axis, with intervals and marks. */
record EstimateSeries(Summary summary, boolean isSaving) {
  /** The share of a category's width over which its controllers are spread. */
  private static final double SPREAD = 0.5;

  /** One value of the axis, and what is read there. */
  record Place(String value, CaseGroup group, Quantity quantity) {
    /** A mean over the runs that finished would hide the collisions from the figures about them. */
    private Estimate estimate(int controller) {
      ControllerSummary own = group.controllers().get(controller);
      if (own.collisions() > 0 && quantity.id().equals(BuiltInMetric.MIN_GAP.column())) {
        return new Estimate(own.minGap(), Double.NaN);
      }
      return quantity.id().equals(BuiltInMetric.IMPACT_SPEED.column())
          ? new Estimate(own.maxImpactSpeed(), Double.NaN)
          : quantity.in(group, controller);
    }

    private boolean isDoubtful(int controller) {
      return quantity.isDoubtful(group, controller);
    }
  }

  /** {@code numeric} says whether the values are numbers, or else categories. */
  List<Series> at(List<Place> places, boolean numeric) {
    List<Integer> shown =
        IntStream.range(0, summary.controllers().size())
            .filter(i -> !isSaving || i != summary.pairing().anchor())
            .boxed()
            .toList();
    List<Series> series = new ArrayList<>();
    List<Series> marks = new ArrayList<>();
    for (int controller : shown) {
      double offset = SPREAD * ((shown.indexOf(controller) + 0.5) / shown.size() - 0.5);
      List<Point> points =
          IntStream.range(0, places.size())
              .mapToObj(
                  i ->
                      new Point(
                          numeric
                              ? Decimals.parse(places.get(i).value()).orElseThrow()
                              : i + offset,
                          places.get(i).estimate(controller),
                          places.get(i).isDoubtful(controller),
                          collides(places.get(i).group(), controller)))
              .sorted(Comparator.comparingDouble(Point::x))
              .toList();
      String label = summary.manifest().controllers().get(controller);
      addSeries(label, points, numeric, series);
      List<Point> doubtful =
          points.stream()
              .filter(point -> point.doubtful() && point.hasValue() && !point.collided())
              .toList();
      List<Point> collided = points.stream().filter(Point::collided).toList();
      // As a part of that controller, they are hidden with it.
      marks.add(
          new Series(
              "with a warning or failure",
              label,
              Palette.INK,
              Series.Style.CROSSES,
              xs(doubtful),
              ys(doubtful, Estimate::value)));
      marks.add(
          new Series(
              Series.COLLISION,
              label,
              Palette.of(label, summary.manifest().controllers()),
              Series.Style.BURSTS,
              xs(collided),
              ys(collided, Estimate::value)));
    }
    series.addAll(marks);
    return series;
  }

  String savingTitle() {
    String anchor = summary.manifest().controllers().get(summary.pairing().anchor());
    return summary.pairing().anchorIsBaseline()
        ? "Saving of each controller on " + anchor
        : "Saving of " + anchor + " on each baseline";
  }

  private record Point(double x, Estimate y, boolean doubtful, boolean collided) {
    boolean hasValue() {
      return Double.isFinite(y.value());
    }
  }

  /** A saving lacks a case if either side collided in it. */
  private boolean collides(CaseGroup group, int controller) {
    return group.controllers().get(controller).collisions() > 0
        || isSaving && group.controllers().get(summary.pairing().anchor()).collisions() > 0;
  }

  /** Numbers are joined by lines, between dashed bounds. Categories stand apart, with whiskers. */
  private void addSeries(String label, List<Point> all, boolean numeric, List<Series> series) {
    List<Point> points = all.stream().filter(Point::hasValue).toList();
    int colour = Palette.of(label, summary.manifest().controllers());
    series.add(
        Series.of(label, colour, Series.Style.DOTS, xs(points), ys(points, Estimate::value)));

    if (numeric) {
      stretches(all).forEach(stretch -> addLines(label, colour, stretch, series));
      return;
    }
    for (Point point : bounded(points)) {
      series.add(
          new Series(
              label,
              "95% interval",
              colour,
              Series.Style.LINE,
              new double[] {point.x(), point.x()},
              new double[] {point.y().lower(), point.y().upper()}));
    }
  }

  /** No line may lead across a setting in which every run collided. */
  private static List<List<Point>> stretches(List<Point> points) {
    List<List<Point>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
    for (Point point : points) {
      if (point.hasValue()) {
        stretches.getLast().add(point);
      } else if (point.collided() && !stretches.getLast().isEmpty()) {
        stretches.add(new ArrayList<>());
      }
    }
    return stretches;
  }

  private static void addLines(String label, int colour, List<Point> points, List<Series> series) {
    List<Point> bounded = bounded(points);
    series.add(
        new Series(
            label, "line", colour, Series.Style.LINE, xs(points), ys(points, Estimate::value)));
    series.add(
        new Series(
            label,
            "95% from",
            colour,
            Series.Style.DASHED,
            xs(bounded),
            ys(bounded, Estimate::lower)));
    series.add(
        new Series(
            label,
            "95% to",
            colour,
            Series.Style.DASHED,
            xs(bounded),
            ys(bounded, Estimate::upper)));
  }

  private static List<Point> bounded(List<Point> points) {
    return points.stream().filter(point -> Double.isFinite(point.y().margin())).toList();
  }

  private static double[] xs(List<Point> points) {
    return points.stream().mapToDouble(Point::x).toArray();
  }

  private static double[] ys(List<Point> points, ToDoubleFunction<Estimate> part) {
    return points.stream().map(Point::y).mapToDouble(part).toArray();
  }
}
