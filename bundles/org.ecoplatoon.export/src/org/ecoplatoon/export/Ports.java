package org.ecoplatoon.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonLayout;

/**
 * The controller's real numbers, under the names that run.csv and the FMU have for them.
 *
 * @param measured the inputs that every controller has
 */
record Ports(List<Port> measured, List<Port> preview, List<Port> outputs) {
  static final String SPEED = "m/s";
  static final String LENGTH = "m";
  static final String ACCELERATION = "m/s2";

  /** {@code field} is its name in the C structure. */
  record Port(String name, String field, String unit, String description) {}

  static Ports of(TrainedController trained) {
    PlatoonLayout layout = trained.layout();
    IntFunction<String> follower = trained.vehicles()::get;
    IntFunction<String> cav = index -> follower.apply(layout.followerOf(index));
    int followers = layout.followers();
    int cavs = layout.cavs();
    double period = trained.period().seconds();
    String span =
        trained.period().steps() == 1 ? "step" : Decimals.format(period) + " s, on average";
    List<Port> measured = new ArrayList<>();
    measured.add(
        new Port(
            "leader_speed",
            "leader_speed",
            SPEED,
            "Speed of the vehicle ahead of " + follower.apply(0)));
    measured.addAll(array("speed", followers, SPEED, i -> "Speed of " + follower.apply(i)));
    measured.addAll(
        array(
            "gap",
            followers,
            LENGTH,
            i -> "Gap ahead of " + follower.apply(i) + ", from bumper to bumper"));
    measured.addAll(
        array(
            "acceleration",
            cavs,
            ACCELERATION,
            i -> "What " + cav.apply(i) + " really did in the last " + span));
    List<Port> outputs = new ArrayList<>();
    outputs.addAll(
        array(
            "command", cavs, ACCELERATION, i -> "Acceleration for " + cav.apply(i) + " to apply"));
    outputs.addAll(
        array(
            "unguarded",
            cavs,
            ACCELERATION,
            i -> "Command to " + cav.apply(i) + " before the guard"));
    List<Port> preview =
        array(
            "preview",
            trained.parameters().preview(),
            SPEED,
            i -> "Expected speed of the leader in " + Decimals.format((i + 1) * period, 3) + " s");
    return new Ports(measured, preview, outputs);
  }

  private static List<Port> array(
      String name, int length, String unit, IntFunction<String> description) {
    return IntStream.range(0, length)
        .mapToObj(i -> new Port(name + (i + 1), name + "[" + i + "]", unit, description.apply(i)))
        .toList();
  }

  List<Port> inputs() {
    return Stream.concat(measured.stream(), preview.stream()).toList();
  }
}
