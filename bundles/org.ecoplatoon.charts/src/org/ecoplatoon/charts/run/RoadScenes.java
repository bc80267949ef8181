package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.RoadAhead;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.simulation.LightRecord;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.RunTypes;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.simulation.TrafficSimulator;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.study.run.Replay;

/**
 * The runs of one case on their map, at any time. They share its colour scales. Making it reads the
 * map and asks the energy models, so that a scene is quick and runs no plug-in's code.
 */
public final class RoadScenes {
  static final String CHART = "map";
  static final List<Choice> TAKES =
      List.of(Choice.CASE, Choice.SUBJECT, Choice.TIME, Choice.COLOUR, Choice.VEHICLE);

  /**
   * So much of the driving lies beyond each end of the scale of power, so that peaks leave it
   * alone.
   */
  private static final double PEAK_SHARE = 0.01;

  /** The most values from which those ends are found. */
  private static final int SAMPLE = 200_000;

  /** In steps. A time of the run is a multiple of its step, and so slightly off. */
  private static final double ROUNDING = 1e-6;

  private final RoadMap map;
  private final VehiclePlaces places;
  private final Map<String, Run> runs = new LinkedHashMap<>();
  private final ColourScale speeds;
  private final ColourScale powers;
  private final List<RoadScene.Mark> marks;

  /** {@code watts} has a value for each instant of its track. */
  private record Trip(Track track, RoadScene.Look look, float[] watts) {
    double kilowatts(int instant) {
      return watts[instant - track.first()] / 1000.0;
    }
  }

  /** Each light's colours are by the times at which they begin. */
  private record Run(
      Replay replay,
      EnergyUnit unit,
      Map<String, Trip> trips,
      Map<World.Light, NavigableMap<Double, RoadAhead.Colour>> lights) {
    double steps(double time) {
      return Math.clamp(
          time / replay.scenario().timeStep(), 0, Math.max(0, replay.record().instants() - 1));
    }

    int instant(double time) {
      return (int) (steps(time) + ROUNDING);
    }
  }

  RoadScenes(RoadMap map, List<Replay> replays) {
    this.map = map;
    places = new VehiclePlaces(map);
    replays.forEach(
        replay ->
            runs.put(
                replay.label(), new Run(replay, replay.unit(), trips(replay), lights(replay))));
    speeds = RunPlots.speedScale(replays);
    powers = powerScale();
    marks =
        Arrays.stream(RoadScene.Mark.values())
            .filter(mark -> allTrips().anyMatch(trip -> mark.fits(trip.look())))
            .toList();
  }

  /** Empty for traffic behind a leader. Throws InputException if the map cannot be read. */
  public static Optional<RoadScenes> of(List<Replay> runs) {
    return runs.stream()
        .findFirst()
        .flatMap(run -> run.scenario().simulator())
        .flatMap(TrafficSimulator::map)
        .map(map -> new RoadScenes(map, runs));
  }

  private static Map<String, Trip> trips(Replay run) {
    var types = new RunTypes(run.scenario());
    Map<String, Trip> trips = new LinkedHashMap<>();
    for (Track track : run.record().tracks()) {
      StepEnergy energy = types.of(track.type()).energy();
      float[] watts = new float[track.last() - track.first() + 1];
      for (int i = 0; i < watts.length; i++) {
        watts[i] = (float) track.watts(energy, track.first() + i);
      }
      var look = new RoadScene.Look(track.type().name(), track.length(), track.isAutomated());
      trips.put(track.id(), new Trip(track, look, watts));
    }
    return trips;
  }

  private static Map<World.Light, NavigableMap<Double, RoadAhead.Colour>> lights(Replay run) {
    Map<World.Light, NavigableMap<Double, RoadAhead.Colour>> lights = new LinkedHashMap<>();
    for (LightRecord.Phase phase : run.record().lights().phases()) {
      lights
          .computeIfAbsent(phase.light(), none -> new TreeMap<>())
          .put(phase.start(), phase.colour());
    }
    return lights;
  }

  private Stream<Trip> allTrips() {
    return runs.values().stream().flatMap(run -> run.trips().values().stream());
  }

  private ColourScale powerScale() {
    int stride = (int) (allTrips().mapToLong(trip -> trip.watts().length).sum() / SAMPLE) + 1;
    double[] sorted =
        allTrips()
            .flatMapToDouble(
                trip ->
                    IntStream.iterate(0, i -> i < trip.watts().length, i -> i + stride)
                        .mapToDouble(i -> trip.watts()[i] / 1000.0))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int peaks = (int) (PEAK_SHARE * sorted.length);
    double lowest = sorted.length == 0 ? 0 : Math.min(0, Math.floor(sorted[peaks]));
    double highest = sorted.length == 0 ? 0 : Math.ceil(sorted[sorted.length - 1 - peaks]);
    return new ColourScale(
        "Power (kW)", new AxisRange(lowest, Math.max(lowest + 1, highest)), false);
  }

