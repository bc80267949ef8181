package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Signal;

/**
 * One vehicle's way through a run, by the run's instants, as {@link Vehicle} describes each value.
 * Where it has none, that is NaN, false or empty.
 *
 * <p>What its energy needs is kept at each instant. The rest may be kept at only some, which are
 * those at which it {@link #isLocated is located}.
 */
public final class Track {
  private final String id;
  private final double length;
  private final ConfiguredType type;
  private final boolean automated;
  private final boolean measured;
  private final double timeStep;
  private final int stride;
  private final int expected;
  private final int first;
  private final BitSet onRoad = new BitSet();
  private final BitSet moved = new BitSet();
  private final BitSet controlled = new BitSet();
  private final BitSet guarded = new BitSet();
  private final BitSet fallbacks = new BitSet();
  private final BitSet colliding = new BitSet();
  private final BitSet followed = new BitSet();
  private final BitSet cuttingIn = new BitSet();

  /** From the instant before the first, at which its first step may have begun. */
  private final Column speeds;

  private final Column grades;
  private final Column shelters;
  private final Column accelerations;
  private final Column rises;
  private final Column positions;
  private final Column gaps;
  private final Column heights;
  private final List<String> lanes = new ArrayList<>();

  /** The instant from which it was on each of those. */
  private int[] laneStarts = {};

  /** Its positions where they do not follow from the last: on a new lane, or after a jump. */
  private final NavigableMap<Integer, Double> arrivals = new TreeMap<>();

  private final Map<String, Column> signals = new HashMap<>();
  private Optional<GapBand> band = Optional.empty();
  private boolean cutOut;

  /** One of its values, such as {@code Track::speed}. */
  public interface Quantity {
    double of(Track track, int instant);
  }

  /** It is located at every {@code stride}-th instant of the run. */
  Track(Vehicle vehicle, Scenario scenario, int first, int stride) {
    this.first = first;
    this.stride = stride;
    id = vehicle.id();
    length = vehicle.length();
    type = vehicle.runType().configured();
    automated = vehicle.isAutomated();
    measured = scenario.measures(vehicle.index());
    timeStep = scenario.timeStep();
    expected = scenario.hasFixedPlatoon() ? scenario.steps() + 2 : 0;
    speeds = new Column(Double.NaN, expected);
    grades = new Column(0, expected);
    shelters = new Column(0, expected);
    accelerations = new Column(0, expected);
    rises = new Column(0, expected);
    positions = new Column(Double.NaN, expected);
    gaps = new Column(Double.NaN, expected);
    heights = new Column(0, expected);
  }

  void add(Vehicle vehicle, int instant, boolean fellBack) {
    int place = instant - first;
    onRoad.set(place);
    mark(moved, place, vehicle.hasMoved());
    mark(controlled, place, vehicle.isControlled());
    mark(guarded, place, vehicle.wasGuarded());
    mark(fallbacks, place, fellBack);
    mark(followed, place, vehicle.behind().isPresent());
    if (vehicle.hasMoved()) {
      speeds.set(place, vehicle.speedBefore());
    }
    speeds.set(place + 1, vehicle.speed());
    grades.set(place, vehicle.grade());
    shelters.set(place, vehicle.runType().energy().shelter(vehicle));
    if (stride == 1) {
      accelerations.set(place, vehicle.acceleration());
      rises.set(place, vehicle.rise());
    }
    if (instant % stride == 0) {
      positions.set(placeAmongLocated(instant), vehicle.position());
      gaps.set(placeAmongLocated(instant), vehicle.gap());
      heights.set(placeAmongLocated(instant), vehicle.height());
    }
    boolean onNewLane = lanes.isEmpty() || !vehicle.lane().equals(lanes.getLast());
    if (stride > 1 && (onNewLane || !vehicle.hasMoved() || arrivals.isEmpty())) {
      arrivals.put(instant, vehicle.position());
    }
    if (onNewLane) {
      laneStarts = Arrays.copyOf(laneStarts, lanes.size() + 1);
      laneStarts[lanes.size()] = instant;
      lanes.add(vehicle.lane());
    }
    band = band.isEmpty() ? vehicle.band() : band;
  }

  private static void mark(BitSet flags, int place, boolean holds) {
    if (holds) {
      flags.set(place);
    }
  }

  private int placeAmongLocated(int instant) {
    return stride == 1 ? instant - first : instant / stride - first / stride;
  }

  void add(Signal signal, int instant, double value) {
    if (!signals.containsKey(signal.name())) {
      signals.put(signal.name(), new Column(Double.NaN, expected));
    }
    signals.get(signal.name()).set(instant - first, value);
  }

  void addCollision(int instant) {
    colliding.set(instant - first);
  }

  void addCutIn(int instant) {
    cuttingIn.set(instant - first);
  }

  void endWithCutOut() {
    cutOut = true;
    trim();
  }

  /** Once it has left the road. */
  void trim() {
    Stream.concat(
            Stream.of(speeds, grades, shelters, accelerations, rises, positions, gaps, heights),
            signals.values().stream())
        .forEach(Column::trim);
  }

