package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** What SUMO last said of a vehicle. */
final class SumoVehicle {
  /** In m/s, as SUMO has it. */
  static final double STANDING = 0.1;

  /** In m. A vehicle that comes in farther ahead is no cut-in. */
  private static final double FARTHEST_CUT_IN = 100;

  /** Those that every vehicle is subscribed to. */
  private static final int VALUES = 5;

  final String id;
  final Driver driver;
  final boolean isAutomated;
  final double timeStep;
  String lane = "";
  String edge = "";
  double position;
  double speed;
  double grade;

  /** Whether it has come onto its edge, or off the road, since {@link Surroundings} last looked. */
  boolean isOnNewEdge;

  /** Empty, and the gap NaN, if none is within the sensors' range. */
  String leaderId = "";

  double gap = Double.NaN;

  /** The one with that id, once {@link Surroundings} knows it. */
  Optional<SumoVehicle> leader = Optional.empty();

  /** Its place among the world's vehicles. */
  int index;

  boolean hasArrived;

  /** The speed limit as its driver takes it, or its own top speed. Of a human, as last surveyed. */
  double allowedSpeed;

  /** Whether another came in ahead of it in the last step, while it kept its lane. */
  boolean cutIn;

  /** In m/s²: what its own driver would have done in the last step. */
  double driversAcceleration;

  /** The lane in a junction that it is on, or that it has come from onto this one. Or empty. */
  String junctionLane = "";

  /** As it was last surveyed, which may have been on another lane. */
  Way way = Way.UNKNOWN;

  Plan plan = Plan.UNKNOWN;

  /** In m since it entered. Only known for a CAV. */
  double travelled;

  /** Whether one that must leave its lane would come in right ahead. Only known for a CAV. */
  boolean isInMergersWay;

  /** Whether it entered its last junction without the right of way. See {@link Crossings}. */
  boolean givesWay;

  /** Whether it is in a junction that it must cross as fast as its driver would. */
  boolean isInConflict;

  private @Nullable Lane laneInNetwork;

  SumoVehicle(String id, Driver driver, boolean isAutomated, double timeStep) {
    this.id = id;
    this.driver = driver;
    this.isAutomated = isAutomated;
    this.timeStep = timeStep;
  }

  /** Each value takes SUMO time, so only a vehicle that may be a CAV is asked about its driver. */
  static void subscribe(TraciMessage message, String id, boolean mayBeCav, double range) {
    message
        .subscribe(Traci.SUBSCRIBE_VEHICLE, id, mayBeCav ? VALUES + 2 : VALUES)
        .ubyte(Traci.SPEED);
    if (mayBeCav) {
      message.ubyte(Traci.DRIVERS_SPEED).ubyte(Traci.ALLOWED_SPEED);
    }
    message
        .ubyte(Traci.LANE)
        .ubyte(Traci.LANE_POSITION)
        .ubyte(Traci.SLOPE)
        .ubyte(Traci.LEADER)
        .typedNumber(range);
  }

  /** Reads the values that {@link #subscribe} has asked for, from their count on. */
  void read(TraciReply reply, double range, boolean teleported) throws IOException {
    boolean hasDriver = reply.ubyte() > VALUES;
    double newSpeed = reply.variable(Traci.SPEED).typedNumber();
    double driversSpeed = hasDriver ? reply.variable(Traci.DRIVERS_SPEED).typedNumber() : newSpeed;
    if (hasDriver) {
      allowedSpeed = reply.variable(Traci.ALLOWED_SPEED).typedNumber();
    }
    String newLane = reply.variable(Traci.LANE).typedText(lane);
    double newPosition = reply.variable(Traci.LANE_POSITION).typedNumber();
    double degrees = reply.variable(Traci.SLOPE).typedNumber();
    String newLeader = reply.variable(Traci.LEADER).compound().typedText(leaderId);
    double reported = reply.typedNumber();
    // SUMO's gap leaves out the standstill gap. For a vehicle in a junction it is never negative,
    // so 0 hides how near that one is, or whether it only crosses our way. SUMO must then drive.
    double newGap = reported + driver.minGap();
    boolean follows = !newLeader.isEmpty() && reported != 0 && newGap >= 0 && newGap <= range;

    boolean moved = !lane.isEmpty() && !newLane.isEmpty() && !teleported;
    cutIn =
        moved
            && follows
            && !newLeader.equals(leaderId)
            && newGap < Math.min(FARTHEST_CUT_IN, range - 2 * speed * timeStep)
            && !(newGap >= gap)
            && (lane.equals(newLane) || !edge.equals(Lane.edgeOf(newLane)));
    grade = degrees == 0 || newLane.isEmpty() ? 0 : StrictMath.tan(Math.toRadians(degrees));
    driversAcceleration = moved ? (driversSpeed - speed) / timeStep : 0;
    if (isAutomated && !newLane.isEmpty()) {
      travel(newLane, newPosition, newSpeed);
    }

    if (!newLane.equals(lane)) {
      enter(newLane);
    }
    speed = newSpeed;
    position = newPosition;
    if (!follows || !newLeader.equals(leaderId)) {
      leader = Optional.empty();
    }
    leaderId = follows ? newLeader : "";
    gap = follows ? newGap : Double.NaN;
  }

  /** Each step compares these names, which is far quicker if all vehicles share them. */
  private void enter(String newLane) {
    String newEdge = Lane.edgeOf(newLane).intern();
    isOnNewEdge |= !newEdge.equals(edge);
    junctionLane = Lane.isInJunction(newLane) ? newLane : Lane.isInJunction(lane) ? lane : "";
    edge = newEdge;
    lane = newLane.intern();
    laneInNetwork = null;
  }

  /** It must be on the road. */
  Lane laneIn(Course.Lanes network) throws IOException {
    Lane known = laneInNetwork;
    if (known == null) {
      known = network.lane(lane);
      laneInNetwork = known;
    }
    return known;
  }

  /** A jump counts as a step's drive, so that the distance never falls. */
  private void travel(String newLane, double newPosition, double newSpeed) {
    double start = newLane.equals(lane) ? 0 : way.startOf(Lane.edgeOf(newLane));
    double driven = start + newPosition - position;
    boolean isKnown = !lane.isEmpty() && driven >= 0 && Double.isFinite(driven);
    travelled += isKnown ? driven : newSpeed * timeStep;
  }

  /**
   * In m/s², under a controller, where its vehicle type can give this much. SUMO's driver knows no
   * such limit, and a controller that must be gentler would be credited with the difference.
   */
  double strongestAcceleration(double ofType) {
    return Math.max(ofType, driversAcceleration);
  }

  /** Likewise, and positive. SUMO hands it over as late as its driver's usual braking allows. */
  double hardestBraking(double ofType) {
    return Math.clamp(ofType, driver.deceleration(), driver.hardestBraking());
  }

  /** Whether any part of it may be in a junction. */
  boolean isInJunction() {
    return Lane.isInJunction(lane) || !junctionLane.isEmpty() && position < driver.length();
  }

  /** Whether it would follow one on the same edge, if that came over from the lane beside it. */
  boolean isNextBehind(SumoVehicle other) {
    double ahead = other.position - position;
    return Math.abs(Lane.indexOf(other.lane) - Lane.indexOf(lane)) == 1
        && ahead > 0
        && ahead - other.driver.length() < (Double.isNaN(gap) ? FARTHEST_CUT_IN : gap);
  }

  /** For a vehicle that SUMO calls its leader, but that is on another path. */
  void dropLeader() {
    leader = Optional.empty();
    leaderId = "";
    gap = Double.NaN;
    cutIn = false;
  }
}
