package org.ecoplatoon.analysis.calibration;

import com.google.gson.JsonArray;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.drivers.DriverValues;
import org.ecoplatoon.data.drivers.FitWarning;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.results.files.JsonFiles;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.plugins.UsedCode;
import org.ecoplatoon.study.run.Progress;

/**
 * The files of a calibration, and their content.
 *
 * @param columns those of the fitted parameters
 * @param understood how the file was read
 * @param warnings about the file
 * @param notes sentences on what was found about the top speed
 */
public record CalibrationFolder(
    Path path,
    String source,
    String model,
    List<String> columns,
    String understood,
    List<Message> warnings,
    List<String> notes,
    List<Row> drivers) {
  public static final String TABLE = DriverValues.CALIBRATION_TABLE;
  public static final String MANIFEST = FittedDrivers.MANIFEST;
  public static final String GAPS = "gaps.csv";
  public static final String GAP_ERROR = "gap_rmse_m";

  /** The gaps of more drivers would rival a large input in size. */
  public static final int DRIVERS_WITH_GAPS = 1000;

  private static final Pattern WITH_UNIT = Pattern.compile("(.+?)_((?:per_)?[^_]+)");

  /** One driver, with the values of the fitted parameters. */
  public record Row(
      String driver, double[] values, double gapRmse, boolean atBound, Set<FitWarning> warnings) {
    /** Separated by blanks; empty for a sound fit. */
    public String warningCodes() {
      return FitWarning.codes(warnings);
    }
  }

  /** One driver's stretches, end to end. */
  public record Gaps(double[] times, double[] measured, double[] fitted) {}

  private record Description(
      int format,
      String version,
      String source,
      String sha256,
      Map<String, String> options,
      List<UsedCode> readers,
      String model,
      Map<String, String> fixed,
      List<String> columns,
      List<String> ranges,
      double minDuration,
      String understood,
      List<Message> warnings,
      List<String> notes,
      List<String> fitWarnings) {}

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(MANIFEST));
  }

  /** A column of its table in words: "desiredSpeed_mps" gives "Desired speed (m/s)". */
  public static String heading(String column) {
    if (column.equals(GAP_ERROR)) {
      return "Gap error, RMS (m)";
    }
    Matcher parts = WITH_UNIT.matcher(column);
    if (!parts.matches()) {
      return ParameterCaption.inWords(column);
    }
    String unit =
        parts
            .group(2)
            .replace("per_", "1/")
            .replaceFirst("(?<=\\w)p(?=[sm])", "/")
            .replace('2', '\u00b2');
    return ParameterCaption.inWords(parts.group(1)) + " (" + unit + ")";
  }

  /** Those about the file, and then those about the fits. */
  public List<Message> allWarnings() {
    return Stream.concat(warnings.stream(), fitWarnings(drivers)).toList();
  }

  /** For each kind of warning: the drivers that have it, its cause and its cure. */
  private static Stream<Message> fitWarnings(List<Row> drivers) {
    Stream.Builder<Message> sentences = Stream.builder();
    for (FitWarning warning : FitWarning.values()) {
      List<String> names =
          drivers.stream()
              .filter(row -> row.warnings().contains(warning))
              .map(Row::driver)
              .toList();
      if (!names.isEmpty()) {
        String kind = warning.code() + " for " + FittedDrivers.named(names);
        sentences.add(Message.of(kind, ": ", warning.cause(), ". ", warning.cure()));
      }
    }
    return sentences.build();
  }

  /**
   * Runs a calibration. The folder changes only once it has succeeded.
   *
   * @throws InputException if the file cannot be read, or the folder cannot be written
   */
  public static CalibrationFolder write(Calibration calibration, Path folder, Progress progress) {
    List<Message> warnings = new ArrayList<>();
    var table = new CalibrationTable(calibration.fitter());
    var gaps = new StringWriter();
    String understood;
    try {
      try (CsvWriter gapsCsv = CsvCells.writer(gaps)) {
        gapsCsv.writeRecord("driver", "time_s", "measured_gap_m", "fitted_gap_m");

        understood =
            calibration.run(
                progress,
                warnings::add,
                fitted -> {
                  table.add(fitted);
                  if (table.size() <= DRIVERS_WITH_GAPS
                      && Double.isFinite(fitted.fit().gapRmse())) {
                    writeGaps(fitted, gapsCsv);
                  }
                });
      }
      Map<String, String> options = new TreeMap<>(Map.of("leaderColumn", "", "gapColumn", ""));
      options.putAll(calibration.options().values());
      var description =
          new Description(
              1,
              Contributions.productVersion(),
              String.valueOf(calibration.file().getFileName()),
              InputFiles.sha256(calibration.file()),
              options,
              UsedCode.ofReader(calibration.file(), calibration.options()),
              calibration.model().id(),
              new TreeMap<>(calibration.fitter().fixed()),
              table.columns(),
              table.unknowns().stream()
                  .map(each -> Decimals.format(each.min()) + ":" + Decimals.format(each.max()))
                  .toList(),
              calibration.leastDuration(),
              understood,
              warnings,
              table.notes(),
              fitWarnings(table.rows()).map(Message::toString).toList());
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(TABLE), table.toCsv());
      Files.writeString(folder.resolve(GAPS), gaps.toString());
      Files.writeString(folder.resolve(MANIFEST), JsonFiles.toText(description));
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
    return read(folder);
  }

  private static void writeGaps(FittedDriver fitted, CsvWriter csv) {
    double time = 0;
    for (FollowingStretch drive : fitted.drives()) {
      double[] simulated = fitted.fitter().simulate(drive, fitted.fit().values());
      for (int k = 0; k < simulated.length; k++) {
        csv.writeRecord(
            CsvCells.value(fitted.name()),
            Decimals.format(time, 3),
            Decimals.format(drive.gaps()[k], 3),
            Decimals.format(simulated[k], 3));
        time += drive.step();
      }
    }
  }

  /** Throws InputException if the folder is damaged. */
  public static CalibrationFolder read(Path folder) {
    Description description =
        JsonFiles.read(
            folder.resolve(MANIFEST),
            Description.class,
            1,
            // Earlier releases did not write all of them.
            json ->
                Stream.of("notes", "fitWarnings", "readers")
                    .forEach(list -> json.asMap().putIfAbsent(list, new JsonArray())));
    List<Row> drivers = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve(TABLE),
        row ->
            drivers.add(
                new Row(
                    row.text("driver"),
                    description.columns().stream().mapToDouble(row::number).toArray(),
                    row.number(GAP_ERROR),
                    row.number("at_bound") > 0,
                    warningsOf(row, !description.fitWarnings().isEmpty(), folder))));
    return new CalibrationFolder(
        folder,
        description.source(),
        description.model(),
        description.columns(),
        description.understood(),
        description.warnings(),
        description.notes(),
        drivers);
  }

  private static Set<FitWarning> warningsOf(ResultFile row, boolean hasCodes, Path folder) {
    String codes = hasCodes ? row.text(FitWarning.COLUMN) : "";
    double error = row.number(GAP_ERROR);
    boolean atBound = row.number("at_bound") > 0;
    try {
      return Double.isNaN(error)
          ? Set.of(FitWarning.NO_FIT)
          : FitWarning.ofRow(codes, error, atBound);
    } catch (InputException unknown) {
      throw InputException.in(
          folder.resolve(TABLE),
          "driver " + Wording.quote(row.text("driver")) + ": ",
          unknown.message());
    }
  }

  /** Empty for a driver beyond {@link #DRIVERS_WITH_GAPS}. */
  public Gaps gaps(String driver) {
    List<double[]> rows = new ArrayList<>();
    ResultFile.forEachRow(
        path.resolve(GAPS),
        row -> {
          if (row.text("driver").equals(driver)) {
            rows.add(
                new double[] {
                  row.number("time_s"), row.number("measured_gap_m"), row.number("fitted_gap_m")
                });
          }
        });
    IntFunction<double[]> column = i -> rows.stream().mapToDouble(row -> row[i]).toArray();
    return new Gaps(column.apply(0), column.apply(1), column.apply(2));
  }
}
