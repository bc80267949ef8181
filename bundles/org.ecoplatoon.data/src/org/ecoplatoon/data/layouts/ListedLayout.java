package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/** The kinds of set that need no more than a list of their columns. */
enum ListedLayout implements SetLayout {
  HIGH_D,
  EXI_D,
  INTERACTION,
  GPX;

  @Override
  public boolean fits(Input input) {
    VehicleColumns columns = columns(input);
    return switch (this) {
      case HIGH_D -> columns.has(Role.ID, Role.FRAME, Role.VELOCITY_X);
      case EXI_D ->
          columns.has(Role.ID, Role.FRAME)
              && (columns.has(Role.VELOCITY_X) || columns.has(Role.X, Role.Y));
      case INTERACTION ->
          columns.has(Role.ID, Role.VELOCITY_X, Role.VELOCITY_Y)
              && !input
                  .columns()
                  .matching(name -> ColumnHeadings.words(name).startsWith("timestamp ms"))
                  .isEmpty();
      case GPX -> columns.has(Role.ID, Role.TIME, Role.X, Role.Y);
    };
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new VehicleRows(input, columns(input)).read(set);
  }

  private VehicleColumns columns(Input input) {
    return switch (this) {
      case HIGH_D -> highD(input);
      case EXI_D -> exiD(input);
      case INTERACTION -> interaction(input);
      case GPX -> gpx(input);
    };
  }

  /**
   * The tracks of highD. Its road runs along x in both directions, and "width" is a vehicle's
   * length.
   */
  private static VehicleColumns highD(Input input) {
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

  /**
   * The tracks of exiD, and of inD, rounD and uniD, which have the same columns but name no
   * leaders.
   */
  private static VehicleColumns exiD(Input input) {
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

  /** The tracks of the INTERACTION dataset, which names neither leaders nor lanes. */
  private static VehicleColumns interaction(Input input) {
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

  /** The points of a GPX file, in which each track counts as a vehicle. */
  private static VehicleColumns gpx(Input input) {
    return new VehicleColumns("GPX", input.table(), Trait.DEGREES)
        .name(Role.ID, "trk")
        .name(Role.TIME, "time")
        .name(Role.X, "lon")
        .name(Role.Y, "lat")
        .name(Role.SPEED, "speed");
  }
}
