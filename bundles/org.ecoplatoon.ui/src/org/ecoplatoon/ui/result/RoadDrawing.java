package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.DrawingSurface;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Trajectory;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.chart.CarDrawing;
import org.ecoplatoon.ui.chart.GcSurface;

/** The vehicles at one instant: for each controller a lane, or a ring if the road is one. */
final class RoadDrawing {
  private static final int LANE_HEIGHT = 21;

  /** More lanes stand side by side, if the width allows. */
  private static final int USUAL_ROWS = 4;

  private static final int LEAST_LANE_WIDTH = 300;

  private static final int POST_SPACING = 20;
  private static final double USUAL_VIEW = 250;
  private static final int RING_SIZE = 92;
  private static final int SMALL_RING_SIZE = 60;
  private static final int CAR_WIDTH = 7;

  private final List<Replay> runs;
  private final List<String> labels;
  private final double longest;

  RoadDrawing(List<Replay> runs, List<String> labels) {
    this.runs = runs;
    this.labels = labels;
    longest =
        runs.stream()
            .flatMapToDouble(
                run ->
                    IntStream.iterate(
                            0,
                            k -> k < run.frames().size(),
                            k -> k + 1 + run.frames().size() / 1000)
                        .mapToDouble(k -> length(run.frames().get(k))))
            .max()
            .orElse(1);
  }

  /** Returns the height that it took. */
  int draw(GC gc, int width, int instant) {
    if (runs.isEmpty()) {
      return LANE_HEIGHT;
    }
    double labelWidth =
        12 + runs.stream().mapToInt(run -> gc.stringExtent(run.label()).x).max().orElse(0);
    return runs.getFirst().scenario().platoon().conditions().isRing()
        ? drawRings(new GcSurface(gc), width, labelWidth, instant)
        : drawLanes(gc, width, labelWidth, instant);
  }

  private static double length(Trajectory.Frame frame) {
    return DrivingConditions.VEHICLE_LENGTH
        + frame.followers().stream()
            .mapToDouble(each -> each.gap() + DrivingConditions.VEHICLE_LENGTH)
            .sum();
  }

  /** A run that collided stays at its last frame. */
  private static Trajectory.Frame frameOf(Replay run, int instant) {
    return run.frames().get(Math.min(instant, run.frames().size() - 1));
  }

  private static boolean isAutomated(Replay run, int follower) {
    return run.scenario().platoon().layout().isAutomated(follower);
  }

  private int colour(Replay run, int follower) {
    return isAutomated(run, follower) ? Palette.of(run.label(), labels) : CarDrawing.HUMAN;
  }

  private void drawGuardMark(DrawingSurface surface, Replay run, double x, double y) {
    surface.fill(Palette.of(run.label(), labels), 1, x, y - 5, x + 5, y + 4, x - 5, y + 4);
  }

  private int drawLanes(GC gc, int width, double labelWidth, int instant) {
    int columns =
        Math.clamp(Math.ceilDiv(runs.size(), USUAL_ROWS), 1, Math.max(1, width / LEAST_LANE_WIDTH));
    int rows = Math.ceilDiv(runs.size(), columns);
    double columnWidth = (double) width / columns;
    double indent = Math.min(columnWidth / 2, labelWidth);
    double roadWidth = columnWidth - indent - (columns > 1 ? 28 : 6);
    double present =
        runs.stream().mapToDouble(run -> length(frameOf(run, instant))).max().orElse(1);
    // The scale stays fixed, unless a platoon grows so long that its cars would always be specks.
    double metres = Math.max(present, Math.min(longest, USUAL_VIEW));
    double scale =
        Math.min(roadWidth / metres, 1.9 * LANE_HEIGHT / DrivingConditions.VEHICLE_LENGTH);
    for (int lane = 0; lane < runs.size(); lane++) {
      double left = lane / rows * columnWidth;
      int ground = (lane % rows + 1) * LANE_HEIGHT;
      new GcSurface(gc).text(runs.get(lane).label(), left + 2, ground - 9, 0);
      drawLane(
          gc,
          runs.get(lane),
          instant,
          new AxisRange(left + indent, left + indent + roadWidth),
          ground,
          scale);
    }
    return rows * LANE_HEIGHT + 2;
  }

