package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.api.RoadAhead.Colour;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.LightRecord.Phase;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Track;

/**
 * What a time-space diagram shows beside its lines: lights, CAVs, trucks, cut-ins and cut-outs.
 *
 * @param laneStarts the lanes whose lights it shows, as in {@link Corridor#starts}
 */
record RoadMarks(RunRecord record, List<Way> ways, Map<String, Double> laneStarts) {
  /** In s. A line may have only one point in each second. */
  private static final double MOST_LATER = 1;

  /** Among more lines than this, a rim on every one would only darken the diagram. */
  private static final int FEW = 12;

  /** For the rim of trucks among cars. No speed, light or other mark has such a colour. */
  private static final int TAN = 0xb5835a;

  /** Then the title says so, and no line has a rim. */
  boolean areAllCavs() {
    return ways.size() > FEW && ways.stream().allMatch(way -> way.track().isAutomated());
  }

  List<Series> all() {
    List<Series> marks = new ArrayList<>();
    marks.add(phases("red light", Colour.RED, Palette.RED));
    marks.add(phases("yellow light", Colour.YELLOW, Palette.AMBER));
    boolean rims = !areAllCavs();
    for (Way way : ways) {
      if (rims && way.track().isAutomated()) {
        marks.add(mark("CAV", Palette.INK, Series.Style.RIM, way, 0));
      }
    }
    for (Way way : ways) {
      cutIns(way)
          .forEach(at -> marks.add(mark("cut-in", Palette.MAGENTA, Series.Style.JOINS, way, at)));
    }
    for (Way way : ways) {
      if (way.cutsOut()) {
        int last = way.instants().length - 1;
        marks.add(mark("cut-out", Palette.MAGENTA, Series.Style.LEAVES, way, last));
      }
    }
    if (!laneStarts.isEmpty() && !ways.stream().allMatch(way -> isTruck(way.track()))) {
      ways.stream()
          .filter(way -> isTruck(way.track()))
          .forEach(way -> marks.add(mark("truck", TAN, Series.Style.RIM, way, 0)));
    }
    marks.removeIf(each -> each.x().length == 0);
    return marks;
  }

  private static boolean isTruck(Track track) {
    return new RoadScene.Look("", track.type().length(), false).isTruck();
  }

  private Series phases(String name, Colour shown, int colour) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder places = DoubleStream.builder();
    for (Phase phase : record.lights().phases()) {
      if (phase.colour() == shown && laneStarts.containsKey(phase.light().lane())) {
        double place = laneStarts.get(phase.light().lane()) + phase.light().position();
        times.add(phase.start()).add(phase.end());
        places.add(place).add(place);
      }
    }
    return Series.of(
        name, colour, Series.Style.PHASES, times.build().toArray(), places.build().toArray());
  }

  /** The first point of the way at or after each, unless that one took place in another lane. */
  private IntStream cutIns(Way way) {
    int[] instants = way.instants();
    return way.track()
        .cutIns()
        .flatMap(
            instant -> {
              int found = Arrays.binarySearch(instants, instant);
              int point = found >= 0 ? found : -found - 1;
              return point < instants.length && record.time(instants[point] - instant) < MOST_LATER
                  ? IntStream.of(point)
                  : IntStream.empty();
            })
        .distinct();
  }

  private Series mark(String name, int colour, Series.Style style, Way way, int point) {
    return new Series(
        name,
        way.name(),
        colour,
        style,
        new double[] {record.time(way.instants()[point])},
        new double[] {way.positions()[point]});
  }
}
