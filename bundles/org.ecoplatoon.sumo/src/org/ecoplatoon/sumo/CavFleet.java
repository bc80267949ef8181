package org.ecoplatoon.sumo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.simulation.GroupDrives;
import org.ecoplatoon.simulation.Scenario;

/**
 * Decides each CAV's step. It keeps a controller for each, and starts it anew when its group
 * changes.
 */
final class CavFleet implements AutoCloseable {
  /**
   * In s. A group takes in more humans only this long after its start, or it would never settle.
   */
  private static final double SETTLING_TIME = 5;

  private final Scenario scenario;
  private final GroupDrives drives;
  private final Map<SumoVehicle, Group> groups = new LinkedHashMap<>();
  private int instant;

  CavFleet(Scenario scenario, GroupDrives drives) {
    this.scenario = scenario;
    this.drives = drives;
  }

  /** A CAV with the humans behind it, as a platoon whose leader is the vehicle ahead. */
  private final class Group implements PlatoonState {
    private final SumoVehicle leader;
    private final List<SumoVehicle> members;
    private final int start = instant;
    private final GroupDrives.Drive drive;

    Group(SumoVehicle leader, List<SumoVehicle> members) {
      this.leader = leader;
      this.members = members;
      SumoVehicle cav = members.getFirst();
      drive = drives.start(members.size(), cav.id() + " at " + start, cav.acceleration());
    }

    boolean goesOnBehind(SumoVehicle newLeader) {
      SumoVehicle last = members.getFirst();
      for (int i = 1; i < members.size(); i++) {
        if (!last.hasMoved() || last.behind.isEmpty() || last.behind.get() != members.get(i)) {
          return false;
        }
        last = members.get(i);
      }
      return newLeader == leader
          && leader.hasMoved()
          && last.hasMoved()
          && (time() < SETTLING_TIME || !canGrow(members, leader));
    }

    @Override
    public int step() {
      return instant - start;
    }

    @Override
    public double time() {
      return step() * scenario.timeStep();
    }

    @Override
    public double leaderSpeed() {
      return leader.speed();
    }

    @Override
    public double speed(int follower) {
      return members.get(follower).speed();
    }

    @Override
    public double gap(int follower) {
      return members.get(follower).gap();
    }

    /** A controller takes its first measurement for a steady state, in which this is 0. */
    @Override
    public double acceleration(int follower) {
      return step() == 0 ? 0 : members.get(follower).acceleration();
    }

    @Override
    public boolean wasGuarded(int follower) {
      return members.get(follower).wasGuarded();
    }
  }

  /** Sets each vehicle's {@link SumoVehicle#driving}. */
  void decide(int now, List<SumoVehicle> vehicles) {
    instant = now;
    boolean engaged = scenario.platoon().conditions().isEngagedAt(now * scenario.timeStep());
    for (SumoVehicle vehicle : List.copyOf(groups.keySet())) {
      if (vehicle.ahead.isEmpty()) {
        release(vehicle);
      }
    }
    for (SumoVehicle vehicle : vehicles) {
      if (engaged && vehicle.isAutomated() && vehicle.ahead.isPresent()) {
        try {
          drive(vehicle, groupOf(vehicle, vehicle.ahead.get()));
        } catch (SetupException fault) {
          throw new SetupException(
              fault.getMessage()
                  + " This is for "
                  + vehicle.id()
                  + " at "
                  + Decimals.format(now * scenario.timeStep(), 2)
                  + " s.");
        }
      }
    }
    drives.endStep();
  }

  private Group groupOf(SumoVehicle cav, SumoVehicle leader) {
    if (!groups.containsKey(cav) || !groups.get(cav).goesOnBehind(leader)) {
      release(cav);
      List<SumoVehicle> members = new ArrayList<>(List.of(cav));
      while (canGrow(members, leader)) {
        members.add(members.getLast().behind.orElseThrow());
      }
      groups.put(cav, new Group(leader, members));
    }
    return groups.get(cav);
  }

  private boolean canGrow(List<SumoVehicle> members, SumoVehicle leader) {
    Optional<SumoVehicle> next = members.getLast().behind;
    return members.size() < drives.largestGroup()
        && next.isPresent()
        && !next.get().isAutomated()
        && next.get() != leader;
  }

  private void drive(SumoVehicle cav, Group group) {
    OptionalDouble acceleration = group.drive.step(group);
    cav.signals = group.drive.signals();
    cav.driving =
        acceleration.isEmpty()
            ? SumoVehicle.Driving.BY_SUMO
            : new SumoVehicle.Driving(
                true,
                Math.max(0, cav.speed() + acceleration.getAsDouble() * scenario.timeStep()),
                group.drive.wasGuarded(),
                group.drive.fellBack(),
                group.drive.gapBand());
  }

  /** For a CAV that has left the road too. */
  void release(SumoVehicle cav) {
    if (groups.containsKey(cav)) {
      groups.remove(cav).drive.close();
    }
    cav.driving = SumoVehicle.Driving.BY_SUMO;
    cav.signals = new double[0];
  }

  @Override
  public void close() {
    List.copyOf(groups.keySet()).forEach(this::release);
  }
}
