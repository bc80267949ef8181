package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/**
 * The tracks of exiD, and of inD, rounD and uniD, which have the same columns but name no leaders.
 */
final class ExiDLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    boolean withLeaders = !input.columns().matching("leadId"::equalsIgnoreCase).isEmpty();
    return new VehicleColumns(
            withLeaders ? "exiD" : "inD, rounD or uniD",
            input.table(),
            Trait.METRIC,
            Trait.AT_CENTRE)
        .name(Role.RECORDING, "recordingid")
        .name(Role.ID, "trackid")
        .name(Role.FRAME, "frame")
        .name(Role.TIME, "t|time(stamp)?")
        .name(Role.SPEED, "v|speed|velocity")
        .name(Role.VELOCITY_X, "xvelocity")
        .name(Role.VELOCITY_Y, "yvelocity")
        .name(Role.VELOCITY_X, "lonvelocity")
        .name(Role.X, "xcenter")
        .name(Role.Y, "ycenter")
        .heading("heading", Math::toRadians)
        .name(Role.LENGTH, "length")
        .name(Role.AHEAD, "leadid")
        .name(Role.GAP, "leaddhw")
        .withoutLengths("keep the column length");
  }

  @Override
  public boolean fits(Input input) {
    VehicleColumns columns = columns(input);
    return columns.has(Role.ID, Role.FRAME)
        && (columns.has(Role.VELOCITY_X) || columns.has(Role.X, Role.Y));
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new VehicleRows(input, columns(input)).read(set);
  }
}
