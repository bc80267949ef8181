package org.ecoplatoon.study;

import java.nio.file.Path;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.sumo.NetworkFile;
import org.ecoplatoon.sumo.SumoConfiguration;

/** The maps of SUMO scenarios, for those who have no case to ask. SUMO need not be installed. */
public final class SumoMaps {
  private SumoMaps() {}

  /** Reads the network that a .sumocfg names. Throws InputException if either is unreadable. */
  public static RoadMap of(Path configuration) {
    return new SumoConfiguration(configuration).map();
  }

  /** Throws InputException if the network is unreadable. */
  public static RoadMap ofNetwork(Path network) {
    return NetworkFile.read(network);
  }
}