  /** {@code road} is in pixels, and {@code scale} in pixels for each metre. */
  private void drawLane(GC gc, Replay run, int instant, AxisRange road, int ground, double scale) {
    var surface = new GcSurface(gc);
    Trajectory.Frame frame = frameOf(run, instant);
    surface.line(Palette.GREY, 1, false, road.lower(), ground, road.upper(), ground);
    // Roadside posts show the motion, since the view follows the leader.
    double spacing = POST_SPACING * Math.ceil(1 / scale);
    for (double x = road.upper() - frame.leaderPosition() % spacing * scale;
        x > road.lower();
        x -= spacing * scale) {
      surface.line(Palette.GREY, 1, false, x, ground, x, ground - 4);
    }
    double carLength = DrivingConditions.VEHICLE_LENGTH * scale;
    double rear = road.upper() - carLength;
    drawCar(gc, rear, ground, carLength, CarDrawing.LEADER, false);
    for (int i = 0; i < frame.followers().size(); i++) {
      Trajectory.Motion motion = frame.followers().get(i);
      rear -= motion.gap() * scale + carLength;
      drawCar(gc, rear, ground, carLength, colour(run, i), isAutomated(run, i));
      if (motion.guarded()) {
        drawGuardMark(surface, run, rear - 7, ground - 9);
      }
    }
  }

  /** One too small for its shape is a block, which still shows its colour. */
  private static void drawCar(
      GC gc, double rear, int ground, double length, int colour, boolean automated) {
    if (length < 2 * CAR_WIDTH) {
      new GcSurface(gc)
          .fillBox(colour, rear, ground - CAR_WIDTH, rear + Math.max(2, length), ground);
    } else {
      CarDrawing.draw(gc, rear, ground, length, colour, automated);
    }
  }

  private int drawRings(DrawingSurface surface, int width, double labelWidth, int instant) {
    boolean roomy = runs.size() * (RING_SIZE + labelWidth + CAR_WIDTH) <= width;
    int size = roomy ? RING_SIZE : SMALL_RING_SIZE;
    double cell = size + labelWidth + CAR_WIDTH;
    int columns = Math.clamp((int) (width / cell), 1, runs.size());
    for (int i = 0; i < runs.size(); i++) {
      double left = i % columns * (double) width / columns;
      double y = (i / columns + 0.5) * size;
      drawRing(surface, runs.get(i), instant, left + size / 2.0, y, size / 2.0 - CAR_WIDTH);
      surface.text(runs.get(i).label(), left + size + 2, y, 0);
    }
    return Math.ceilDiv(runs.size(), columns) * size;
  }

  /** Clockwise, from the top. The first car follows the last, so there is no leader to draw. */
  private void drawRing(
      DrawingSurface surface, Replay run, int instant, double x, double y, double radius) {
    double radiansPerMetre = 2 * Math.PI / run.scenario().platoon().conditions().ringLength();
    surface.line(Palette.GRID, 2, false, arc(x, y, radius, 0, 2 * Math.PI, 48));
    Trajectory.Frame frame = frameOf(run, instant);
    double position = frame.leaderPosition();
    for (int i = 0; i < frame.followers().size(); i++) {
      Trajectory.Motion motion = frame.followers().get(i);
      position -= DrivingConditions.VEHICLE_LENGTH + motion.gap();
      double front = position * radiansPerMetre;
      double rear =
          front - Math.max(DrivingConditions.VEHICLE_LENGTH * radiansPerMetre, 1.5 / radius);
      surface.line(
          isAutomated(run, i) ? colour(run, i) : Palette.GREY,
          CAR_WIDTH + (isAutomated(run, i) ? 4 : 0),
          false,
          arc(x, y, radius, rear, front, 1 + (int) (4 * (front - rear))));
      if (motion.guarded()) {
        double inside = radius - 2 * CAR_WIDTH;
        drawGuardMark(surface, run, x + inside * Math.sin(front), y - inside * Math.cos(front));
      }
    }
  }

  private static double[] arc(
      double x, double y, double radius, double from, double to, int pieces) {
    double[] points = new double[2 * pieces + 2];
    for (int i = 0; i <= pieces; i++) {
      double angle = from + (to - from) * i / pieces;
      points[2 * i] = x + radius * Math.sin(angle);
      points[2 * i + 1] = y - radius * Math.cos(angle);
    }
    return points;
  }
}
