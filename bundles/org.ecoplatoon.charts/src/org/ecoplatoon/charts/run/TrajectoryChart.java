package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;

/** The charts of one case over time. Scripts rely on their ids. */
public enum TrajectoryChart {
  SPEED("speed", "Speed", Scope.ALL_CONTROLLERS),
  GAP("gap", "Gap", Scope.ALL_CONTROLLERS),
  ACCELERATION("acceleration", "Acceleration", Scope.ALL_CONTROLLERS),
  POWER("power", "Power", Scope.ALL_CONTROLLERS),
  ENERGY("energy", "Energy of the platoon", Scope.ALL_CONTROLLERS),
  POSITIONS("positions", "Positions of all vehicles", Scope.ALL_CONTROLLERS),
  SIGNAL("signal", "Signal of a controller", Scope.ALL_CONTROLLERS),
  SPEED_ERROR("prediction-error-speed", "Error of the predicted speeds", Scope.ALL_CONTROLLERS),
  GAP_ERROR("prediction-error-gap", "Error of the predicted gaps", Scope.ALL_CONTROLLERS),
  ALL_SPEEDS("all-speeds", "Speeds of all vehicles", Scope.ONE_CONTROLLER),
  TIME_SPACE("time-space", "Time-space diagram", Scope.ONE_CONTROLLER),
  FORMATION(
      "time-space-relative",
      "Time-space diagram, seen from the first vehicle",
      Scope.ONE_CONTROLLER),
  SPEED_DIFFERENCE("speed-difference", "Difference in speed", Scope.TWO_CONTROLLERS),
  GAP_DIFFERENCE("gap-difference", "Difference in gap", Scope.TWO_CONTROLLERS),
  ACCELERATION_DIFFERENCE(
      "acceleration-difference", "Difference in acceleration", Scope.TWO_CONTROLLERS),
  POWER_DIFFERENCE("power-difference", "Difference in power", Scope.TWO_CONTROLLERS),
  ENERGY_DIFFERENCE(
      "energy-difference", "Difference in the platoon's energy", Scope.TWO_CONTROLLERS);

  /** Whose runs a chart shows: everyone's, the subject's, or the subject's minus the baseline's. */
  public enum Scope {
    ALL_CONTROLLERS,
    ONE_CONTROLLER,
    TWO_CONTROLLERS
  }

  private final String id;
  private final String label;
  private final Scope scope;

  TrajectoryChart(String id, String label, Scope scope) {
    this.id = id;
    this.label = label;
    this.scope = scope;
  }

  /** Those that can be drawn of this kind of traffic. */
  public static List<TrajectoryChart> offeredBy(TrafficChoice traffic) {
    return Arrays.stream(values()).filter(chart -> chart.isOfferedBy(traffic)).toList();
  }

  public boolean isOfferedBy(TrafficChoice traffic) {
    return switch (this) {
      case POSITIONS, ALL_SPEEDS, FORMATION -> traffic.offers(Need.LEADER);
      case SPEED_ERROR, GAP_ERROR -> traffic.offers(Need.FIXED_PLATOON);
      default -> true;
    };
  }

  /** The time-space diagram that shows most of this kind of traffic, if it is not on a ring. */
  public static TrajectoryChart diagramOf(TrafficChoice traffic) {
    return traffic.offers(Need.LEADER) ? FORMATION : TIME_SPACE;
  }

  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public String label(TrafficChoice traffic) {
    return traffic.offers(Need.FIXED_PLATOON) ? label : label.replace("platoon", "traffic");
  }

  /** Such a chart runs over the time ahead, and not over that of the run. */
  public boolean isOfPredictions() {
    return this == SPEED_ERROR || this == GAP_ERROR;
  }

  boolean isOfOneVehicle() {
    return scope != Scope.ONE_CONTROLLER
        && !isOfPredictions()
        && !Set.of(ENERGY, POSITIONS, ENERGY_DIFFERENCE).contains(this);
  }

  /** What it leaves to its reader. */
  public List<Choice> takes(TrafficChoice traffic) {
    List<Choice> takes = new ArrayList<>(List.of(Choice.CASE));
    takes.addAll(
        switch (scope) {
          case ALL_CONTROLLERS -> List.of(Choice.CONTROLLER);
          case ONE_CONTROLLER -> List.of(Choice.SUBJECT);
          case TWO_CONTROLLERS -> List.of(Choice.SUBJECT, Choice.BASELINE);
        });
    if (isOfOneVehicle() || this == TIME_SPACE || this == FORMATION) {
      takes.add(Choice.VEHICLE);
    }
    if (this == SIGNAL) {
      takes.add(Choice.SIGNAL);
    }
    if (this == TIME_SPACE && traffic.offers(Need.LANES)) {
      takes.add(Choice.LANE);
    }
    return takes;
  }

  public Scope scope() {
    return scope;
  }

  /**
   * {@code subject} and {@code baseline} are labels. Those that its scope needs must be among the
   * runs, or it throws InputException.
   */
  public Plot plot(RunPlots plots, String subject, String baseline) {
    return plot(plots, subject, baseline, () -> false);
  }

  /** A chart of predictions drives its runs again, until {@code cancelled} holds. */
  public Plot plot(RunPlots plots, String subject, String baseline, BooleanSupplier cancelled) {
    return switch (this) {
      case SPEED -> plots.speed();
      case GAP -> plots.gap();
      case ACCELERATION -> plots.acceleration();
      case POWER -> plots.power();
      case ENERGY -> plots.energy();
      case POSITIONS -> new TrafficPlots(plots).positions();
      case SIGNAL -> new SignalPlots(plots).chosen();
      case SPEED_ERROR -> new PredictionPlots(plots).speedErrors(cancelled);
      case GAP_ERROR -> new PredictionPlots(plots).gapErrors(cancelled);
      case ALL_SPEEDS -> new TrafficPlots(plots).speeds(plots.run(subject));
      case TIME_SPACE -> new TrafficPlots(plots).timeSpace(plots.run(subject));
      case FORMATION -> new TrafficPlots(plots).formation(plots.run(subject));
      case SPEED_DIFFERENCE -> plots.difference(Trace.SPEED, subject, baseline);
      case GAP_DIFFERENCE -> plots.difference(Trace.GAP, subject, baseline);
      case ACCELERATION_DIFFERENCE -> plots.difference(Trace.ACCELERATION, subject, baseline);
      case POWER_DIFFERENCE -> plots.difference(Trace.POWER, subject, baseline);
      case ENERGY_DIFFERENCE -> plots.difference(Trace.ENERGY, subject, baseline);
    };
  }
}
