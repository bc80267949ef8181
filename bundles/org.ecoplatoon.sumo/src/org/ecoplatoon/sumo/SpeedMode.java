package org.ecoplatoon.sumo;

/** How far SUMO obeys the speed that we give to a vehicle. */
enum SpeedMode {
  /** We give none. */
  SUMO(0b11111),

  /**
   * Unless it is above the one that SUMO's driver finds safe. That covers red lights, the right of
   * way, stops and the end of a lane, but also the driver's own distance to the vehicle ahead.
   * Either way, it brakes no harder than the driver's usual deceleration.
   */
  SUPERVISED(0b11101),

  /** Exactly. */
  OPEN(0b11000);

  private final int bits;

  SpeedMode(int bits) {
    this.bits = bits;
  }

  /** As TraCI takes it. */
  int bits() {
    return bits;
  }
}
