package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the vehicles of a {@link TrafficSimulator}: each CAV at every step, and the others once a
 * second.
 */
public final class RoadRecording {
  private final double timeStep;
  private final int stepsPerSecond;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Map<String, String> laneNames = new HashMap<>();

  /** One vehicle at one instant, as {@link RoadVehicle} describes it. */
  public record Sample(
      int instant,
      String lane,
      double position,
      double speed,
      double gap,
      double acceleration,
      boolean controlled,
      boolean guarded,
      double[] signals) {}

  /** One vehicle's way. */
  public record Track(String id, boolean automated, List<Sample> samples) {}

  public RoadRecording(double timeStep) {
    this.timeStep = timeStep;
    stepsPerSecond = (int) Math.max(1, Math.round(1 / timeStep));
  }

  public void add(int instant, List<? extends RoadVehicle> vehicles) {
    if (instant == 0) {
      // A run that is tried again starts over.
      tracks.clear();
    }
    for (RoadVehicle each : vehicles) {
      if (each.isAutomated() || isWholeSecond(instant)) {
        tracks
            .computeIfAbsent(each.id(), id -> new Track(id, each.isAutomated(), new ArrayList<>()))
            .samples()
            .add(
                new Sample(
                    instant,
                    laneNames.computeIfAbsent(each.lane(), name -> name),
                    each.position(),
                    each.speed(),
                    each.gap(),
                    each.acceleration(),
                    each.wasControlled(),
                    each.wasGuarded(),
                    each.signals().length == 0 ? each.signals() : each.signals().clone()));
      }
    }
  }

  /** Whether all vehicles are kept at this instant. */
  public boolean isWholeSecond(int instant) {
    return instant % stepsPerSecond == 0;
  }

  /** In s from the start of the run. */
  public double time(Sample sample) {
    return sample.instant() * timeStep;
  }

  /** In the order in which they first appear. */
  public List<Track> tracks() {
    return List.copyOf(tracks.values());
  }
}
