package org.ecoplatoon.api;

/** One human driver. Gaps are bumper to bumper. */
public interface Driver {
  /** Called once in each step, with true values. In m/s². */
  double acceleration(double gap, double speed, double speedAhead);

  /** The gap at which the driver holds a speed; the run starts there. Finite at every speed. */
  double equilibriumGap(double speed);
}
