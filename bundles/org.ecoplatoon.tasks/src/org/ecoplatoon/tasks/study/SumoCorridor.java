package org.ecoplatoon.tasks.study;

import static org.ecoplatoon.tasks.Option.Trait.LIST;
import static org.ecoplatoon.tasks.study.SumoRoad.edge;
import static org.ecoplatoon.tasks.study.SumoRoad.element;
import static org.ecoplatoon.tasks.study.SumoRoad.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;

/** A straight street with lights that run on fixed times. */
public record SumoCorridor() implements SumoRoad {
  private static final int USUAL_LIGHTS = 3;

  /** The least between two lights, or a light and an end of the road, in m. */
  private static final double LEAST_STRETCH = 50;

  private static final double SHORTEST_YELLOW = 3;

  private static final Option LANES =
      Option.of("--lanes N", "Lanes", "All in one direction.").whole(2, 1, 6);
  private static final Option LENGTH =
      Option.of("--length M", "Length", "Of the whole street.").number(1600, 200, 20_000, "m");
  private static final Option LIMIT =
      Option.of("--speed-limit SPEED", "Speed limit", "13.89 m/s is 50 km/h.")
          .number(13.89, 5, 30, "m/s");
  private static final Option LIGHTS =
      Option.of("--lights M", "Lights at", "From the start.")
          .number(400, 0, 20_000, "m")
          .byDefault("3, evenly")
          .is(LIST);
  private static final Option CYCLE =
      Option.of("--cycle S", "Cycle", "One for all lights, or one for each.")
          .number(60, 15, 600, "s")
          .is(LIST);
  private static final Option GREEN =
      Option.of("--green S", "Green", "One for all lights, or one for each.")
          .number(30, 5, 600, "s")
          .is(LIST);
  private static final Option OFFSET =
      Option.of("--offset S", "Offset", "When each light turns green.")
          .number(0, 0, 600, "s")
          .is(LIST);
  private static final Option FLOW =
      Option.of("--flow N", "Flow", "Vehicles an hour on all lanes.")
          .number(800, 10, 12_000, "1/h");

  @Override
  public String name() {
    return "corridor";
  }

  @Override
  public List<Option> options() {
    return List.of(LANES, LENGTH, LIMIT, LIGHTS, CYCLE, GREEN, OFFSET, FLOW);
  }

  @Override
  public Map.Entry<String, String> range() {
    return Map.entry("signalRange", "300");
  }

  @Override
  public Layout layout(Answers answers) {
    int lanes = answers.whole(LANES);
    double length = answers.number(LENGTH);
    double limit = answers.number(LIMIT);
    double yellow = Math.max(SHORTEST_YELLOW, Math.ceil(limit / (2 * BRAKING)));
    List<Double> places = places(answers, length);
    if (places.getFirst() < SumoRoad.leastEntry(limit)) {
      throw new InputException(
          "At this ",
          LIMIT.mention(),
          ", vehicles need "
              + Decimals.format(SumoRoad.leastEntry(limit))
              + " m to enter before the first light. Move it with ",
          LIGHTS.mention(),
          ", or raise ",
          LENGTH.mention(),
          ".");
    }
    List<String> nodes = new ArrayList<>(List.of(node("start", 0, 0), node("end", length, 0)));
    List<String> programs = new ArrayList<>();
    List<String> stops = new ArrayList<>(List.of("start"));
    double waits = 0;
    for (int i = 0; i < places.size(); i++) {
      String id = "light" + (i + 1);
      double cycle = ofLight(answers, CYCLE, i, places.size());
      double green = ofLight(answers, GREEN, i, places.size());
      double red = Math.rint(1e6 * (cycle - green - yellow)) / 1e6;
      if (red <= 0) {
        throw new InputException(
            "Light " + (i + 1) + " would never be red, since its yellow takes ",
            Decimals.format(yellow) + " s. Shorten ",
            GREEN.mention(),
            ", or lengthen ",
            CYCLE.mention(),
            ".");
      }
      double offset = ofLight(answers, OFFSET, i, places.size());
      nodes.add(element("node", "id", id, "x", places.get(i), "y", 0, "type", "traffic_light"));
      programs.add(
          element("tlLogic", "id", id, "type", "static", "programID", 0, "offset", offset)
                  .replace("/>", ">")
              + element("phase", "duration", green, "state", "G".repeat(lanes))
              + element("phase", "duration", yellow, "state", "y".repeat(lanes))
              + element("phase", "duration", red, "state", "r".repeat(lanes))
              + "</tlLogic>");
      stops.add(id);
      waits += cycle;
    }
    stops.add("end");
    List<String> route = IntStream.range(1, stops.size()).mapToObj(i -> "street" + i).toList();
    List<String> edges =
        IntStream.range(0, route.size())
            .mapToObj(i -> edge(route.get(i), stops.get(i), stops.get(i + 1), lanes, limit))
            .toList();
    return new Layout(
        Map.of(PlainFile.NODES, nodes, PlainFile.EDGES, edges, PlainFile.LIGHTS, programs),
        List.of(new Stream("through", route, answers.number(FLOW))),
        length / limit + waits,
        Wording.count(lanes, "lane")
            + " of "
            + Decimals.format(length)
            + " m, with "
            + (places.size() == 1 ? "a light at " : "lights at ")
            + Wording.list(places.stream().map(Decimals::format).toList())
            + " m");
  }

  private static List<Double> places(Answers answers, double length) {
    List<Double> places =
        answers.has(LIGHTS)
            ? answers.texts(LIGHTS).stream().map(Double::valueOf).toList()
            : StudyDraft.evenly(USUAL_LIGHTS, length);
    for (int i = 0; i <= places.size(); i++) {
      double from = i == 0 ? 0 : places.get(i - 1);
      double to = i == places.size() ? length : places.get(i);
      if (to - from < LEAST_STRETCH) {
        throw new InputException(
            LIGHTS.mention(),
            " must rise, and keep " + Decimals.format(LEAST_STRETCH),
            " m from each other and from the ends of the street, at 0 and ",
            Decimals.format(length) + " m. Move the light at ",
            Decimals.format(i == places.size() ? from : to) + " m.");
      }
    }
    return places;
  }

  private static double ofLight(Answers answers, Option option, int light, int lights) {
    List<String> values = answers.texts(option);
    if (values.size() <= 1) {
      return answers.number(option);
    }
    if (values.size() != lights) {
      throw new InputException(
          option.mention(),
          " has " + values.size() + " values for " + Wording.count(lights, "light"),
          ". Give one for all, or one for each.");
    }
    return Double.parseDouble(values.get(light));
  }
}
