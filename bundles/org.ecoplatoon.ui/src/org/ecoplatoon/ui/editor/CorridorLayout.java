package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ecoplatoon.model.RoadSteps;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.LimitSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyElement;

/**
 * Where a road's parts stand in its diagram, in pixels. The road runs to the right, with its signs
 * above it. Below it, time runs down through each light's phases.
 *
 * @param metres how far the diagram reaches, which is beyond the road's end
 * @param seconds how long it lasts
 */
record CorridorLayout(RoadSpec road, int width, int height, double metres, double seconds) {
  static final int LEFT = 44;
  static final int SIGN_Y = 16;
  static final int SIGN_RADIUS = 13;
  static final int ROAD_TOP = 33;
  static final int ROAD_BOTTOM = 47;
  static final int TIME_TOP = 66;

  private static final int RIGHT = 8;
  private static final int RULER = 20;
  private static final int REACH = 10;
  private static final int REACH_OF_GREEN = 4;
  private static final double BEYOND_THE_END = 1.1;

  /** In s. Only a study with an error has a shorter cycle. */
  private static final double LEAST_CYCLE = 5;

  /** A part that is held, and the attribute that moving it up or down changes, if there is one. */
  record Grip(StudyElement part, String across, String upright) {
    static Grip of(StudyElement part) {
      return switch (part) {
        case LightSpec light -> new Grip(light, RoadSteps.POSITION, RoadSteps.OFFSET);
        case LimitSpec limit -> new Grip(limit, RoadSteps.POSITION, "speed");
        default -> new Grip(part, RoadSteps.LENGTH, "");
      };
    }

    static Grip ofFirstLimit(RoadSpec road) {
      return new Grip(road, "", "speedLimit");
    }

    static Grip ofGreen(StudyElement light) {
      return new Grip(light, "", RoadSteps.GREEN);
    }

    /** In m. */
    double place() {
      return part instanceof RoadSpec && across.isEmpty()
          ? 0
          : RoadSteps.valueOf(part, of(part).across);
    }

    boolean isSign() {
      return !upright.isEmpty() && !(part instanceof LightSpec);
    }
  }

  /** With two cycles of the slowest light. */
  static CorridorLayout of(RoadSpec road, int width, int height) {
    double reach = Math.max(road.getLength(), new RoadSteps(road).farthest());
    double cycle = road.getLights().stream().mapToDouble(CorridorLayout::cycleOf).max().orElse(60);
    return new CorridorLayout(road, width, height, BEYOND_THE_END * Math.max(1, reach), 2 * cycle);
  }

  private static double cycleOf(LightSpec light) {
    return Math.max(LEAST_CYCLE, light.getCycle());
  }

  /** At the same scale, unless the road has outgrown it. */
  CorridorLayout holdingTheEnd() {
    return new CorridorLayout(road, width, height, Math.max(metres, road.getLength()), seconds);
  }

  int right() {
    return Math.max(LEFT + 1, width - RIGHT);
  }

  int bottom() {
    return Math.max(TIME_TOP + 1, height - RULER);
  }

  double x(double position) {
    return LEFT + position / metres * (right() - LEFT);
  }

  double y(double time) {
    return TIME_TOP + time / seconds * (bottom() - TIME_TOP);
  }

  double positionAt(double x) {
    return (x - LEFT) * metres / (right() - LEFT);
  }

  double timeAt(double y) {
    return (y - TIME_TOP) * seconds / (bottom() - TIME_TOP);
  }

  /** In s, the starts of its greens, from the last one before the diagram begins. */
  DoubleStream greens(LightSpec light) {
    double cycle = cycleOf(light);
    double first = light.getOffset() - cycle * Math.ceil(light.getOffset() / cycle);
    return DoubleStream.iterate(first, start -> start < seconds, start -> start + cycle)
        .limit(bottom());
  }

  /** All that can be chosen, from the start of the road to its end. */
  List<Grip> grips() {
    List<Grip> all = new ArrayList<>(List.of(Grip.ofFirstLimit(road), Grip.of(road)));
    Stream.concat(road.getLights().stream(), road.getLimits().stream())
        .map(Grip::of)
        .forEach(all::add);
    all.sort(Comparator.comparingDouble(Grip::place));
    return all;
  }

  Optional<Grip> gripAt(int x, int y) {
    boolean amongSigns = y < ROAD_TOP - 2;
    return grips().stream()
        .filter(grip -> grip.isSign() == amongSigns)
        .filter(grip -> Math.abs(x(grip.place()) - x) <= (amongSigns ? SIGN_RADIUS : REACH))
        .min(Comparator.comparingDouble(grip -> Math.abs(x(grip.place()) - x)))
        .map(grip -> isAtEndOfGreen(grip.part(), y) ? Grip.ofGreen(grip.part()) : grip);
  }

  private boolean isAtEndOfGreen(StudyElement part, int y) {
    return y >= TIME_TOP
        && part instanceof LightSpec light
        && greens(light)
            .anyMatch(start -> Math.abs(y(start + light.getGreen()) - y) <= REACH_OF_GREEN);
  }
}
