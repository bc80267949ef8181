package org.ecoplatoon.data.layouts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnHeadings;
import org.ecoplatoon.data.layouts.VehicleColumns.Role;
import org.ecoplatoon.data.layouts.VehicleColumns.Trait;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.Wording;

/**
 * Chooses the clock of a table of vehicles. The rate of frames is the user's, or that of the
 * recording's meta file.
 */
final class SetClock {
  private static final Pattern TRACKS = Pattern.compile("(?i)(.*?)tracks[^/]*");

  private SetClock() {}

  static RowClock of(SetLayout.Input input, VehicleColumns columns) {
    ReadOptions options = input.options();
    Table table = input.table();
    boolean byFrames =
        columns.has(Role.FRAME) && (options.has("frameRate") || !columns.has(Role.TIME));
    int own = columns.get(byFrames ? Role.FRAME : Role.TIME);
    int column =
        own < 0 || options.has("timeColumn") ? table.choose(input.columns()::timeIfAny) : own;
    if (column >= 0 && column == columns.get(Role.FRAME)) {
      return new RowClock(table, column, withRate(input, column));
    }
    if (column < 0 || column != own || !columns.is(Trait.SECONDS)) {
      return new RowClock(table, column, options);
    }
    if (options.has("frameRate")) {
      throw input.refusal(
          "the column "
              + Wording.quote(table.layout().label(column))
              + " holds times and counts no frames, so ",
          ReadOptions.option("frameRate"),
          " does not apply. Leave it out.");
    }
    boolean open =
        !options.has("timeUnit") && ColumnHeadings.timeUnit(table.layout().label(column)).isEmpty();
    return new RowClock(table, column, open ? options.with("timeUnit", "s") : options);
  }

  private static ReadOptions withRate(SetLayout.Input input, int column) {
    ReadOptions options = input.options();
    String counts =
        "the column " + Wording.quote(input.table().layout().label(column)) + " counts frames";
    if (options.has("timeUnit")) {
      throw input.refusal(
          counts + ", which have no unit. Leave ", ReadOptions.option("timeUnit"), " out.");
    }
    Matcher name = TRACKS.matcher(input.table().source().name());
    String metaName = (name.matches() ? name.group(1) : "") + "recordingMeta.csv";
    Optional<ByteSource> meta =
        name.matches() ? input.table().source().sibling(metaName) : Optional.empty();
    Optional<String> stated = meta.flatMap(SetClock::rateIn);
    if (options.has("frameRate") || options.has("sampleTime")) {
      double rate = options.has("frameRate") ? options.seconds("frameRate") : Double.NaN;
      stated
          .filter(other -> Math.abs(Double.parseDouble(other) - rate) > 1e-6)
          .ifPresent(
              other ->
                  options.warn(
                      Wording.quote(metaName)
                          + " says "
                          + other
                          + " frames a second, but "
                          + Decimals.format(rate)
                          + " were taken, as asked"));
      return options;
    }
    if (stated.isEmpty()) {
      throw input.refusal(
          counts + ", not seconds. Give how many there are in a second with ",
          ReadOptions.option("frameRate"),
          "."
              + (meta.isPresent()
                  ? " The file " + Wording.quote(metaName) + " has no usable frameRate."
                  : name.matches()
                      ? " Or put " + Wording.quote(metaName) + " beside this file."
                      : ""));
    }
    input.notes().accept("frame rate from " + Wording.quote(metaName));
    return options.with("frameRate", stated.get());
  }

  /**
   * The file has a header and one row, whose lane markings are lists with semicolons. So the header
   * alone shows the separator.
   */
  private static Optional<String> rateIn(ByteSource meta) {
    List<String> lines =
        meta.startAsText().lines().filter(line -> !line.isBlank()).limit(2).toList();
    if (lines.size() < 2) {
      return Optional.empty();
    }
    String separator =
        Stream.of(",", ";").filter(lines.getFirst()::contains).findFirst().orElse("\t");
    Function<String, List<String>> cells =
        line -> List.of(line.replaceAll("[\" ]", "").toLowerCase(Locale.ROOT).split(separator));
    String cell =
        new Table.Row(cells.apply(lines.getLast()))
            .get(cells.apply(lines.getFirst()).indexOf("framerate"));
    return Decimals.parse(cell.replace(',', '.')).stream()
        .filter(rate -> rate > 0 && rate <= 10_000)
        .mapToObj(Decimals::format)
        .findFirst();
  }
}
