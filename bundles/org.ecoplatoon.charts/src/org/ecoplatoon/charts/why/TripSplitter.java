package org.ecoplatoon.charts.why;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.LightRecord;
import org.ecoplatoon.simulation.RunTypes;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** Books each measured step of a run on its vehicle's type, and on the piece of road it ends in. */
final class TripSplitter {
  /** In m/s, as for the stops that a run counts. */
  private static final double STANDING = 0.1;

  /** In m/s. The worth of a speed is slow to find, so within a trip it is that of a near one. */
  private static final double SPEED_GRID = 0.01;

  /** Stands for the lane of a vehicle that has not been seen outside a junction. */
  private static final String NOWHERE = ":";

  private final Replay run;
  private final double step;
  private final RunTypes models;
  private final Map<ConfiguredType, Map<Long, Double>> worths = new HashMap<>();
  private final SortedMap<String, TripSplit.Sums> types = new TreeMap<>();
  private final Map<String, NavigableMap<Integer, double[]>> lanes = new TreeMap<>();

  TripSplitter(Replay run) {
    this.run = run;
    step = run.scenario().timeStep();
    models = new RunTypes(run.scenario());
  }

  TripSplit split() {
    for (Track track : run.record().tracks()) {
      int[] steps =
          IntStream.rangeClosed(track.first(), track.last())
              .filter(k -> track.hasMoved(k) && run.scenario().measured().hasStepTo(k))
              .toArray();
      if (track.isMeasured() && steps.length > 0) {
        types.merge(track.type().name(), book(track, steps), TripSplit.Sums::plus);
      }
    }
    return new TripSplit(
        types,
        lanes,
        run.record().lights().phases().stream().map(LightRecord.Phase::light).distinct().toList());
  }

  private TripSplit.Sums book(Track track, int[] steps) {
    StepEnergy energy = models.of(track.type()).energy();
    DoubleUnaryOperator roughWorth = roughWorth(track.type(), energy);
    var place = new Whereabouts(track, steps[0]);
    double[] sums = new double[Activity.values().length];
    double distance = 0;
    double standing = 0;
    double stored = 0;
    int stops = 0;
    for (int i = 0; i < steps.length; i++) {
      int k = steps[i];
      // A vehicle that enters, or is set down elsewhere, has not gained its speed.
      boolean begins = i == 0 || steps[i - 1] != k - 1;
      boolean ends = i + 1 == steps.length || steps[i + 1] != k + 1;
      double before = begins ? energy.inSpeed(track.speedBefore(k)) : stored;
      stored = ends ? energy.inSpeed(track.speed(k)) : roughWorth.applyAsDouble(track.speed(k));
      boolean stands = track.meanSpeed(k) <= STANDING;
      double[] joules = activities(StepTerms.of(energy, track, k, step), stands, stored - before);
      double[] piece = place.pieceAfter(k);
      for (int activity = 0; activity < joules.length; activity++) {
        sums[activity] += joules[activity];
        piece[activity] += joules[activity];
      }
      distance += track.meanSpeed(k) * step;
      standing += stands ? step : 0;
      boolean stood = track.hasMoved(k - 1) && track.speedBefore(k) <= STANDING;
      stops += track.speed(k) <= STANDING && !stood ? 1 : 0;
    }
    return new TripSplit.Sums(1, distance, standing, stops, sums);
  }

  /**
   * In the order of {@link Activity}. {@code gained} is what the step's change of speed is worth.
   */
  private static double[] activities(StepTerms terms, boolean stands, double gained) {
    return new double[] {
      stands ? 0 : terms.held(),
      stands ? terms.held() : 0,
      terms.level() - terms.held() - gained,
      terms.alone() - terms.level() - terms.inHeight(),
      terms.wake()
    };
  }

  /** Its errors cancel from step to step, so they move a little energy but change no sum. */
  private DoubleUnaryOperator roughWorth(ConfiguredType type, StepEnergy energy) {
    Map<Long, Double> known = worths.computeIfAbsent(type, key -> new HashMap<>());
    return speed ->
        known.computeIfAbsent(
            Math.round(speed / SPEED_GRID), near -> energy.inSpeed(near * SPEED_GRID));
  }

  /** Where a vehicle is. Between the instants that locate it, and in junctions, its speed tells. */
  private final class Whereabouts {
    private final Track track;
    private String lane = NOWHERE;
    private double position;
    private int place = Integer.MIN_VALUE;
    private double[] piece = {};

    /** Before the step that leads to this instant. */
    Whereabouts(Track track, int instant) {
      this.track = track;
      double driven = 0;
      for (int k = instant; k <= track.last() && lane.equals(NOWHERE); k++) {
        driven += track.hasMoved(k) ? track.meanSpeed(k) * step : 0;
        if (isSeen(k)) {
          lane = track.lane(k);
          position = track.position(k) - driven;
        }
      }
    }

    private boolean isSeen(int instant) {
      return track.isLocated(instant) && !track.lane(instant).startsWith(NOWHERE);
    }

    double[] pieceAfter(int instant) {
      String before = lane;
      if (isSeen(instant)) {
        lane = track.lane(instant);
        position = track.position(instant);
      } else {
        position += track.meanSpeed(instant) * step;
      }
      int reached = (int) Math.floor(position / TripSplit.PIECE);
      if (reached != place || !lane.equals(before)) {
        place = reached;
        piece =
            lanes
                .computeIfAbsent(lane, key -> new TreeMap<>())
                .computeIfAbsent(place, key -> new double[Activity.values().length]);
      }
      return piece;
    }
  }
}
