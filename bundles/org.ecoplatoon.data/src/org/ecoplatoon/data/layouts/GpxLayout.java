package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/** The points of a GPX file, in which each track counts as a vehicle. */
final class GpxLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    return new VehicleColumns("GPX", input.table(), Trait.DEGREES)
        .name(Role.ID, "trk")
        .name(Role.TIME, "time")
        .name(Role.X, "lon")
        .name(Role.Y, "lat")
        .name(Role.SPEED, "speed");
  }

  @Override
  public boolean fits(Input input) {
    return columns(input).has(Role.ID, Role.TIME, Role.X, Role.Y);
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new VehicleRows(input, columns(input)).read(set);
  }
}
