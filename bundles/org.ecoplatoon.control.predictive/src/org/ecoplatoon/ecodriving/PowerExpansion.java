package org.ecoplatoon.ecodriving;

import org.ecoplatoon.api.PowerMap;

/**
 * The derivatives of an energy model at a steady speed, in kW. They are taken at the data's mean
 * speed, not the present one, which keeps the Hessian constant.
 *
 * @param curvature ½ ∂²P/∂a², and never negative
 */
record PowerExpansion(double perSpeed, double perAcceleration, double curvature) {

  static PowerExpansion of(PowerMap map, double speed) {
    double delta = 1e-3;
    double perSpeed = (map.power(speed + delta, 0) - map.power(speed - delta, 0)) / (2 * delta);
    // Over ±1 m/s², so that a model with a kink at a = 0 gets a finite curvature.
    double curvature = (map.power(speed, 1) + map.power(speed, -1)) / 2 - map.power(speed, 0);
    return new PowerExpansion(
        perSpeed / 1000, map.accelerationSlope(speed) / 1000, Math.max(0, curvature) / 1000);
  }
}
