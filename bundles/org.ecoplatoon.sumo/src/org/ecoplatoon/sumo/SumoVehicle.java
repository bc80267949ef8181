package org.ecoplatoon.sumo;

import java.io.IOException;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** What SUMO last said of a vehicle, and what we last said to it. */
final class SumoVehicle {
  /** In m. A vehicle that comes in farther ahead is no cut-in. */
  private static final double FARTHEST_CUT_IN = 100;

  private final double minGap;
  private final double timeStep;
  String lane = "";
  double position;
  double speed;
  double grade;

  /** Empty, and the gap NaN, if none is within the sensors' range. */
  String leaderId = "";

  double gap = Double.NaN;

  /** The speed limit as its driver takes it, or its own top speed. */
  double allowedSpeed;

  /** Whether another came in ahead of it in the last step, while it kept its lane. */
  boolean cutIn;

  SpeedMode mode = SpeedMode.SUMO;

  SumoVehicle(double minGap, double timeStep) {
    this.minGap = minGap;
    this.timeStep = timeStep;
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

    boolean moved = !lane.isEmpty() && !newLane.isEmpty() && !teleported;
    cutIn =
        moved
            && follows
            && !newLeader.equals(leaderId)
            && newGap < Math.min(FARTHEST_CUT_IN, range - 2 * speed * timeStep)
            && !(newGap >= gap)
            && !isBeside(lane, newLane);
    grade = degrees == 0 || newLane.isEmpty() ? 0 : StrictMath.tan(Math.toRadians(degrees));
    speed = newSpeed;
    lane = newLane;
    leaderId = follows ? newLeader : "";
    gap = follows ? newGap : Double.NaN;
  }

  /** A lane's id is that of its edge, an underscore and its number. */
  private static boolean isBeside(String lane, String other) {
    return !lane.equals(other) && other.startsWith(lane.substring(0, lane.lastIndexOf('_') + 1));
  }
}
