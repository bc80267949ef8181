package org.ecoplatoon.data.layouts;

import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;

/**
 * A vehicle record of PTV Vissim, with the English or German names of version 6 and later, or those
 * of earlier versions.
 */
final class VissimLayout implements SetLayout {
  private static VehicleColumns columns(Input input) {
    var columns =
        new VehicleColumns("Vissim", input.table(), Trait.SECONDS, Trait.AT_FRONT)
            .name(Role.RECORDING, "sim(run|lauf)")
            .name(Role.ID, "no|nr|vehnr|fznr")
            .name(Role.TIME, "(vehicle)?simse[ck]|t")
            .name(Role.TIME, "simtmofday|tod")
            .name(Role.SPEED, "speed|geschw|vms")
            .name(Role.SPEED, "v")
            .name(Role.X, "(coordfront|koordvorne?|world|welt)x")
            .name(Role.Y, "(coordfront|koordvorne?|world|welt)y")
            .name(Role.REAR_X, "(coordrear|koordhinten|rworldl?d?|hwelt)x")
            .name(Role.REAR_Y, "(coordrear|koordhinten|rworldl?d?|hwelt)y")
            .name(Role.ALONG, "pos|x")
            .name(Role.ROAD, "(lane)?link(no)?|(f(ahr)?streifen|fs)?str(ecke)?(nr)?")
            .name(Role.LANE, "lane(index)?|(f(ahr)?streifen|fs)(index)?|spur")
            .name(Role.LENGTH, "length|l(\u00e4|ae)nge")
            .withoutLengths("add the attribute Length to the vehicle record");
    return input.withPairs()
        ? columns
        : columns.name(Role.ALONG, "disttravtot(al)?|distx|fahrwegges");
  }

  @Override
  public boolean fits(Input input) {
    VehicleColumns columns = columns(input);
    // Any table may have a column VehNr. Without Vissim's times, it counts only where it is needed.
    boolean needsIds =
        input.withPairs()
            ? input.columns().matching(ColumnHeadings::isGap).isEmpty()
            : input.options().has("vehicle") || input.options().has("join");
    return columns.has(Role.ID)
        && (columns.has(Role.TIME) || needsIds)
        && !columns.matching("(vehicle)?simse[ck]|simtmofday|vehnr|fznr").isEmpty();
  }

  @Override
  public Reading read(Input input, Tracks set) {
    VehicleColumns columns = columns(input);
    boolean laneNamesLink =
        input.table().firstRows().allMatch(row -> row.get(columns.get(Role.LANE)).contains("-"));
    if (input.withPairs()
        && columns.has(Role.X, Role.Y)
        && !(columns.has(Role.LANE) && (columns.has(Role.ROAD) || laneNamesLink))) {
      // Positions start again on each link, so without the link and the lane, only coordinates
      // place a vehicle.
      columns.remove(Role.ALONG, Role.ROAD, Role.LANE);
    }
    if (input.withPairs() && columns.has(Role.LANE) && !columns.has(Role.ROAD) && !laneNamesLink) {
      input
          .warnings()
          .say("no column is named as the link, so all vehicles were taken to share one");
    }
    return new VehicleRows(input, columns).read(set);
  }
}