  public String id() {
    return id;
  }

  public double length() {
    return length;
  }

  public ConfiguredType type() {
    return type;
  }

  public boolean isAutomated() {
    return automated;
  }

  /** Whether the run's totals cover it. */
  public boolean isMeasured() {
    return measured;
  }

  /** That of its first controller that had one. */
  public Optional<GapBand> band() {
    return band;
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + onRoad.length() - 1;
  }

  /** The first instant, from its own first on, at which it may be located. */
  int firstLocated() {
    return Math.ceilDiv(first, stride) * stride;
  }

  private boolean has(BitSet flags, int instant) {
    return instant >= first && flags.get(instant - first);
  }

  public boolean isOnRoad(int instant) {
    return has(onRoad, instant);
  }

  public boolean hasMoved(int instant) {
    return has(moved, instant);
  }

  public boolean wasControlled(int instant) {
    return has(controlled, instant);
  }

  public boolean wasGuarded(int instant) {
    return has(guarded, instant);
  }

  /** Whether the fallback law drove it, or in a fixed platoon any of the CAVs. */
  public boolean fellBack(int instant) {
    return has(fallbacks, instant);
  }

  /** The instants at which it runs into another vehicle. */
  public IntStream collisions() {
    return colliding.stream().map(place -> first + place).filter(each -> !has(colliding, each - 1));
  }

  /** The instants at which it has just come in ahead of another vehicle. */
  public IntStream cutIns() {
    return cuttingIn.stream().map(place -> first + place);
  }

  /** Whether it left our own road sideways, after its {@link #last} instant. */
  public boolean endsWithCutOut() {
    return cutOut;
  }

  public boolean wasFollowed(int instant) {
    return has(followed, instant);
  }

  public String lane(int instant) {
    return isOnRoad(instant) ? lanes.get(laneAt(instant)) : "";
  }

  private int laneAt(int instant) {
    int found = Arrays.binarySearch(laneStarts, instant);
    return found >= 0 ? found : -found - 2;
  }

  public double speed(int instant) {
    return isOnRoad(instant) ? speeds.get(instant - first + 1) : Double.NaN;
  }

  /** At the start of the step that led here. Without such a step, it is the speed itself. */
  public double speedBefore(int instant) {
    return hasMoved(instant) ? speeds.get(instant - first) : speed(instant);
  }

  public double meanSpeed(int instant) {
    return (speedBefore(instant) + speed(instant)) / 2;
  }

  public double acceleration(int instant) {
    return stride == 1
        ? ofStep(accelerations, instant)
        : (speed(instant) - speedBefore(instant)) / timeStep;
  }

  public double grade(int instant) {
    return ofStep(grades, instant);
  }

  public double rise(int instant) {
    return stride == 1 || !hasMoved(instant)
        ? ofStep(rises, instant)
        : Road.rise(meanSpeed(instant) * timeStep, grade(instant));
  }

  /** The share of its air drag that the vehicle ahead spared it. */
  public double shelter(int instant) {
    return ofStep(shelters, instant);
  }

  /** {@code energy} is that of its {@link #type}, unless another model is to charge its motion. */
  public double watts(StepEnergy energy, int instant) {
    return isOnRoad(instant)
        ? energy.watts(meanSpeed(instant), acceleration(instant), grade(instant), shelter(instant))
        : Double.NaN;
  }

  private double ofStep(Column column, int instant) {
    return isOnRoad(instant) ? column.get(instant - first) : Double.NaN;
  }

  public boolean isLocated(int instant) {
    return isOnRoad(instant) && instant % stride == 0;
  }

  public double position(int instant) {
    return ofPlace(positions, instant);
  }

  /** For a picture. Where it is not located, its speeds carry it on from where it last was. */
  public double positionAtAny(int instant) {
    if (isLocated(instant) || !isOnRoad(instant)) {
      return position(instant);
    }
    Map.Entry<Integer, Double> arrival = arrivals.floorEntry(instant);
    int known = Math.max(arrival.getKey(), instant / stride * stride);
    double position = known == arrival.getKey() ? arrival.getValue() : position(known);
    for (int later = known + 1; later <= instant; later++) {
      position += meanSpeed(later) * timeStep;
    }
    return position;
  }

  /** The lanes that it was on before that of this instant, the latest first. */
  public Iterator<String> lanesBack(int instant) {
    return lanes.subList(0, laneAt(instant)).reversed().iterator();
  }

  public double gap(int instant) {
    return ofPlace(gaps, instant);
  }

  public boolean hasEverFollowed() {
    return IntStream.rangeClosed(first, last()).anyMatch(each -> !Double.isNaN(gap(each)));
  }

  public double height(int instant) {
    return ofPlace(heights, instant);
  }

  private double ofPlace(Column column, int instant) {
    return isLocated(instant) ? column.get(placeAmongLocated(instant)) : Double.NaN;
  }

  /** What its controller recorded under this name when it measured this instant. */
  public double signal(String name, int instant) {
    return signals.containsKey(name) ? ofStep(signals.get(name), instant) : Double.NaN;
  }
}
