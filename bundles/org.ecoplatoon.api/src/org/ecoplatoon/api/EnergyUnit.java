package org.ecoplatoon.api;

/**
 * The unit in which tables show an energy model's results.
 *
 * @param joules in one unit; for a fuel, its heating value
 */
public record EnergyUnit(String symbol, double joules) {
  public static final EnergyUnit KILOJOULE = new EnergyUnit("kJ", 1000);
  public static final EnergyUnit WATT_HOUR = new EnergyUnit("Wh", 3600);

  public EnergyUnit {
    if (symbol.isBlank() || !(joules > 0 && Double.isFinite(joules))) {
      throw new IllegalArgumentException("a unit needs a symbol and a positive size");
    }
  }

  public double fromKilojoules(double kilojoules) {
    return kilojoules * (1000 / joules);
  }
}
