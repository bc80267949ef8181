package org.ecoplatoon.charts.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.api.RoadAhead;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.World;

/**
 * A map, and what is on it at one instant.
 *
 * @param marked the ids of the lanes and edges that stand out
 * @param lights a light that it lacks is drawn grey
 * @param scale colours the vehicles
 */
public record RoadScene(
    RoadMap map,
    String title,
    Set<String> marked,
    Map<World.Light, RoadAhead.Colour> lights,
    List<Car> cars,
    Optional<ColourScale> scale) {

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
  }

  /**
   * What a vehicle keeps for all its trip. Its type has a name unless it is the study's usual one.
   */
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

  /** The empty road. */
  public static RoadScene of(RoadMap map, Set<String> marked) {
    return new RoadScene(map, "", marked, Map.of(), List.of(), Optional.empty());
  }

  public Optional<Car> chosen() {
    return cars.stream().filter(Car::chosen).findFirst();
  }
}
