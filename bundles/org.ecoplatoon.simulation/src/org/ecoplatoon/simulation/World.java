package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ecoplatoon.api.RoadAhead;

/**
 * Vehicles on roads, for one run. A world moves them, and neither controls nor measures. Their
 * motion is kept in arrays by {@link Vehicle#index}, so that a step allocates nothing.
 */
public abstract class World {
  /** In m/s. A difference below this is a rounding error. */
  public static final double SPEED_TOLERANCE = 1e-6;

  static final int NOBODY = -1;
  private static final int FIRST_ROOM = 8;

  protected final double timeStep;
  protected int step;
  protected Events events = Events.NONE;

  /** All that have ever entered. */
  final List<Vehicle> entered = new ArrayList<>();

  final List<Vehicle> onRoad = new ArrayList<>();
  String[] lanes = {};
  double[] positions = {};
  double[] speeds = {};
  double[] earlierSpeeds = {};
  double[] meanSpeeds = {};
  double[] accelerations = {};
  double[] gaps = {};
  double[] grades = {};
  double[] rises = {};
  double[] heights = {};
  double[] commands = {};
  int[] aheads = {};
  int[] behinds = {};
  boolean[] moved = {};

  /** Set before the first step. */
  boolean wholeTrips;

  private final int steps;
  private final RunTypes types;
  private final Map<Remark, Set<String>> remarked = new EnumMap<>(Remark.class);
  private Supplier<List<TripReport>> tripReports = List::of;

  /** What a world may have to say about a vehicle. */
  public enum Remark {
    /** No energy model of ours suits it, and so it is neither automated nor measured. */
    LEFT_OUT,

    /** Its controller has driven it where its own driver would have outdone its vehicle type. */
    WEAKER_THAN_DRIVER,

    /** The world made it brake harder than it can. */
    OVERBRAKED,

    /** Its controller has followed a driver who dawdles, and may have smoothed that out. */
    BEHIND_DAWDLER,

    /** Its controller has replaced or followed a driver who is random in another way. */
    AMONG_ERRATIC_DRIVERS,
    /** A scripted cut-in or cut-out could not take place. The run's log says why. */
    SCRIPT_SKIPPED,
    /** It crossed a stop line at red under its controller. Each light counts. */
    RAN_RED,
    /** Its controller drove it faster than the limit. */
    SPED
  }

  /** A stop line, whose position is along its lane. */
  public record Light(String lane, double position) {}

  /** One vehicle touches another. It is reported for as long as they do. */
  public record Collision(String collider, String victim, boolean byController) {}

  /**
   * What happened in one step, beside the motion.
   *
   * @param waiting the ids of those that are due, and have found no room to enter
   * @param cutIn those that kept their lane while another came in ahead of them
   */
  public record Events(
      List<String> entered,
      List<Vehicle> arrived,
      List<String> waiting,
      List<Vehicle> cutIn,
      int teleports,
      List<Collision> collisions) {
    public static final Events NONE = of(List.of());

    public static Events of(List<Collision> collisions) {
      return new Events(List.of(), List.of(), List.of(), List.of(), 0, collisions);
    }

    Events with(List<Collision> found) {
      return new Events(entered, arrived, waiting, cutIn, teleports, found);
    }
  }

  protected World(Scenario scenario, int steps) {
    timeStep = scenario.timeStep();
    types = new RunTypes(scenario);
    this.steps = steps;
  }

  /** Moves all vehicles by one step. Throws SetupException if it cannot. */
  public abstract void advance();

  public boolean hasEnded() {
    return step >= steps;
  }

  /**
   * Present for a fixed platoon, whose {@link #vehicles} follow it in a line all through the run.
   * On a ring it is the last of them, a lap ahead.
   */
  public Optional<Vehicle> leader() {
    return Optional.empty();
  }

  /** The one that drives the scenario's profile, be there cut-ins behind it or not. */
  public Optional<Vehicle> pacemaker() {
    return leader();
  }

  /** Those that are known so far. The list only grows at its end. */
  public List<Light> lights() {
    return List.of();
  }

  /** What one of the {@link #lights} shows in the coming step. */
  public RoadAhead.Colour colour(int light) {
    return RoadAhead.Colour.UNKNOWN;
  }

  /** Those that came onto our own road sideways, in the step that led here. */
  public List<Vehicle> newcomers() {
    return List.of();
  }

  /** Those that left our own road sideways, in the step that led here. */
  public List<Vehicle> cutOuts() {
    return List.of();
  }

  /** The measured ones on the road, in the order in which they entered. Valid for this step. */
  public final List<Vehicle> vehicles() {
    return onRoad;
  }

  public final RunTypes types() {
    return types;
  }

  /** How many steps are done. */
  public final int step() {
    return step;
  }

  /** In s since the start. */
  public final double time() {
    return step * timeStep;
  }

  /** Those of the step that led here. */
  public final Events events() {
    return events;
  }

  /** For a simulator that keeps its own account of the trips, which it gives only as it ends. */
  public final void takeTripsFrom(Supplier<List<TripReport>> reports) {
    tripReports = reports;
  }

  /** Asked once, after the last step. The world may end with it. */
  final List<TripReport> tripReports() {
    return tripReports.get();
  }

  /**
   * Writes down what lies ahead of a CAV on the road, truly and as far as the view reaches. It
   * tells of a light's future only what the light itself knows.
   */
  protected void roadAhead(Vehicle cav, RoadView view) {
    view.begin(cav.position());
  }

