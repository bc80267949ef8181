package org.ecoplatoon.api;

/** A model of consumption, for the extension point {@code org.ecoplatoon.api.energyModels}. */
public interface EnergyModel extends Contribution {
  PowerMap create(Settings settings);

  /** What tables show. The map itself always gives watts. */
  default EnergyUnit unit() {
    return EnergyUnit.KILOJOULE;
  }
}
