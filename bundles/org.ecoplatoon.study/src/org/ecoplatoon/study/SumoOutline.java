package org.ecoplatoon.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.sumo.SumoConfiguration;
import org.ecoplatoon.sumo.VehicleNames;

/**
 * What a study can name in a SUMO scenario, as its files tell. SUMO need not be installed.
 *
 * @param types the vTypes of motor vehicles, and their distributions
 * @param fault why there is no map
 */
public record SumoOutline(
    List<String> types, List<String> classes, Optional<RoadMap> map, Optional<Message> fault) {

  /** Throws InputException if the configuration itself cannot be read. */
  public static SumoOutline of(Path configuration) {
    var scenario = new SumoConfiguration(configuration);
    var names = new VehicleNames(scenario);
    try {
      return new SumoOutline(
          names.types(), names.classes(), Optional.of(scenario.map()), Optional.empty());
    } catch (InputException unreadable) {
      return new SumoOutline(
          names.types(), names.classes(), Optional.empty(), Optional.of(unreadable.message()));
    }
  }

  /** The ids in an attribute that lists several. */
  public static List<String> ids(String text) {
    return Stream.of(text.split("[\\s,;]+")).filter(each -> !each.isEmpty()).toList();
  }

  /** The id of each edge, and then those of its lanes. Junctions and footpaths may be left out. */
  public List<String> lanes(boolean roadsOnly) {
    return map.stream()
        .flatMap(network -> network.lanes().stream())
        .filter(lane -> !roadsOnly || lane.kind() == MapLane.Kind.ROAD)
        .flatMap(lane -> Stream.of(lane.edge(), lane.id()))
        .distinct()
        .toList();
  }
}
