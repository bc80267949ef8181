package org.ecoplatoon.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Signal;

/**
 * Keeps the vehicles of a {@link TrafficSimulator}: each CAV at every step, and the others once a
 * second.
 */
public final class RoadRecording {
  private final double timeStep;
  private final int stepsPerSecond;
  private final Map<String, Track> tracks = new LinkedHashMap<>();

  /** One vehicle at one instant, as {@link Vehicle} describes it. */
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

  public void add(RunRecord record, List<Signal> signals) {
    for (org.ecoplatoon.simulation.Track each : record.tracks()) {
      List<Sample> samples =
          IntStream.rangeClosed(each.first(), each.last())
              .filter(each::isLocated)
              .mapToObj(
                  i ->
                      new Sample(
                          i,
                          each.lane(i),
                          each.position(i),
                          each.speed(i),
                          each.gap(i),
                          each.acceleration(i),
                          each.wasControlled(i),
                          each.wasGuarded(i),
                          signals.stream()
                              .mapToDouble(one -> each.signal(one.name(), i))
                              .toArray()))
              .toList();
      if (!samples.isEmpty()) {
        tracks.put(each.id(), new Track(each.id(), each.isAutomated(), samples));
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
