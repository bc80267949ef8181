package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.table.TableLayout;

/**
 * Ultra-AV, whose rows each hold a lead vehicle (LV) and the automated vehicle that follows it
 * (FAV). A trajectory counts as a vehicle.
 */
final class UltraAvLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    return new VehicleColumns(
            "Ultra-AV", input.table(), Trait.METRIC, Trait.SECONDS, Trait.NET_GAPS)
        .name(Role.ID, "trajectoryid")
        .name(Role.TIME, "timeindex")
        .name(Role.SPEED, "speedfav")
        .name(Role.SPEED_AHEAD, "speedlv")
        .name(Role.GAP, "(space|spatial)gap");
  }

  @Override
  public boolean fits(Input input) {
    return columns(input).has(Role.TIME, Role.SPEED, Role.SPEED_AHEAD);
  }

  @Override
  public Reading read(Input input, Tracks set) {
    VehicleColumns columns = columns(input);
    if (!input.withPairs() && !input.options().has("column")) {
      TableLayout layout = input.table().layout();
      throw input.refusal(
          "each trajectory of Ultra-AV holds two vehicles, so it is not clear which column holds the speed: "
              + layout.label(columns.get(Role.SPEED_AHEAD))
              + ", "
              + layout.label(columns.get(Role.SPEED))
              + ". Choose one with ",
          ReadOptions.option("column"),
          ". The first leads, and the second follows.");
    }
    return new VehicleRows(input, columns).read(set);
  }
}
