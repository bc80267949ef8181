package org.ecoplatoon.charts.plot;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;

/**
 * The part of a map that a picture shows. Pixels count from the picture's top left. A strip is
 * drawn wider than it is, until the view is near enough to show its lanes as they are.
 *
 * @param x of its middle, in m
 * @param y likewise
 * @param metres from its left edge to its right
 */
public record MapView(RoadMap map, double x, double y, double metres, double width, double height) {
  /** In pixels: a strip's lanes are widened up to this. */
  private static final double LANE_PIXELS = 16;

  private static final double MARGIN = 1.04;

  /** In pixels: what a strip leaves free above and below it, for its lights. */
  private static final double VERGE = 14;

  private static final double LEAST_METRES = 25;

  /** In pixels: how far a click may miss. */
  private static final double REACH = 7;

  /** All of the map. */
  public static MapView of(RoadMap map, double width, double height) {
    RoadMap.Bounds all = map.bounds();
    MapView tight =
        holding(
            map,
            new AxisRange(all.west(), all.east()),
            new AxisRange(all.south(), all.north()),
            width,
            height);
    return new MapView(
        map, tight.x, tight.y, Math.max(LEAST_METRES, MARGIN * tight.metres), width, height);
  }

  /** In pixels for each metre from west to east. */
  public double scale() {
    return width / metres;
  }

  /** Likewise from south to north. */
  public double northScale() {
    if (!map.isStrip()) {
      return scale();
    }
    if (height < 2 * VERGE) {
      // An overview squeezes it, if it must.
      return Math.min(LANE_PIXELS / 2 / MapLane.USUAL_WIDTH, 0.7 * height / map.bounds().height());
    }
    double filling = Math.max(height / 2, height - 2 * verge()) / map.bounds().height();
    // It grows with the zoom, though slowly, so that a ramp does not leave the picture at once.
    double zoom = Math.sqrt(Math.max(1, map.bounds().width() / metres));
    return Math.max(scale(), Math.min(LANE_PIXELS / MapLane.USUAL_WIDTH, filling * zoom));
  }

  private double verge() {
    return map.lights().isEmpty() ? VERGE / 4 : VERGE;
  }

  public AxisRange xSpan() {
    return new AxisRange(x - metres / 2, x + metres / 2);
  }

  public AxisRange ySpan() {
    double half = height / 2 / northScale();
    return new AxisRange(y - half, y + half);
  }

  public MapView resized(double newWidth, double newHeight) {
    return new MapView(map, x, y, metres, newWidth, newHeight);
  }

  /** Its middle stays on the map, and a strip that fits the height stays in the middle of that. */
  public MapView centred(double east, double north) {
    RoadMap.Bounds all = map.bounds();
    double slack =
        map.isStrip() ? Math.min(all.height(), (height - 2 * verge()) / northScale()) : 0;
    double play = (all.height() - Math.max(0, slack)) / 2;
    double middle = (all.south() + all.north()) / 2;
    return new MapView(
        map,
        Math.clamp(east, all.west(), all.east()),
        Math.clamp(north, middle - play, middle + play),
        metres,
        width,
        height);
  }

  /** The map goes along by so many pixels. */
  public MapView dragged(double right, double down) {
    return centred(x - right / scale(), y + down / northScale());
  }

  /** It shows so many metres, as far as is of use, and what lies at this pixel stays there. */
  public MapView zoomed(double wanted, double column, double row) {
    double most = 2 * of(map, width, height).metres;
    var next = new MapView(map, x, y, Math.clamp(wanted, LEAST_METRES, most), width, height);
    return next.centred(
        x + (column - width / 2) * (1 / scale() - 1 / next.scale()),
        y - (row - height / 2) * (1 / northScale() - 1 / next.northScale()));
  }

  /** The vehicle at a pixel, or near it. */
  public Optional<RoadScene.Car> carAt(RoadScene scene, double column, double row) {
    return nearest(
        scene.cars(),
        car -> distance(column, row, car.frontX(), car.frontY(), car.rearX(), car.rearY()),
        car -> car.look().width());
  }

  /** The lane of a road at a pixel, or near it. */
  public Optional<MapLane> laneAt(double column, double row) {
    return nearest(
        map.lanes().stream().filter(lane -> lane.kind() == MapLane.Kind.ROAD).toList(),
        lane -> distance(column, row, lane.line(0)),
        MapLane::width);
  }

  private <T> Optional<T> nearest(
      List<T> things, ToDoubleFunction<T> pixels, ToDoubleFunction<T> breadth) {
    return things.stream()
        .filter(
            each ->
                pixels.applyAsDouble(each)
                    <= Math.max(REACH, breadth.applyAsDouble(each) / 2 * northScale()))
        .min(Comparator.comparingDouble(pixels));
  }

  /** In pixels, to a line in m. */
  private double distance(double column, double row, double... line) {
    double across = scale();
    double up = northScale();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 2; i < line.length; i += 2) {
      least =
          Math.min(
              least,
              Line2D.ptSegDist(
                  (line[i - 2] - x) * across,
                  (y - line[i - 1]) * up,
                  (line[i] - x) * across,
                  (y - line[i + 1]) * up,
                  column - width / 2,
                  row - height / 2));
    }
    return least;
  }

  /** The least view in a picture of this size that holds both spans. A strip may be cut across. */
  public static MapView holding(
      RoadMap map, AxisRange xSpan, AxisRange ySpan, double width, double height) {
    double across = map.isStrip() ? 0 : (ySpan.upper() - ySpan.lower()) * width / height;
    return new MapView(
        map,
        (xSpan.lower() + xSpan.upper()) / 2,
        (ySpan.lower() + ySpan.upper()) / 2,
        Math.max(xSpan.upper() - xSpan.lower(), across),
        width,
        height);
  }
}