  public RoadMap map() {
    return map;
  }

  private ColourScale scale(MapColour colour) {
    return colour == MapColour.SPEED ? speeds : powers;
  }

  /** Only a scale and a legend, of all that the runs hold at any time. */
  public Plot key(MapColour colour, String chosen) {
    List<Series> entries = new ArrayList<>();
    marks.forEach(mark -> entries.add(mark.entry("", 0, 0)));
    entries.add(RoadScene.Mark.CHOSEN.entry(chosen, 0, 0));
    return new RoadScene(map, "", Set.of(), List.of(), List.of(), Optional.of(scale(colour)))
        .plot("")
        .withSeries(entries);
  }

  /** A run that has ended stays at its last instant. The title tells of the chosen vehicle. */
  public RoadScene at(String label, double time, MapColour colour, String chosen) {
    Run run = runs.get(label);
    int instant = run.instant(time);
    double share = run.steps(time) - instant;
    List<RoadScene.Car> cars = new ArrayList<>();
    for (Trip trip : run.trips().values()) {
      Track track = trip.track();
      if (track.isOnRoad(instant)) {
        double value = colour == MapColour.SPEED ? track.speed(instant) : trip.kilowatts(instant);
        places
            .at(track, instant, share)
            .map(
                ends ->
                    new RoadScene.Car(
                        track.id(),
                        ends[0],
                        ends[1],
                        ends[2],
                        ends[3],
                        trip.look(),
                        value,
                        track.id().equals(chosen)))
            .ifPresent(cars::add);
      }
    }
    double now = run.replay().record().time(instant);
    List<RoadScene.Lamp> lamps = new ArrayList<>();
    run.lights()
        .forEach(
            (light, colours) ->
                lamps.add(
                    new RoadScene.Lamp(
                        light, colours.floorEntry(Math.max(now, colours.firstKey())).getValue())));
    boolean ended = time > now + run.replay().scenario().timeStep();
    String title = label + (ended ? ", which ended at " + Decimals.format(now, 1) + " s" : "");
    return new RoadScene(map, title, Set.of(), lamps, cars, Optional.of(scale(colour)));
  }

  /** The same as a chart, whose title names the time. */
  public Plot plot(String label, double time, MapColour colour, String chosen) {
    RoadScene scene = at(label, time, colour, chosen);
    return scene.plot(
        scene.title().equals(label)
            ? label + " at " + Decimals.format(time, 1) + " s"
            : scene.title());
  }

  /** What the figure command takes to make that chart. */
  public ChartOrigin origin(String label, double time, MapColour colour, String chosen) {
    return ChartOrigin.of(
        CHART,
        TAKES,
        Map.of(
            Choice.CASE,
            Integer.toString(runs.get(label).replay().caseNumber()),
            Choice.SUBJECT,
            label,
            Choice.TIME,
            Decimals.format(Math.round(1000 * time) / 1000.0),
            Choice.COLOUR,
            MapColour.words().get(colour.ordinal()),
            Choice.VEHICLE,
            chosen));
  }

  /** Such as "v7: 9.8 m/s, 412 kJ so far", or where it is instead. Empty if the run lacks it. */
  public String progress(String label, double time, String vehicle) {
    Run run = runs.get(label);
    if (!run.trips().containsKey(vehicle)) {
      return "";
    }
    Trip trip = run.trips().get(vehicle);
    Track track = trip.track();
    int instant = run.instant(time);
    if (instant < track.first()) {
      return vehicle
          + " enters at "
          + Decimals.format(run.replay().record().time(track.first()), 1)
          + " s";
    }
    double kilojoules =
        IntStream.rangeClosed(track.first(), Math.min(instant, track.last()))
                .filter(track::hasMoved)
                .mapToDouble(trip::kilowatts)
                .sum()
            * run.replay().scenario().timeStep();
    EnergyUnit unit = run.unit();
    String used =
        Rounded.number(unit.fromKilojoules(kilojoules), unit.equals(EnergyUnit.KILOJOULE) ? 0 : 1)
            + " "
            + unit.symbol();
    return track.isOnRoad(instant)
        ? vehicle + ": " + Rounded.number(track.speed(instant), 1) + " m/s, " + used + " so far"
        : vehicle + " has left, after " + used;
  }
}
