package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.RoadScene;

/**
 * Draws vehicles from above. A CAV has a dark rim, as in a time-space diagram, and a truck a cab.
 * Shapes of one colour follow each other, which lets a screen draw them at once.
 */
final class CarPainter {

  /** In units of the sketch, as are the next. A smaller vehicle is drawn larger than it is. */
  private static final double LEAST_LENGTH = 3;

  private static final double LEAST_WIDTH = 2.4;

  /** On a widened road, no vehicle is wider than this or than half its length. */
  private static final double SQUAT_WIDTH = 6;

  /** A shorter one is a plain block. */
  private static final double DETAILED_LENGTH = 9;

  private static final double CAV_RIM = 1.7;
  private static final double HUMAN_RIM = 0.5;
  private static final double HALO = 4.5;

  /** In m. */
  private static final double CAB = 2.4;

  private static final int DISC_CORNERS = 16;
  private static final double SAMPLE_SCALE = 3.8;

  private final Sketch sketch;
  private final double widthScale;
  private final List<Body> bodies = new ArrayList<>();

  /** From its front, with the unit vector that points back along it. */
  private record Body(
      RoadScene.Look look,
      boolean chosen,
      int colour,
      double x,
      double y,
      double backX,
      double backY,
      double length,
      double width) {

    /** Takes pairs of a distance from its front and one to its side. */
    double[] placed(double... pairs) {
      for (int i = 0; i < pairs.length; i += 2) {
        double back = pairs[i];
        pairs[i] = x + back * backX - pairs[i + 1] * backY;
        pairs[i + 1] = y + back * backY + pairs[i + 1] * backX;
      }
      return pairs;
    }

    double[] band(double from, double to, double half) {
      return placed(from, -half, to, -half, to, half, from, half);
    }

    boolean isDetailed() {
      return length >= DETAILED_LENGTH;
    }

    double[] outline(double rim) {
      double half = width / 2 + rim;
      if (!isDetailed()) {
        return band(-rim, length + rim, half);
      }
      double nose = Math.min(width, length / 2) * (look.isTruck() ? 0.12 : 0.3);
      double end = length + rim;
      return placed(
          -rim,
          nose - half,
          nose - rim,
          -half,
          end,
          -half,
          end,
          half,
          nose - rim,
          half,
          -rim,
          half - nose);
    }
  }

  /** {@code widthScale} is in units of the sketch for each metre. */
  CarPainter(Sketch sketch, double widthScale) {
    this.sketch = sketch;
    this.widthScale = widthScale;
  }

  static void drawSample(Sketch sketch, RoadScene.Mark mark, double x, double y) {
    boolean truck = mark == RoadScene.Mark.TRUCK;
    var look = new RoadScene.Look("", truck ? 10 : 5, mark == RoadScene.Mark.CAV);
    double half = truck ? 11 : 7;
    var painter = new CarPainter(sketch, SAMPLE_SCALE);
    painter.add(
        new RoadScene.Car("", 0, 0, 0, 0, look, 0, mark == RoadScene.Mark.CHOSEN),
        new double[] {x + half, y, x - half, y},
        Palette.ramp(0.75));
    painter.draw();
  }

  /** {@code ends} are its front and its rear in the sketch. */
  void add(RoadScene.Car car, double[] ends, int colour) {
    double east = ends[2] - ends[0];
    double down = ends[3] - ends[1];
    double length = Math.sqrt(east * east + down * down);
    bodies.add(
        new Body(
            car.look(),
            car.chosen(),
            colour,
            ends[0],
            ends[1],
            length > 0 ? east / length : -1,
            length > 0 ? down / length : 0,
            Math.max(LEAST_LENGTH, length),
            Math.clamp(
                car.look().width() * widthScale, LEAST_WIDTH, Math.max(SQUAT_WIDTH, length / 2))));
  }

  void draw() {
    for (Body body : bodies) {
      if (body.chosen()) {
        sketch.fill(
            Palette.MAGENTA, 1, body.band(-HALO, body.length() + HALO, body.width() / 2 + HALO));
        double inner = HALO - 1.6;
        sketch.fill(
            Palette.PAPER, 1, body.band(-inner, body.length() + inner, body.width() / 2 + inner));
      }
    }
    for (Body body : bodies) {
      if (body.look().automated()) {
        sketch.fill(Sketch.BLACK, 1, body.outline(body.isDetailed() ? CAV_RIM : CAV_RIM / 2));
      } else if (body.isDetailed()) {
        sketch.fill(Sketch.BLACK, 1, body.outline(HUMAN_RIM));
      }
    }
    bodies.sort(Comparator.comparingInt(Body::colour));
    bodies.forEach(body -> sketch.fill(body.colour(), 1, body.outline(0)));
    bodies.stream().filter(Body::isDetailed).forEach(this::drawDetails);
  }

  /** A truck's cab stands apart, and a CAV has a sensor on its roof. */
  private void drawDetails(Body body) {
    if (body.look().isTruck()) {
      double cab = CAB / body.look().length() * body.length();
      sketch.fill(Palette.PAPER, 1, body.band(cab, cab + Math.max(1, cab / 6), body.width() / 2));
    }
    if (body.look().automated()) {
      double[] roof = body.placed(0.55 * body.length(), 0);
      sketch.fill(
          Palette.PAPER, 1, disc(roof[0], roof[1], 0.22 * Math.min(body.width(), body.length())));
    }
  }

  static double[] disc(double x, double y, double radius) {
    double[] points = new double[2 * DISC_CORNERS];
    for (int i = 0; i < DISC_CORNERS; i++) {
      double angle = 2 * Math.PI * i / DISC_CORNERS;
      points[2 * i] = x + radius * StrictMath.cos(angle);
      points[2 * i + 1] = y + radius * StrictMath.sin(angle);
    }
    return points;
  }
}
