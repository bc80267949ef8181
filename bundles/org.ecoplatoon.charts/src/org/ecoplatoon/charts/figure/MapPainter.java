package org.ecoplatoon.charts.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.api.RoadAhead;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.MapPanes;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.World;

/** Draws a map from above: its lanes, its lights and the vehicles on it. */
final class MapPainter {
  private static final int ASPHALT = 0xbcc2ca;
  private static final int JUNCTION = 0xc4c9d0;
  private static final int GRASS = 0xe9f1e2;
  private static final int FOOTPATH = 0xe2dccb;
  private static final int MARKED = 0x62b0e3;
  private static final int GREEN = 0x1fbf5b;

  /** Fewer shades look the same, and the vehicles of one shade are drawn at once. */
  private static final int SHADE_BITS = 0xf8f8f8;

  /** In units of the sketch. A narrower lane is a line, so that it does not fade. */
  private static final double LEAST_LANE = 1.2;

  /** Likewise, the narrowest lane that has markings. */
  private static final double MARKED_LANE = 4;

  /** In m. */
  private static final double DASH = 3;

  private static final double DASH_PERIOD = 9;
  private static final double HALF_STOP_LINE = 1.5;
  private static final double LAMP = 4.5;

  private final Sketch sketch;
  private final Box box;
  private final RoadScene scene;
  private final RoadMap.Bounds shown;
  private final double eastScale;
  private final double northScale;

  MapPainter(Sketch sketch, Box box, AxisRange xSpan, AxisRange ySpan, RoadScene scene) {
    this.sketch = sketch;
    this.box = box;
    this.scene = scene;
    shown = new RoadMap.Bounds(xSpan.lower(), ySpan.lower(), xSpan.upper(), ySpan.upper());
    eastScale = box.width() / shown.width();
    northScale = box.height() / shown.height();
  }

  private double[] placed(double... points) {
    double[] placed = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      placed[i] = box.left() + (points[i] - shown.west()) * eastScale;
      placed[i + 1] = box.bottom() - (points[i + 1] - shown.south()) * northScale;
    }
    return placed;
  }

  void draw() {
    drawGround();
    drawTraffic();
  }

  /** What never changes. */
  void drawGround() {
    if (!isOverview()) {
      sketch.fill(GRASS, 1, box.outline());
    }
    List<MapLane> lanes =
        scene.map().lanes().stream().filter(lane -> lane.bounds().meets(shown)).toList();
    boolean near = MapLane.USUAL_WIDTH * northScale >= LEAST_LANE;
    for (double[] outline : scene.map().junctions()) {
      if (near && RoadMap.Bounds.around(outline).meets(shown)) {
        sketch.fill(JUNCTION, 1, placed(outline));
      }
    }
    for (MapLane.Kind kind : List.of(MapLane.Kind.values()).reversed()) {
      int colour =
          kind == MapLane.Kind.PATH ? FOOTPATH : kind == MapLane.Kind.ROAD ? ASPHALT : JUNCTION;
      lanes.stream()
          .filter(lane -> lane.kind() == kind && (near || kind == MapLane.Kind.ROAD))
          .forEach(lane -> drawLane(lane, colour));
    }
    lanes.stream()
        .filter(lane -> scene.marked().contains(lane.id()) || scene.marked().contains(lane.edge()))
        .forEach(lane -> drawLane(lane, MARKED));
    for (int i = 0; i < lanes.size(); i++) {
      MapLane lane = lanes.get(i);
      if (lane.kind() == MapLane.Kind.ROAD
          && lane.width() * northScale >= MARKED_LANE
          && !isOverview()) {
        drawMarking(lane, i + 1 < lanes.size() && lanes.get(i + 1).edge().equals(lane.edge()));
      }
    }
  }

  private boolean isOverview() {
    return box.height() <= MapPanes.TITLE_HEIGHT;
  }

  private void drawLane(MapLane lane, int colour) {
    if (lane.width() * northScale < LEAST_LANE) {
      sketch.line(colour, LEAST_LANE, false, placed(lane.line(0)));
    } else {
      sketch.fill(colour, 1, placed(lane.outline()));
    }
  }

  /** On its left border. The dashes lie on the road, and so show how a view moves along it. */
  private void drawMarking(MapLane lane, boolean hasNeighbour) {
    double left = lane.width() / 2;
    if (!hasNeighbour || DASH * eastScale < MARKED_LANE) {
      sketch.line(Palette.PAPER, 1, false, placed(lane.line(left)));
      return;
    }
    for (double start = 0; start + DASH <= lane.length(); start += DASH_PERIOD) {
      double[] from = placed(lane.pointAt(start, left));
      if (box.grown(DASH * northScale).contains(from[0], from[1])) {
        double[] to = placed(lane.pointAt(start + DASH, left));
        sketch.line(Palette.PAPER, 1.3, false, from[0], from[1], to[0], to[1]);
      }
    }
  }

  /** The lights and the vehicles. */
  void drawTraffic() {
    for (RoadScene.Lamp lamp : scene.lamps()) {
      scene
          .map()
          .lane(lamp.light().lane())
          .filter(lane -> lane.hasDirection() && lane.bounds().meets(shown))
          .ifPresent(lane -> drawLight(lamp.light(), colour(lamp.colour()), lane));
    }
    var cars = new CarPainter(sketch, northScale);
    Box near = box.grown(2 * LAMP);
    for (RoadScene.Car car : scene.cars()) {
      double[] ends = placed(car.frontX(), car.frontY(), car.rearX(), car.rearY());
      if (near.isCrossedBy(ends)) {
        cars.add(car, ends, colour(car, scene.scale()));
      }
    }
    cars.draw();
  }

  private static int colour(RoadScene.Car car, Optional<ColourScale> scale) {
    return scale.isPresent() && Double.isFinite(car.value())
        ? scale.get().colour(car.value()) & SHADE_BITS
        : Palette.GREY;
  }

  /** The bar lies just beyond the stop line, so that nobody who waits there hides it. */
  private void drawLight(World.Light light, int colour, MapLane lane) {
    double half = Math.max(lane.width() / 2, HALF_STOP_LINE / northScale);
    double beyond = light.position() + 2 * HALF_STOP_LINE / eastScale;
    sketch.fill(
        colour,
        1,
        placed(
            Stream.of(
                    lane.pointAt(light.position(), half),
                    lane.pointAt(beyond, half),
                    lane.pointAt(beyond, -half),
                    lane.pointAt(light.position(), -half))
                .flatMapToDouble(Arrays::stream)
                .toArray()));
    if (scene.map().isStrip() && isAtKerb(lane) && !isOverview()) {
      double[] lamp =
          placed(lane.pointAt((light.position() + beyond) / 2, -half - (LAMP + 2.5) / northScale));
      sketch.fill(Palette.INK, 1, CarPainter.disc(lamp[0], lamp[1], LAMP + 1.2));
      sketch.fill(colour, 1, CarPainter.disc(lamp[0], lamp[1], LAMP));
    }
  }

  private static boolean isAtKerb(MapLane lane) {
    return lane.id().equals(lane.edge()) || lane.id().equals(lane.edge() + "_0");
  }

  private static int colour(RoadAhead.Colour light) {
    return switch (light) {
      case GREEN -> GREEN;
      case YELLOW -> Palette.AMBER;
      case RED -> Palette.RED;
      case UNKNOWN -> Palette.GREY;
    };
  }
}