  /** In m: how far a CAV sees the colour of a light. */
  protected double sight() {
    return Course.Street.SIGHT;
  }

  /** Whether only its own driver can do what comes next, such as to keep a bus stop. */
  protected boolean needsDriver(Vehicle cav) {
    return false;
  }

  /** In m/s², and positive. The world cuts any command down to it. */
  protected double hardestBraking(Vehicle cav) {
    return cav.runType().maxBraking();
  }

  /** In m/s², for the coming step. Negative where it cannot hold its speed. */
  protected double strongestAcceleration(Vehicle cav) {
    return cav.runType().maxAcceleration(cav.speed(), cav.grade());
  }

  /** Whether the world kept a CAV slower in the last step than its command and its own ability. */
  protected boolean heldBack(Vehicle cav) {
    return cav.speed() < cav.commandedSpeed(cav.speedBefore()) - SPEED_TOLERANCE;
  }

  /** Whether the run's controller drives each CAV's whole trip. */
  protected final boolean hasWholeTrips() {
    return wholeTrips;
  }

  /** Whether it notes {@link Remark#RAN_RED} and {@link Remark#SPED}. */
  protected boolean countsOffences() {
    return false;
  }

  /** Whether any vehicle was meant to be automated, and none has been. */
  public boolean lacksCavs() {
    return false;
  }

  /** Counts a vehicle or a person in a figure that only the world can know, once for each id. */
  protected final void note(Remark remark, String id) {
    remarked.computeIfAbsent(remark, none -> new HashSet<>()).add(id);
  }

  /** How many it has been made about so far. */
  public final int count(Remark remark) {
    return remarked.getOrDefault(remark, Set.of()).size();
  }

  /** From now on the vehicle holds this acceleration, as far as the world lets it. */
  public final void command(Vehicle vehicle, double acceleration) {
    commands[vehicle.index()] = acceleration;
  }

  /** From now on its own driver drives it. */
  public final void release(Vehicle vehicle) {
    commands[vehicle.index()] = Double.NaN;
    vehicle.guarded = false;
    vehicle.fellBack = false;
  }

  /** A vehicle that enters at this instant. It is on no road until it has a lane. */
  protected final Vehicle add(
      String id, String type, double length, boolean automated, RunType runType) {
    int index = entered.size();
    if (index == speeds.length) {
      makeRoom(Math.max(FIRST_ROOM, 2 * index));
    }
    entered.add(new Vehicle(this, index, id, type, length, automated, runType));
    lanes[index] = "";
    commands[index] = Double.NaN;
    aheads[index] = NOBODY;
    behinds[index] = NOBODY;
    return entered.getLast();
  }

  private void makeRoom(int size) {
    lanes = Arrays.copyOf(lanes, size);
    positions = Arrays.copyOf(positions, size);
    speeds = Arrays.copyOf(speeds, size);
    earlierSpeeds = Arrays.copyOf(earlierSpeeds, size);
    meanSpeeds = Arrays.copyOf(meanSpeeds, size);
    accelerations = Arrays.copyOf(accelerations, size);
    gaps = Arrays.copyOf(gaps, size);
    grades = Arrays.copyOf(grades, size);
    rises = Arrays.copyOf(rises, size);
    heights = Arrays.copyOf(heights, size);
    commands = Arrays.copyOf(commands, size);
    aheads = Arrays.copyOf(aheads, size);
    behinds = Arrays.copyOf(behinds, size);
    moved = Arrays.copyOf(moved, size);
  }

  /**
   * For a world that only knows where each step has led. An empty lane takes it off the road.
   *
   * @param jumped whether it came here in another way than by driving
   */
  protected final void place(
      Vehicle vehicle, String lane, double position, double speed, double grade, boolean jumped) {
    int index = vehicle.index();
    moved[index] = vehicle.isOnRoad() && !lane.isEmpty() && !jumped;
    earlierSpeeds[index] = speeds[index];
    accelerations[index] = moved[index] ? (speed - speeds[index]) / timeStep : 0;
    meanSpeeds[index] = speed - accelerations[index] * timeStep / 2;
    rises[index] = moved[index] ? Road.rise(meanSpeeds[index] * timeStep, grade) : 0;
    heights[index] += rises[index];
    lanes[index] = lane;
    positions[index] = position;
    speeds[index] = speed;
    grades[index] = grade;
  }

  /** By its {@link Vehicle#index}. */
  protected final Vehicle vehicleAt(int index) {
    return entered.get(index);
  }

  /** After a step. Those that are still there then each {@link #follow} again. */
  protected final void clearRoad() {
    for (Vehicle vehicle : onRoad) {
      if (vehicle.hasAhead()) {
        // The one ahead need not be among the vehicles.
        behinds[aheads[vehicle.index()]] = NOBODY;
      }
      aheads[vehicle.index()] = NOBODY;
    }
    onRoad.clear();
  }

  /**
   * Puts a vehicle among the {@link #vehicles}. Where two lanes join, two may follow the same one.
   * The nearer is then behind it.
   *
   * @param gap may be known before the vehicle ahead is, or else NaN
   */
  protected final void follow(Vehicle vehicle, Optional<Vehicle> ahead, double gap) {
    onRoad.add(vehicle);
    gaps[vehicle.index()] = gap;
    if (ahead.isPresent() && ahead.get().isOnRoad()) {
      int front = ahead.get().index();
      aheads[vehicle.index()] = front;
      if (behinds[front] == NOBODY || gap < gaps[behinds[front]]) {
        behinds[front] = vehicle.index();
      }
    }
  }
}
