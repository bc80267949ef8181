package org.ecoplatoon.api;

/** A vehicle's power as a pure function of its motion. */
public interface PowerMap {
  /** P(v, a) in watts, negative while regenerating. */
  double power(double speed, double acceleration);

  /** ∂P/∂a at steady speed, in W per m/s². */
  default double accelerationSlope(double speed) {
    double delta = 1e-3;
    return (power(speed, delta) - power(speed, -delta)) / (2 * delta);
  }

  /**
   * G(v) in joules: what reaching a speed from rest is worth, the integral of {@link
   * #accelerationSlope}. Adjusted energy credits a run with it.
   */
  default double storedEnergy(double speed) {
    int panels = 32;
    double width = speed / panels;
    double simpsonSum = 0;
    for (int panel = 0; panel < panels; panel++) {
      simpsonSum +=
          accelerationSlope(panel * width)
              + 4 * accelerationSlope((panel + 0.5) * width)
              + accelerationSlope((panel + 1) * width);
    }
    return simpsonSum * width / 6;
  }
}
