package org.ecoplatoon.sumo;

import java.util.Comparator;
import java.util.List;

/** The names by which a study can choose among the motor vehicles of a scenario. */
public record VehicleNames(SumoConfiguration scenario) {
  /** Of the vTypes and their distributions, with the scenario's own first. */
  public List<String> types() {
    DeclaredTypes declared = scenario.types();
    return declared.names().stream()
        .filter(
            name ->
                declared.membersOf(name).stream()
                    .anyMatch(type -> VehicleClasses.isMotorised(declared.classOf(type))))
        .toList();
  }

  /** SUMO's classes, with those first that the scenario's vehicles have. */
  public List<String> classes() {
    DeclaredTypes declared = scenario.types();
    List<String> used = declared.inUse().stream().map(declared::classOf).toList();
    return VehicleClasses.motorised().stream()
        .sorted(Comparator.comparing(name -> !used.contains(name)))
        .toList();
  }
}
