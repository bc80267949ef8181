package org.ecoplatoon.data.layouts;

import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.LeaderSearch;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Vehicle;

/**
 * Chooses how a table of vehicles gives its pairs, and says so. Methods throw {@link
 * InputException} without a place.
 */
record PairingChoice(SetLayout.Input input, VehicleColumns columns) {
  static final String AT_FRONT =
      "the positions were read as those of front bumpers; if they are centres, add half the length first";

  /** It gives the columns the roles that the options "gapColumn" and "leaderColumn" ask for. */
  static Pairing of(SetLayout.Input input, VehicleColumns columns) {
    return new PairingChoice(input, columns).choose();
  }

  private Pairing choose() {
    boolean asked = take("gapColumn", Role.GAP) | take("leaderColumn", Role.SPEED_AHEAD);
    Optional<Coordinates> coordinates = columns.coordinates();
    // Positions and lengths leave no doubt about the ends between which a gap is measured.
    boolean measurable =
        coordinates.isPresent()
            && columns.has(Role.AHEAD, Role.LENGTH)
            && (columns.is(Trait.AT_CENTRE) || columns.is(Trait.AT_LOW_END));
    if (columns.has(Role.GAP)
        && (asked || !measurable)
        && (columns.has(Role.SPEED_AHEAD) || columns.has(Role.AHEAD))) {
      return fromGaps();
    }
    if (asked || coordinates.isEmpty()) {
      throw new InputException(
          "pairs need each vehicle's position, or a gap and the vehicle ahead, which are not clear from these columns: "
              + Wording.list(input.table().layout().names())
              + ". Keep the positions in the file, or name the gap with ",
          Mention.option("gapColumn"),
          " and the leader's speed with ",
          Mention.option("leaderColumn"),
          ".");
    }
    return fromPositions(coordinates.get());
  }

  private boolean take(String option, Role role) {
    if (input.options().has(option)) {
      columns.put(role, input.columns().find(option, name -> false, ""));
    }
    return input.options().has(option);
  }

  private String label(Role role) {
    return Wording.quote(input.table().layout().label(columns.get(role)));
  }

  private Pairing fromGaps() {
    input
        .notes()
        .accept(
            "gaps from "
                + label(Role.GAP)
                + (columns.has(Role.AHEAD) ? ", leaders from " + label(Role.AHEAD) : ""));
    if (!columns.is(Trait.NET_GAPS) || input.options().has("gapColumn")) {
      PlainRows.warnUnlessNet(input, columns.get(Role.GAP));
    }
    return columns.has(Role.SPEED_AHEAD)
        ? Pairing.IN_ROW
        : new Pairing(Pairing.Rule.GAP, Coordinates.ALONG, 0);
  }

  private Pairing fromPositions(Coordinates coordinates) {
    boolean atCentre = columns.is(Trait.AT_CENTRE) || columns.is(Trait.AT_LOW_END);
    boolean hasLengths = columns.has(Role.LENGTH) || columns.has(Role.REAR_X, Role.REAR_Y);
    String usual = "vehicles " + Decimals.format(Vehicle.USUAL_LENGTH) + " m long";
    boolean inLanes =
        columns.has(Role.ALONG) && (columns.has(Role.LANE) || coordinates == Coordinates.ALONG);
    String leaders =
        columns.has(Role.AHEAD)
            ? "leaders from " + label(Role.AHEAD)
            : "leaders found from positions, as "
                + (!inLanes
                    ? LeaderSearch.BY_GEOMETRY
                    : "the next vehicle in the lane"
                        + (coordinates == Coordinates.ALONG ? "" : " or straight beyond its end"));
    input
        .notes()
        .accept(
            leaders
                + "; gaps from positions, with "
                + (hasLengths ? "the vehicles' lengths" : usual));
    if (!hasLengths && !columns.is(Trait.USUAL_LENGTHS)) {
      input
          .warnings()
          .say(
              "the file has no lengths, so gaps are those of "
                  + usual
                  + "; "
                  + columns.lengthCure());
    }
    if (hasLengths && !atCentre && !columns.is(Trait.AT_FRONT)) {
      input.warnings().say(AT_FRONT);
    }
    if (inLanes && !columns.has(Role.LANE) && !columns.has(Role.AHEAD)) {
      input
          .warnings()
          .say("no column is named as the lane, so all vehicles were taken to share one");
    }
    return new Pairing(
        columns.has(Role.AHEAD) ? Pairing.Rule.POSITIONS : Pairing.Rule.SEARCH,
        coordinates,
        atCentre ? 0.5 : 0);
  }
}
