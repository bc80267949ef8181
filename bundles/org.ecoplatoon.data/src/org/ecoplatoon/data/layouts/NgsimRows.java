package org.ecoplatoon.data.layouts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.motion.Place;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.table.CellPatterns;
import org.ecoplatoon.data.table.NumberFormat;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.table.TableLayout;
import org.ecoplatoon.input.InputException;

/** Reads NGSIM trajectories: the text files of 18 or 24 columns, or a table with NGSIM's names. */
final class NgsimRows {
  private static final double FRAME_SECONDS = 0.1;
  private static final double FOOT = SpeedUnit.FPS.metresPerSecond();
  private static final String SHARED =
      "vehicleid frameid totalframes globaltime localx localy globalx globaly vlength vwidth vclass vvel vacc laneid ";
  private static final String FREEWAY = SHARED + "preceding following spaceheadway timeheadway";
  private static final String ARTERIAL =
      SHARED
          + "ozone dzone intid sectionid direction movement preceding following spaceheadway timeheadway";

  private final Table table;
  private final List<String> names;

  NgsimRows(Table table) {
    this.table = table;
    TableLayout layout = table.layout();
    names =
        layout.names().isEmpty()
            ? List.of(
                (layout.width() == 18 ? FREEWAY : layout.width() == 24 ? ARTERIAL : "").split(" "))
            : layout.names().stream()
                .map(
                    name ->
                        ColumnHeadings.words(name)
                            .replace(" ", "")
                            .replace("preceeding", "preceding")
                            .replaceFirst("^(spacehdwy|spacing)$", "spaceheadway"))
                .toList();
  }

  static boolean fits(Table table) {
    var rows = new NgsimRows(table);
    if (!rows.names.containsAll(List.of("vehicleid", "frameid", "vvel"))) {
      return false;
    }
    // Without a header, the width alone is no proof: ids, frames and the clock must be whole too.
    return !table.layout().names().isEmpty()
        || table
            .firstRows()
            .limit(20)
            .allMatch(
                row ->
                    IntStream.of(0, 1, 2, 10, 13).allMatch(i -> row.get(i).matches("\\d+"))
                        && row.get(3).matches("\\d{9,}"));
  }

