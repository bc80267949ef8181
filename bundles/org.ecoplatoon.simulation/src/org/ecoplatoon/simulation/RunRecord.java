package org.ecoplatoon.simulation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Signal;

/**
 * Keeps the true states of a run, as a {@link Track} for each vehicle. Without a leader, the humans
 * are located only once a second, since they may be very many.
 */
public final class RunRecord implements StepObserver {
  private final Scenario scenario;
  private final int stepsPerSecond;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private Optional<Track> pacemaker = Optional.empty();
  private boolean isFixed;
  private LightRecord lights = new LightRecord();
  private List<Track> ordered = List.of();
  private int instants;

  public RunRecord(Scenario scenario) {
    this.scenario = scenario;
    stepsPerSecond = (int) Math.max(1, Math.round(1 / scenario.timeStep()));
  }

  @Override
  public void observe(World world, boolean fellBack) {
    int instant = world.step();
    if (instant == 0) {
      // A run that is tried again starts over.
      clear();
      isFixed = world.leader().isPresent();
      pacemaker = world.pacemaker().map(front -> new Track(front, scenario, 0, 1));
    }
    if (pacemaker.isPresent()) {
      pacemaker.get().add(world.pacemaker().orElseThrow(), instant, fellBack);
    }
    List<Vehicle> vehicles = world.vehicles();
    for (int i = 0; i < vehicles.size(); i++) {
      Vehicle each = vehicles.get(i);
      trackOf(each, instant).add(each, instant, isFixed ? fellBack : each.fellBack);
    }
    lights.add(world);
    addLaneChanges(world);
    List<World.Collision> collisions = world.events().collisions();
    for (int i = 0; i < collisions.size(); i++) {
      track(collisions.get(i).collider()).ifPresent(track -> track.addCollision(instant));
    }
    List<Vehicle> arrived = world.events().arrived();
    for (int i = 0; i < arrived.size(); i++) {
      track(arrived.get(i).id()).ifPresent(Track::trim);
    }
    instants = instant + 1;
  }

  /** Lets go of all that it has kept. */
  public void clear() {
    tracks.clear();
    ordered = List.of();
    lights = new LightRecord();
    instants = 0;
  }

  private void addLaneChanges(World world) {
    List<Vehicle> cutInOn = world.events().cutIn();
    for (int i = 0; i < cutInOn.size(); i++) {
      cutInOn
          .get(i)
          .ahead()
          .flatMap(newcomer -> track(newcomer.id()))
          .ifPresent(track -> track.addCutIn(world.step()));
    }
    List<Vehicle> left = world.cutOuts();
    for (int i = 0; i < left.size(); i++) {
      track(left.get(i).id()).ifPresent(Track::endWithCutOut);
    }
  }

  private Track trackOf(Vehicle vehicle, int instant) {
    if (!tracks.containsKey(vehicle.id())) {
      int stride = pacemaker.isPresent() || vehicle.isAutomated() ? 1 : stepsPerSecond;
      tracks.put(vehicle.id(), new Track(vehicle, scenario, instant, stride));
    }
    return tracks.get(vehicle.id());
  }

  @Override
  public void recorded(Signal signal, Vehicle cav, double value) {
    trackOf(cav, instants - 1).add(signal, instants - 1, value);
  }

  /** None if the run could not be set up. */
  public int instants() {
    return instants;
  }

  /** In s from the start of the run. */
  public double time(int instant) {
    return instant * scenario.timeStep();
  }

  /** Whether all vehicles on the road are located at this instant. */
  public boolean isWholeSecond(int instant) {
    return instant % stepsPerSecond == 0;
  }

  /** In the order in which they are first located, which for a platoon is front to back. */
  public synchronized List<Track> tracks() {
    if (ordered.size() != tracks.size()) {
      ordered =
          tracks.values().stream().sorted(Comparator.comparingInt(Track::firstLocated)).toList();
    }
    return ordered;
  }

  public Optional<Track> track(String id) {
    return Optional.ofNullable(tracks.get(id));
  }

  /** As {@link World#leader}. It is not among the tracks. */
  public Optional<Track> leader() {
    return pacemaker.filter(track -> isFixed);
  }

  /** As {@link World#pacemaker}. It is not among the tracks either. */
  public Optional<Track> pacemaker() {
    return pacemaker;
  }

  public LightRecord lights() {
    return lights;
  }

  /** One value for each instant of the run. */
  public double[] column(Track track, Track.Quantity quantity) {
    return IntStream.range(0, instants).mapToDouble(each -> quantity.of(track, each)).toArray();
  }
}
