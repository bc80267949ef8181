package org.ecoplatoon.api;

/** A model of consumption, for the extension point {@code org.ecoplatoon.api.energyModels}. */
public interface EnergyModel extends Contribution {
  PowerMap create(Settings settings);
}