  /** NGSIM is in feet, but copies in metres keep its names. The vehicles' sizes tell which. */
  private Optional<Boolean> isInFeet() {
    int width = names.indexOf("vwidth");
    int size = width >= 0 ? width : names.indexOf("vlength");
    int kind = names.indexOf("vclass");
    // Motorcycles, class 1, are as wide in feet as lorries are in metres.
    double[] sizes =
        table
            .firstRows()
            .filter(row -> CellPatterns.isNumber(row.get(size)) && !row.get(kind).equals("1"))
            .mapToDouble(row -> table.numbers().parse(row.get(size)))
            .sorted()
            .toArray();
    double median = sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2];
    if (median >= (width >= 0 ? 3.5 : 10)) {
      return Optional.of(true);
    }
    return median > 0 && median <= (width >= 0 ? 3 : 7) ? Optional.of(false) : Optional.empty();
  }

  SetLayout.Source read(SetLayout.Input input, SetLayout.Tracks set) {
    ReadOptions options = input.options();
    SpeedAndGapReader quantities = input.quantities();
    Warnings warnings = input.warnings();
    int speed =
        options.has("column")
            ? table.choose(() -> input.columns().speed(-1))
            : names.indexOf("vvel");
    boolean isOwn = speed == names.indexOf("vvel");
    double step = table.choose(() -> frameSeconds(input));
    Optional<Boolean> feet = table.choose(this::isInFeet);
    Optional<SpeedUnit> given = SpeedUnit.of(options.text("speedUnit"));
    SpeedUnit unit =
        table.choose(
            () ->
                !isOwn
                    ? input.columns().speedUnit(speed, warnings)
                    : given
                        .or(() -> feet.map(yes -> yes ? SpeedUnit.FPS : SpeedUnit.MPS))
                        .orElseThrow(NgsimRows::unitUnknown));
    if (feet.equals(Optional.of(false)) && given.isEmpty() && isOwn) {
      warnings.say(
          "the columns are NGSIM's, but the vehicles' sizes are in metres, so speeds were read as m/s and not ft/s");
    }
    double metres = feet.orElse(unit == SpeedUnit.FPS) ? FOOT : 1;
    int id = names.indexOf("vehicleid");
    int frame = names.indexOf("frameid");
    int[] optional =
        Stream.of("location", "totalframes", "globaltime", "preceding", "spaceheadway", "vlength")
            .mapToInt(names::indexOf)
            .toArray();
    NumberFormat numbers = table.numbers();
    table.forEachRow(
        (line, row) -> {
          if (!quantities.isComplete(line, row, id, frame, speed)) {
            return;
          }
          double time = numbers.parse(row.get(frame)) * step;
          int vehicle =
              set.vehicle(
                  new SetLayout.Key(
                      row.get(optional[0]),
                      Long.toString((long) numbers.parse(row.get(id))),
                      row.get(optional[1])),
                  () -> recordingStart(row, optional[2], time));
          set.add(
              vehicle,
              new TrackPoint(
                  line,
                  time,
                  quantities.speed(line, row.get(speed), unit),
                  set.number(Integer.toString((int) value(row, optional[3]))),
                  (float) (metres * value(row, optional[4])),
                  Float.NaN,
                  (float) (metres * value(row, optional[5])),
                  Place.NONE));
        },
        warnings);
    return new SetLayout.Source(
        "NGSIM",
        "Frame_ID",
        Decimals.format(step) + " s",
        isOwn ? "v_Vel" : table.layout().label(speed),
        unit);
  }

  /**
   * Frames are the only sound clock, and ids the only names, so an option may only agree with them.
   */
  private double frameSeconds(SetLayout.Input input) {
    ReadOptions options = input.options();
    for (String[] fixed :
        new String[][] {
          {"timeColumn", "frameid", "times", "Frame_ID"},
          {"idColumn", "vehicleid", "ids", "Vehicle_ID"}
        }) {
      if (options.has(fixed[0])
          && (options.declines(fixed[0])
              || input.columns().find(fixed[0], name -> false, "") != names.indexOf(fixed[1]))) {
        options.object(
            fixed[0],
            "the " + fixed[2] + " of NGSIM always come from " + fixed[3] + ". Leave ",
            ReadOptions.option(fixed[0]),
            " out");
      }
    }
    double step = options.has("frameRate") ? 1 / options.seconds("frameRate") : FRAME_SECONDS;
    if (step != FRAME_SECONDS) {
      options.warn(
          "NGSIM has 10 frames a second, but "
              + options.text("frameRate")
              + " were taken, as asked");
    }
    if (options.has("sampleTime") && Math.abs(options.seconds("sampleTime") - step) > 1e-9) {
      options.object(
          "sampleTime",
          "the frames of this file are " + Decimals.format(step) + " s apart. Leave ",
          ReadOptions.option("sampleTime"),
          " out");
    }
    return step;
  }

  private static InputException unitUnknown() {
    return new InputException(
        "the columns are NGSIM's, but the vehicles' sizes do not tell feet from metres. Set ",
        ReadOptions.option("speedUnit"),
        " to ",
        ReadOptions.choices("speedUnit", "fps", "mps"),
        ".");
  }

  private double value(Table.Row row, int column) {
    return row.lacks(column) ? Double.NaN : table.numbers().parse(row.get(column));
  }

  /** The clock at frame 0, which tells recordings apart. A spreadsheet may have rounded it away. */
  private double recordingStart(Table.Row row, int clock, double time) {
    return row.lacks(clock) || row.get(clock).matches(".*[eE].*")
        ? 0
        : value(row, clock) / 1000 - time;
  }
}
