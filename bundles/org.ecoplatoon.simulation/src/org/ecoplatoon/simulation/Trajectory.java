package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.Signal;

/** Keeps every true state of a run. */
public final class Trajectory implements StepObserver {
  /**
   * One follower at one instant; the acceleration, the flag and the grade are of the step that led
   * there.
   */
  public record Motion(
      double speed,
      double gap,
      double acceleration,
      boolean guarded,
      double grade,
      double height) {}

  /** The platoon at one instant. The leader's position is in m from its start. */
  public record Frame(
      double time,
      double leaderSpeed,
      double leaderPosition,
      List<Motion> followers,
      boolean fellBack) {}

  private static final double[] NO_VALUES = {};

  private final int followers;
  private Optional<Chain> platoon = Optional.empty();
  private List<Vehicle> cavs = List.of();
  private final List<Frame> frames = new ArrayList<>();

  /** By signal and CAV, the values at each instant, with room for more. */
  private final Map<Signal, Map<Integer, double[]>> signals = new HashMap<>();

  public Trajectory(int followers) {
    this.followers = followers;
  }

  @Override
  public void observe(World world, boolean fellBack) {
    if (world.leader().isEmpty()) {
      return;
    }
    if (world.step() == 0) {
      platoon = Optional.of(Chain.of(world));
      cavs = world.vehicles().stream().filter(Vehicle::isAutomated).toList();
      // A run that is tried again starts over.
      frames.clear();
      signals.clear();
    }

    PlatoonState state = platoon.orElseThrow();
    double position = 0;
    if (!frames.isEmpty()) {
      Frame last = frames.getLast();
      position =
          last.leaderPosition()
              + (last.leaderSpeed() + state.leaderSpeed()) / 2 * (state.time() - last.time());
    }
    frames.add(
        new Frame(
            state.time(),
            state.leaderSpeed(),
            position,
            new PackedMotions(state, followers),
            fellBack));
  }

  @Override
  public void recorded(Signal signal, Vehicle vehicle, double value) {
    int cav = cavs.indexOf(vehicle);
    if (cav < 0) {
      return;
    }
    Map<Integer, double[]> byCav = signals.computeIfAbsent(signal, unused -> new HashMap<>());
    if (byCav.getOrDefault(cav, NO_VALUES).length < frames.size()) {
      byCav.put(cav, padded(byCav.getOrDefault(cav, NO_VALUES), 2 * frames.size()));
    }
    byCav.getOrDefault(cav, NO_VALUES)[frames.size() - 1] = value;
  }

  /** One value for each frame, which is NaN where none was recorded. */
  public double[] values(Signal signal, int cav) {
    return padded(
        signals.getOrDefault(signal, Map.of()).getOrDefault(cav, NO_VALUES), frames.size());
  }

  private static double[] padded(double[] values, int length) {
    double[] padded = Arrays.copyOf(values, length);
    Arrays.fill(padded, Math.min(values.length, length), length, Double.NaN);
    return padded;
  }

  public List<Frame> frames() {
    return Collections.unmodifiableList(frames);
  }
}
