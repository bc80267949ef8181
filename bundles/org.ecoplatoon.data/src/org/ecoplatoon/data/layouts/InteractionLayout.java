package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/** The tracks of the INTERACTION dataset, which names neither leaders nor lanes. */
final class InteractionLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    return new VehicleColumns("INTERACTION", input.table(), Trait.METRIC, Trait.AT_CENTRE)
        .name(Role.RECORDING, "caseid")
        .name(Role.ID, "trackid")
        .name(Role.TIME, "timestamp")
        .name(Role.FRAME, "frameid")
        .name(Role.SPEED, "v|speed|velocity")
        .name(Role.VELOCITY_X, "vx")
        .name(Role.VELOCITY_Y, "vy")
        .name(Role.X, "x")
        .name(Role.Y, "y")
        .heading("psi", radians -> radians)
        .name(Role.LENGTH, "length")
        .withoutLengths("keep the column length");
  }

  @Override
  public boolean fits(Input input) {
    return columns(input).has(Role.ID, Role.VELOCITY_X, Role.VELOCITY_Y)
        && !input
            .columns()
            .matching(name -> ColumnHeadings.words(name).startsWith("timestamp ms"))
            .isEmpty();
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new VehicleRows(input, columns(input)).read(set);
  }
}
