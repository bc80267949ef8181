package org.ecoplatoon.data.layouts;

import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * The units of a table's columns: the user's, the header's, or those of its kind. Methods throw
 * {@link InputException} without a place.
 */
record VehicleUnits(SetLayout.Input input, VehicleColumns columns) {
  private static final Map<String, Double> LENGTHS =
      Map.of(
          "m|met(er|re)s?",
          1.0,
          "km|kilomet(er|re)s?",
          1e3,
          "cm",
          1e-2,
          "mm",
          1e-3,
          "ft|feet",
          0.3048,
          "mi|miles?",
          1609.344);

  /** Metres for each unit of the length that ends a name. */
  static Optional<Double> metresStatedIn(String name) {
    String words = ColumnHeadings.words(name);
    return LENGTHS.entrySet().stream()
        .filter(unit -> words.matches(".* (" + unit.getKey() + ")"))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private String label(int column) {
    return input.table().layout().label(column);
  }

  SpeedUnit ofSpeeds(int column) {
    boolean ofItsKind = columns.is(Trait.METRIC) && SpeedUnit.statedIn(label(column)).isEmpty();
    if (ofItsKind && !input.options().has("speedUnit")) {
      return SpeedUnit.MPS;
    }
    SpeedUnit unit = input.columns().speedUnit(column, input.options()::warn);
    if (ofItsKind && unit != SpeedUnit.MPS) {
      input
          .options()
          .warn(
              columns.kind()
                  + " is in m/s, but the speeds were read as "
                  + unit.symbol()
                  + ", as asked");
    }
    return unit;
  }

  /**
   * Metres for each unit of a length. Unless its name says, it goes with the speeds, or with the
   * unit that the user gives for them.
   */
  double ofLengths(int column, Optional<SpeedUnit> speeds) {
    Optional<Double> stated =
        metresStatedIn(label(column))
            .or(() -> columns.is(Trait.METRIC) ? Optional.of(1.0) : Optional.empty());
    if (speeds.isPresent()) {
      return stated.orElseGet(
          () -> input.columns().gapScale(column, speeds.get(), input.options()::warn));
    }
    return stated.orElseGet(
        () ->
            given()
                .orElseThrow(
                    () ->
                        new InputException(
                            "the speeds must be derived from positions, but the unit of column "
                                + Wording.quote(label(column))
                                + " is not stated. Set ",
                            ReadOptions.option("speedUnit"),
                            " to ",
                            ReadOptions.advised("speedUnit", "mps"),
                            " if it is metres, or to ",
                            ReadOptions.advised("speedUnit", "fps"),
                            " if it is feet. Otherwise end the column's name in its unit, such as _km.")));
  }

  /** Refuses a unit of speeds that contradicts the positions from which they are derived. */
  void requireAgreement(int column, double metres) {
    if (input.options().has("speedUnit") && !given().equals(Optional.of(metres))) {
      throw new InputException(
          "the speeds are derived from the positions in "
              + Wording.quote(label(column))
              + ", whose unit is known, so ",
          ReadOptions.option("speedUnit"),
          " does not apply. Leave it out.");
    }
  }

  private Optional<Double> given() {
    return SpeedUnit.of(input.options().text("speedUnit"))
        .filter(unit -> unit == SpeedUnit.MPS || unit == SpeedUnit.FPS)
        .map(SpeedUnit::metresPerSecond);
  }
}
