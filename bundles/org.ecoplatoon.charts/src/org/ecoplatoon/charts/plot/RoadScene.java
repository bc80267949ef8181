package org.ecoplatoon.charts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.RoadAhead;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.World;

/**
 * A map, and what is on it at one instant.
 *
 * @param marked the ids of the lanes and edges that stand out
 * @param scale colours the vehicles
 */
public record RoadScene(
    RoadMap map,
    String title,
    Set<String> marked,
    List<Lamp> lamps,
    List<Car> cars,
    Optional<ColourScale> scale) {

  /** What a light shows. */
  public record Lamp(World.Light light, RoadAhead.Colour colour) {}

  /**
   * A vehicle, from the middle of its front to that of its rear, in m.
   *
   * @param value what the scene's scale turns into its colour
   */
  public record Car(
      String id,
      double frontX,
      double frontY,
      double rearX,
      double rearY,
      Look look,
      double value,
      boolean chosen) {
    public double x() {
      return (frontX + rearX) / 2;
    }

    public double y() {
      return (frontY + rearY) / 2;
    }

    /** Such as "v7: CAV, truck, 18 m". */
    public String description() {
      return id
          + ": "
          + (look.automated() ? "CAV, " : "")
          + (look.type().isEmpty() ? "" : look.type() + ", ")
          + Decimals.format(look.length())
          + " m";
    }
  }

  /** What a vehicle keeps for all its trip. The study's usual type has no name. */
  public record Look(String type, double length, boolean automated) {
    /** In m. Whatever is as long is drawn with a cab. */
    private static final double TRUCK_LENGTH = 7;

    public boolean isTruck() {
      return length >= TRUCK_LENGTH;
    }

    /** In m, as SUMO has them for cars and trucks. */
    public double width() {
      return isTruck() ? 2.5 : Math.min(1.8, 0.45 * length);
    }
  }

  /** What a legend explains. */
  public enum Mark {
    HUMAN("human"),
    CAV("CAV"),
    TRUCK("truck or bus"),
    CHOSEN("chosen");

    private final String label;

    Mark(String label) {
      this.label = label;
    }

    public boolean fits(Look look) {
      return switch (this) {
        case HUMAN -> !look.automated();
        case CAV -> look.automated();
        case TRUCK -> look.isTruck();
        case CHOSEN -> false;
      };
    }

    /** Its entry in a legend, which needs a point to be listed. */
    public Series entry(String vehicle, double x, double y) {
      return new Series(
          this == CHOSEN ? vehicle : label,
          name(),
          Palette.INK,
          Series.Style.VEHICLE,
          new double[] {x},
          new double[] {y});
    }
  }

  /** The empty road, whose lights are off. */
  public static RoadScene of(RoadMap map, Set<String> marked) {
    List<Lamp> off =
        map.lights().stream().map(light -> new Lamp(light, RoadAhead.Colour.UNKNOWN)).toList();
    return new RoadScene(map, "", marked, off, List.of(), Optional.empty());
  }

  RoadScene on(ColourScale other) {
    return new RoadScene(map, title, marked, lamps, cars, Optional.of(other));
  }

  public Optional<Car> chosen() {
    return cars.stream().filter(Car::chosen).findFirst();
  }

  /** As a chart, whose series only make its legend. */
  public Plot plot(String heading) {
    RoadMap.Bounds all = map.bounds();
    List<Series> key = new ArrayList<>();
    for (Mark mark : Mark.values()) {
      cars.stream()
          .filter(car -> mark == Mark.CHOSEN ? car.chosen() : mark.fits(car.look()))
          .findFirst()
          .ifPresent(car -> key.add(mark.entry(car.id(), car.x(), car.y())));
    }
    return new Plot(
        heading,
        new PlotAxis(
            map.isStrip() ? "Position (m)" : "x (m)",
            false,
            List.of(),
            List.of(all.west(), all.east())),
        new PlotAxis("y (m)", false, List.of(), List.of(all.south(), all.north())),
        key,
        Optional.empty(),
        Optional.empty(),
        Optional.of(this));
  }
}
