package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/**
 * The tracks of highD. Its road runs along x in both directions, and "width" is a vehicle's length.
 */
final class HighDLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    return new VehicleColumns(
            "highD", input.table(), Trait.METRIC, Trait.AT_LOW_END, Trait.ZERO_IS_NOBODY)
        .name(Role.ID, "id")
        .name(Role.FRAME, "frame")
        .name(Role.TIME, "t|time(stamp)?")
        .name(Role.SPEED, "v|speed|velocity")
        .name(Role.VELOCITY_X, "xvelocity")
        .name(Role.VELOCITY_Y, "yvelocity")
        .name(Role.ALONG, "x")
        .name(Role.LENGTH, "width")
        .name(Role.LANE, "laneid")
        .name(Role.AHEAD, "precedingid")
        .name(Role.GAP, "dhw")
        .name(Role.SPEED_AHEAD, "precedingxvelocity")
        .withoutLengths("keep the column width");
  }

  @Override
  public boolean fits(Input input) {
    return columns(input).has(Role.ID, Role.FRAME, Role.VELOCITY_X);
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new VehicleRows(input, columns(input)).read(set);
  }
}
