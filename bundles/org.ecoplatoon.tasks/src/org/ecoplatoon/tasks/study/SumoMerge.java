package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.study.SumoRoad.edge;
import static org.ecoplatoon.tasks.study.SumoRoad.element;
import static org.ecoplatoon.tasks.study.SumoRoad.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;

/** A main road and an on-ramp, whose lane runs beside the road and then ends. */
public record SumoMerge() implements SumoRoad {
  private static final Option LANES =
      Option.of("--lanes N", "Lanes", "Of the main road.").whole(2, 1, 6);
  private static final Option BEFORE =
      Option.of("--before M", "Length before", "Of the main road, up to the ramp.")
          .number(800, 200, 20_000, "m");
  private static final Option BESIDE =
      Option.of("--merge-length M", "Merging lane", "How far the ramp's lane runs beside the road.")
          .number(200, 50, 2000, "m");
  private static final Option AFTER =
      Option.of("--after M", "Length after", "Of the main road, from the end of that lane.")
          .number(400, 100, 20_000, "m");
  private static final Option LIMIT =
      Option.of("--speed-limit SPEED", "Speed limit", "On the main road; 25 m/s is 90 km/h.")
          .number(25, 5, 40, "m/s");
  private static final Option RAMP_LIMIT =
      Option.of("--ramp-limit SPEED", "Limit on the ramp", "Until it reaches the road.")
          .number(20, 5, 40, "m/s");
  private static final Option FLOW =
      Option.of("--flow N", "Flow", "Vehicles an hour on all lanes of the main road.")
          .number(2000, 10, 12_000, "1/h");
  private static final Option RAMP_FLOW =
      Option.of("--ramp-flow N", "Flow on the ramp", "Vehicles an hour that join.")
          .number(500, 0, 2000, "1/h");

  /**
   * The ramp starts at least this far before and beside the point where it meets the road, in m.
   */
  private static final double RAMP_RUN = 300;

  private static final double RAMP_OFFSET = 50;
  private static final double LANE_WIDTH = 3.2;

  @Override
  public String name() {
    return "merge";
  }

  @Override
  public List<Option> options() {
    return List.of(LANES, BEFORE, BESIDE, AFTER, LIMIT, RAMP_LIMIT, FLOW, RAMP_FLOW);
  }

  @Override
  public Map.Entry<String, String> range() {
    return Map.entry("trafficRange", "600");
  }

  @Override
  public Layout layout(Answers answers) {
    int lanes = answers.whole(LANES);
    double limit = answers.number(LIMIT);
    double rampLimit = answers.number(RAMP_LIMIT);
    double join = answers.number(BEFORE);
    if (join < SumoRoad.leastEntry(limit)) {
      throw new InputException(
          "At this ",
          LIMIT.mention(),
          ", vehicles need "
              + Decimals.format(SumoRoad.leastEntry(limit))
              + " m to enter before the ramp. Raise ",
          BEFORE.mention(),
          ".");
    }
    double run = Math.max(RAMP_RUN, SumoRoad.leastEntry(rampLimit));
    double drop = join + answers.number(BESIDE);
    double end = drop + answers.number(AFTER);
    // Lanes lie to the right of an edge's line, so the ramp comes in beyond those of the road.
    double side = -lanes * LANE_WIDTH;
    List<String> nodes =
        List.of(
            node("start", 0, 0),
            node("join", join, 0),
            node("drop", drop, 0),
            node("end", end, 0),
            node("entry", join - run, side - RAMP_OFFSET));
    String shape =
        String.join(
            " ",
            point(join - run, side - RAMP_OFFSET),
            point(join - RAMP_RUN / 5, side - 1),
            point(join, side));
    List<String> edges =
        List.of(
            edge("main", "start", "join", lanes, limit),
            edge("merge", "join", "drop", lanes + 1, limit)
                .replace("/>", "><lane index=\"0\" acceleration=\"true\"/></edge>"),
            edge("after", "drop", "end", lanes, limit),
            edge("ramp", "entry", "join", 1, rampLimit)
                .replace("/>", " shape=\"" + shape + "\"/>"));
    List<String> connections = new ArrayList<>(List.of(connection("ramp", 0, "merge", 0)));
    for (int lane = 0; lane < lanes; lane++) {
      connections.add(connection("main", lane, "merge", lane + 1));
      connections.add(connection("merge", lane + 1, "after", lane));
    }
    return new Layout(
        Map.of(PlainFile.NODES, nodes, PlainFile.EDGES, edges, PlainFile.CONNECTIONS, connections),
        List.of(
            new Stream("through", List.of("main", "merge", "after"), answers.number(FLOW)),
            new Stream("joining", List.of("ramp", "merge", "after"), answers.number(RAMP_FLOW))),
        end / limit + run / rampLimit,
        Wording.count(lanes, "lane")
            + " of "
            + Decimals.format(end)
            + " m, with an on-ramp at "
            + Decimals.format(join)
            + " m");
  }

  private static String point(double x, double y) {
    return Decimals.format(x, 2) + "," + Decimals.format(y, 2);
  }

  private static String connection(String from, int fromLane, String to, int toLane) {
    return element("connection", "from", from, "to", to, "fromLane", fromLane, "toLane", toLane);
  }
}
