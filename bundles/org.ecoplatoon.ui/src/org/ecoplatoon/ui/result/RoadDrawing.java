package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.run.Vehicles;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.chart.CarDrawing;
import org.ecoplatoon.ui.chart.FleetKey;
import org.ecoplatoon.ui.chart.GcSurface;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.VehicleLook;
import org.ecoplatoon.ui.widgets.Widgets;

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

  /** In m. The vehicles of a longer platoon are specks, so only their speeds can tell anything. */
  private static final double LONG_PLATOON = 2000;

  private static final int SPECK_HEIGHT = 11;

  /** In pixels: how far a click may miss. */
  private static final int REACH = 2;

  private final List<Replay> runs;
  private final List<String> labels;
  private final String chosen;
  private final ColourScale speeds;
  private final double longest;
  private final double tallest;

  /** The types of the followers at the start, which all runs of a case share. */
  private final List<VehicleLook> looks;

  private final FleetKey key;

  private final List<Drawn> drawn = new ArrayList<>();

  /** A follower as it was last drawn in a lane, in pixels. */
  private record Drawn(String id, VehicleLook look, double rear, double front, int ground) {
    double distance(int x) {
      return Math.abs(x - Math.clamp(x, rear, front));
    }
  }

  /** It leaves out runs without a leader, which a map shows. */
  RoadDrawing(List<Replay> all, List<String> labels, String chosen, ColourScale speeds) {
    runs = all.stream().filter(run -> run.record().pacemaker().isPresent()).toList();
    this.labels = labels;
    this.chosen = chosen;
    this.speeds = speeds;
    looks =
        runs.stream()
            .limit(1)
            .flatMap(run -> Vehicles.followers(run.scenario()).stream())
            .map(VehicleLook::of)
            .toList();
    key = new FleetKey(looks);
    tallest =
        looks.stream()
            .distinct()
            .mapToDouble(VehicleLook::height)
            .reduce(VehicleLook.USUAL.height(), Math::max);
    longest =
        runs.stream()
            .flatMapToDouble(
                run ->
                    IntStream.iterate(
                            0,
                            k -> k < run.record().instants(),
                            k -> k + 1 + run.record().instants() / 1000)
                        .mapToDouble(k -> length(run, k)))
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
    drawn.clear();
    boolean isRing = runs.getFirst().scenario().platoon().conditions().isRing();
    int height =
        isRing
            ? drawRings(new GcSurface(gc), width, labelWidth, instant)
            : drawLanes(gc, width, labelWidth, instant);
    return height + (isLong() && !isRing ? 0 : key.draw(gc, 2, height, width - 4));
  }

  /** The name and type of the follower that was last drawn there; empty if there is none. */
  String describe(int x, int y) {
    return at(x, y).map(each -> each.look().describing(each.id())).orElse("");
  }

  /** Likewise its id. */
  Optional<String> vehicleAt(int x, int y) {
    return at(x, y).map(Drawn::id);
  }

  private Optional<Drawn> at(int x, int y) {
    return drawn.stream()
        .filter(
            each ->
                y <= each.ground() && y > each.ground() - LANE_HEIGHT && each.distance(x) <= REACH)
        .min(Comparator.comparingDouble(each -> each.distance(x)));
  }

  /** From the leader's front to the last follower's rear. */
  private static double length(Replay run, int instant) {
    double front = leader(run).position(instant);
    return run.record().tracks().stream()
        .filter(track -> track.isOnRoad(instant))
        .mapToDouble(track -> front - track.position(instant) + track.length())
        .max()
        .orElse(1);
  }

  private boolean isLong() {
    return longest > LONG_PLATOON;
  }

  private static Track leader(Replay run) {
    return run.record().pacemaker().orElseThrow();
  }

  /** A run that collided stays at its last instant. */
  private static int within(Replay run, int instant) {
    return Math.min(instant, run.record().instants() - 1);
  }

  private int colour(Replay run, Track track) {
    return track.isAutomated()
        ? Palette.of(run.label(), labels)
        : track.first() > 0 ? Palette.MAGENTA : CarDrawing.HUMAN;
  }

  private void drawGuardMark(GcSurface surface, Replay run, double x, double y) {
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
        runs.stream().mapToDouble(run -> length(run, within(run, instant))).max().orElse(1);
    // The scale stays fixed, unless a platoon grows so long that its cars would always be specks.
    double metres = Math.max(present, Math.min(longest, USUAL_VIEW));

    double scale =
        Math.min(roadWidth / metres, (LANE_HEIGHT - 2) / (tallest + CarDrawing.SENSOR_HEIGHT));
    int top = isLong() ? LegendBar.ROW_HEIGHT : 0;
    if (isLong()) {
      LegendBar.drawScale(speeds, new GcSurface(gc), width);
    }
    for (int lane = 0; lane < runs.size(); lane++) {
      double left = lane / rows * columnWidth;
      int ground = top + (lane % rows + 1) * LANE_HEIGHT;
      new GcSurface(gc).text(runs.get(lane).label(), left + 2, ground - 9, 0);
      drawLane(
          gc,
          runs.get(lane),
          instant,
          new AxisRange(left + indent, left + indent + roadWidth),
          ground,
          scale);
    }
    return top + rows * LANE_HEIGHT + 2;
  }

  /** {@code road} is in pixels, and {@code scale} in pixels for each metre. */
  private void drawLane(GC gc, Replay run, int instant, AxisRange road, int ground, double scale) {
    var surface = new GcSurface(gc);
    int now = within(run, instant);
    double front = leader(run).position(now);
    surface.line(Palette.GREY, 1, false, road.lower(), ground, road.upper(), ground);
    // Roadside posts show the motion, since the view follows the leader.
    double spacing = POST_SPACING * Math.ceil(1 / scale);
    for (double x = road.upper() - front % spacing * scale;
        x > road.lower();
        x -= spacing * scale) {
      surface.line(Palette.GREY, 1, false, x, ground, x, ground - 4);
    }
    var cars = new CarDrawing(gc, scale);
    cars.draw(
        VehicleLook.USUAL,
        road.upper() - leader(run).length() * scale,
        ground,
        CarDrawing.LEADER,
        false);
    List<Track> tracks = run.record().tracks();
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      if (!track.isOnRoad(now)) {
        continue;
      }
      VehicleLook look = i < looks.size() ? looks.get(i) : VehicleLook.of(track);
      double rear = road.upper() - (front - track.position(now) + track.length()) * scale;
      var place = new Drawn(track.id(), look, rear, rear + track.length() * scale, ground);
      drawn.add(place);
      if (isLong()) {
        drawSpeck(gc, run, track, now, place, Math.min(track.gap(now) * scale, SPECK_HEIGHT));
      } else {
        cars.draw(look, rear, ground, colour(run, track), track.isAutomated());
        key.mark(cars, look, rear, ground);
      }
      if (track.id().equals(chosen)) {
        surface.line(
            Palette.MAGENTA,
            1.5,
            false,
            rear - 3,
            ground,
            rear - 3,
            ground - LANE_HEIGHT + 3,
            place.front() + 3,
            ground - LANE_HEIGHT + 3,
            place.front() + 3,
            ground);
      }
      if (track.wasGuarded(now)) {
        drawGuardMark(surface, run, rear - 7, ground - 9);
      }
    }
  }

  /** In the colour of its speed, and up to the vehicle ahead. A CAV has a tick above it. */
  private void drawSpeck(GC gc, Replay run, Track track, int now, Drawn place, double gap) {
    int left = (int) place.rear();
    gc.setBackground(Widgets.colour(speeds.colour(track.speed(now))));
    gc.fillRectangle(
        left,
        place.ground() - SPECK_HEIGHT,
        Math.max(1, (int) (place.front() + gap) - left + 1),
        SPECK_HEIGHT);
    if (track.isAutomated()) {
      gc.setBackground(Widgets.colour(colour(run, track)));
      gc.fillRectangle(left, place.ground() - SPECK_HEIGHT - 4, 1, 3);
    }
  }

  private int drawRings(GcSurface surface, int width, double labelWidth, int instant) {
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
      GcSurface surface, Replay run, int instant, double x, double y, double radius) {
    double radiansPerMetre = 2 * Math.PI / run.scenario().platoon().conditions().ringLength();
    surface.line(Palette.GRID, 2, false, arc(x, y, radius, 0, 2 * Math.PI, 48));
    int now = within(run, instant);
    for (int i = 0; i < looks.size(); i++) {
      Track track = run.record().tracks().get(i);
      double front = track.position(now) * radiansPerMetre;
      double rear = front - Math.max(track.length() * radiansPerMetre, 1.5 / radius);
      surface.line(
          track.isAutomated()
              ? colour(run, track)
              : key.colourOf(looks.get(i)).orElse(Palette.GREY),
          CAR_WIDTH + (track.isAutomated() ? 4 : 0),
          false,
          arc(x, y, radius, rear, front, 1 + (int) (4 * (front - rear))));
      if (track.wasGuarded(now)) {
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
