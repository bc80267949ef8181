package org.ecoplatoon.report;

import java.util.Arrays;
import java.util.Optional;
import org.ecoplatoon.charts.plot.Plot;

/** The charts of one case over time. Scripts rely on their ids. */
public enum TrajectoryChart {
  SPEED("speed", "Speed", Scope.ALL_CONTROLLERS),
  GAP("gap", "Gap", Scope.ALL_CONTROLLERS),
  ACCELERATION("acceleration", "Acceleration", Scope.ALL_CONTROLLERS),
  POWER("power", "Power", Scope.ALL_CONTROLLERS),
  ENERGY("energy", "Energy of the platoon", Scope.ALL_CONTROLLERS),
  POSITIONS("positions", "Positions of all vehicles", Scope.ALL_CONTROLLERS),
  SIGNAL("signal", "Signal of a controller", Scope.ALL_CONTROLLERS),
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

  public static Optional<TrajectoryChart> withId(String id) {
    return Arrays.stream(values()).filter(chart -> chart.id.equals(id)).findFirst();
  }

  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public Scope scope() {
    return scope;
  }

  /**
   * {@code subject} and {@code baseline} are labels. Those that its scope needs must be among the
   * runs, or it throws InputException.
   */
  public Plot plot(RunPlots plots, String subject, String baseline) {
    return switch (this) {
      case SPEED -> plots.speed();
      case GAP -> plots.gap();
      case ACCELERATION -> plots.acceleration();
      case POWER -> plots.power();
      case ENERGY -> plots.energy();
      case POSITIONS -> plots.positions();
      case SIGNAL -> new SignalPlots(plots).chosen();
      case ALL_SPEEDS -> new PlatoonPlots(plots.run(subject), plots.runs()).speeds();
      case TIME_SPACE -> new PlatoonPlots(plots.run(subject), plots.runs()).timeSpace();
      case FORMATION -> new PlatoonPlots(plots.run(subject), plots.runs()).formation();
      case SPEED_DIFFERENCE -> plots.difference(RunPlots::speed, subject, baseline);
      case GAP_DIFFERENCE -> plots.difference(RunPlots::gap, subject, baseline);
      case ACCELERATION_DIFFERENCE -> plots.difference(RunPlots::acceleration, subject, baseline);
      case POWER_DIFFERENCE -> plots.difference(RunPlots::power, subject, baseline);
      case ENERGY_DIFFERENCE -> plots.difference(RunPlots::energy, subject, baseline);
    };
  }
}
