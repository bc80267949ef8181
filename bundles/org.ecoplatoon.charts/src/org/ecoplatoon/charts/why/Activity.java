package org.ecoplatoon.charts.why;

/**
 * What a vehicle spends energy on during a trip. The first two together are {@link
 * EnergyPart#STEADY} and {@link EnergyPart#VARIATION}, and each of the others is its part.
 */
public enum Activity {
  /** What it takes to hold each of its speeds on a level road, however low. */
  HOLDING("Holding speed", EnergyPart.STEADY),
  /** The same while it stands: idling, and constant loads. */
  STANDING("Standing", EnergyPart.VARIATION),
  /** It counts where the energy is lost, which is mostly where the vehicle brakes. */
  ACCELERATION("Acceleration", EnergyPart.ACCELERATION),
  GRADE("Grade", EnergyPart.GRADE),
  WAKE("Wake", EnergyPart.WAKE);

  private final String title;
  private final EnergyPart nearest;

  Activity(String title, EnergyPart nearest) {
    this.title = title;
    this.nearest = nearest;
  }

  public String title() {
    return title;
  }

  /** The part whose colour it has, and without which a run has none of it. */
  EnergyPart nearest() {
    return nearest;
  }
}
