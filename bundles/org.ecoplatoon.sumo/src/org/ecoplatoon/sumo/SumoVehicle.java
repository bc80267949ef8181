package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.Optional;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.simulation.RoadVehicle;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** What SUMO last said of a vehicle, and what it said a step before. */
final class SumoVehicle implements RoadVehicle {
  /** In m. A vehicle that comes in farther ahead is no cut-in. */
  private static final double FARTHEST_CUT_IN = 100;

  private final String id;
  private final boolean automated;
  private final double minGap;
  private final double timeStep;
  private final int enteredAt;

  private String lane = "";
  private String leaderId = "";
  private double position;
  private double speed;
  private double gap = Double.NaN;
  private double allowedSpeed;
  private double grade;
  private double acceleration;
  private boolean moved;
  private boolean cutIn;

  /** Its neighbours within the sensors' range. */
  Optional<SumoVehicle> ahead = Optional.empty();

  Optional<SumoVehicle> behind = Optional.empty();

  /** How the coming step is to be driven. */
  Driving driving = Driving.BY_SUMO;

  private Driving driven = Driving.BY_SUMO;

  double[] signals = {};

  /** The one that SUMO has for it. */
  SpeedMode mode = SpeedMode.SUMO;

  /** {@code speed} is the one that the controller's command leads to. */
  record Driving(
      boolean controlled, double speed, boolean guarded, boolean fellBack, Optional<GapBand> band) {
    static final Driving BY_SUMO = new Driving(false, Double.NaN, false, false, Optional.empty());
  }

  SumoVehicle(String id, boolean automated, double minGap, double timeStep, int enteredAt) {
    this.id = id;
    this.automated = automated;
    this.minGap = minGap;
    this.timeStep = timeStep;
    this.enteredAt = enteredAt;
  }

  static void subscribe(TraciMessage message, String id, double range) {
    message
        .subscribe(Traci.SUBSCRIBE_VEHICLE, id, 6)
        .ubyte(Traci.SPEED)
        .ubyte(Traci.ALLOWED_SPEED)
        .ubyte(Traci.LANE)
        .ubyte(Traci.LANE_POSITION)
        .ubyte(Traci.SLOPE)
        .ubyte(Traci.LEADER)
        .typedNumber(range);
  }

  /** Reads the values that {@link #subscribe} has asked for. */
  void read(TraciReply reply, double range, boolean teleported) throws IOException {
    double newSpeed = reply.variable(Traci.SPEED).typedNumber();
    allowedSpeed = reply.variable(Traci.ALLOWED_SPEED).typedNumber();
    String newLane = reply.variable(Traci.LANE).typedText(lane);
    position = reply.variable(Traci.LANE_POSITION).typedNumber();
    double degrees = reply.variable(Traci.SLOPE).typedNumber();
    String newLeader = reply.variable(Traci.LEADER).compound().typedText(leaderId);
    double reported = reply.typedNumber();
    // SUMO's gap leaves out the standstill gap. For a vehicle in a junction it is never negative,
    // so 0 hides how near that one is, or whether it only crosses our way. SUMO must then drive.
    double newGap = reported + minGap;
    boolean follows = !newLeader.isEmpty() && reported != 0 && newGap >= 0 && newGap <= range;

    moved = isOnRoad() && !newLane.isEmpty() && !teleported;
    cutIn =
        moved
            && follows
            && !newLeader.equals(leaderId)
            && newGap < Math.min(FARTHEST_CUT_IN, range - 2 * speed * timeStep)
            && !(newGap >= gap)
            && !isBeside(lane, newLane);
    acceleration = moved ? (newSpeed - speed) / timeStep : 0;
    grade = degrees == 0 || newLane.isEmpty() ? 0 : StrictMath.tan(Math.toRadians(degrees));
    driven = driving;
    speed = newSpeed;
    lane = newLane;
    leaderId = follows ? newLeader : "";
    gap = follows ? newGap : Double.NaN;
  }

  /** A lane's id is that of its edge, an underscore and its number. */
  private static boolean isBeside(String lane, String other) {
    return !lane.equals(other) && other.startsWith(lane.substring(0, lane.lastIndexOf('_') + 1));
  }

  /** Not while it is parked, or being teleported. */
  boolean isOnRoad() {
    return !lane.isEmpty();
  }

  /** Whether it drove the last step, from one place on the road to the next. */
  boolean hasMoved() {
    return moved;
  }

  /** Whether another came in ahead of it in that step, while it kept its lane. */
  boolean wasCutIn() {
    return cutIn;
  }

  /** How the last step was driven. */
  Driving driven() {
    return driven;
  }

  String leaderId() {
    return leaderId;
  }

  /** The speed limit as its driver takes it, or its own top speed. */
  double allowedSpeed() {
    return allowedSpeed;
  }

  double grade() {
    return grade;
  }

  /** The instant at which it entered the road. */
  int enteredAt() {
    return enteredAt;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean isAutomated() {
    return automated;
  }

  @Override
  public String lane() {
    return lane;
  }

  @Override
  public double position() {
    return position;
  }

  @Override
  public double speed() {
    return speed;
  }

  @Override
  public double gap() {
    return gap;
  }

  @Override
  public double acceleration() {
    return acceleration;
  }

  @Override
  public boolean wasControlled() {
    return driven.controlled();
  }

  @Override
  public boolean wasGuarded() {
    return driven.guarded();
  }

  @Override
  public double[] signals() {
    return signals;
  }
}
