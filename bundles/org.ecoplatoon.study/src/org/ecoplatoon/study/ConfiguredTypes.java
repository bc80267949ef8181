package org.ecoplatoon.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.TypeDefinition;
import org.ecoplatoon.model.UnavailableContribution;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.EnergySpec;
import org.ecoplatoon.model.study.ScoreSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.MotionLimits;

/**
 * A study's vehicle types as the simulation takes them. Each is made once, since a run knows a type
 * by the identity of its settings. The rest of the study may be invalid.
 */
public final class ConfiguredTypes {
  private final Study study;
  private final Catalog catalog;
  private final Map<String, ConfiguredType> made = new HashMap<>();

  public ConfiguredTypes(Study study, Catalog catalog) {
    this.study = study;
    this.catalog = catalog;
  }

  /**
   * An empty name, or {@link VehicleTypes#NONE}, gives that of the vehicles without a type.
   *
   * @throws InputException without a place, if there is no such type or it is broken
   */
  public ConfiguredType named(String name) {
    return made.computeIfAbsent(
        VehicleTypes.isNone(name) ? "" : name,
        key -> configure(key, VehicleTypes.resolve(key, study, catalog)));
  }

  /** Named by the score's label. */
  public ConfiguredType of(ScoreSpec score) {
    return configure(Elements.label(score), VehicleTypes.of(score, study, catalog));
  }

  /** The first type that has the study's energy model, and is limited by that engine. */
  Optional<String> limitedTwin() {
    Configured<EnergyModel> usual = named(VehicleTypes.NONE).energy();
    return VehicleTypes.names(study, catalog).stream()
        .filter(
            name ->
                catalog
                    .find(ContributionKind.VEHICLE_TYPE, name)
                    .filter(entry -> entry.contribution() instanceof UnavailableContribution)
                    .isEmpty())
        // Asked first, since configuring every type would take longer than the rest of a case.
        .filter(
            name ->
                VehicleTypes.resolve(name, study, catalog).energy().stream()
                    .allMatch(own -> own.model().equals(study.getEnergy().getModel())))
        .map(this::named)
        .filter(
            type ->
                type.limits().byEngine()
                    && type.energy().contribution() == usual.contribution()
                    && type.energy().settings().asText().equals(usual.settings().asText()))
        .map(ConfiguredType::name)
        .findFirst();
  }

  private ConfiguredType configure(String name, TypeDefinition type) {
    EnergySpec usual = study.getEnergy();
    return new ConfiguredType(
        name,
        type.length(),
        configure(
            type.energy()
                .orElseGet(
                    () -> new TypeDefinition.Energy(usual.getModel(), Elements.settings(usual)))),
        type.number("actuatorLag"),
        new MotionLimits(
            limit(type, "maxAcceleration"),
            limit(type, "maxBraking"),
            limit(type, "powerToMass"),
            type.isLimitedByEngine()));
  }

  private static double limit(TypeDefinition type, String name) {
    return type.number(name) > 0 ? type.number(name) : Double.POSITIVE_INFINITY;
  }

  private Configured<EnergyModel> configure(TypeDefinition.Energy energy) {
    var model =
        (EnergyModel)
            catalog
                .find(ContributionKind.ENERGY, energy.model())
                .orElseThrow(
                    () ->
                        new InputException(
                            Problem.notInstalled(ContributionKind.ENERGY, energy.model(), catalog)))
                .contribution();
    try {
      Map<String, String> given =
          model instanceof UnavailableContribution ? Map.of() : energy.settings();
      return new Configured<>(
          model, Settings.of(model.parameters(), given).findingFiles(catalog.files()));
    } catch (SetupException refusal) {
      throw new InputException(InputException.messageOf(refusal));
    }
  }
}
