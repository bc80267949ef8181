package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.api.reading.Rows;

/**
 * A vehicle record of PTV Vissim (.fzp). Its columns get their units from the legend above them,
 * and each coordinate gets three more columns at the end.
 */
public final class VissimReader implements DataReader {
  /**
   * Since Vissim 6, the header starts with the table's name in the user's language, as in
   * "$VEHICLE:SIMSEC;NO".
   */
  private static final Pattern HEADER = Pattern.compile("\\$[\\p{L}_]++:(.*;.*)");

  private static final Pattern MARK =
      Pattern.compile("\\A\\s*+\\$VISION|(?m)^\\$(VEHICLE|FAHRZEUG):");

  /**
   * Up to Vissim 5, it is known by its column of vehicle numbers, and by the legend's line for
   * that.
   */
  private static final Pattern OLD_HEADER =
      Pattern.compile("((?:.*;)?\\s*+(?:VehNr|FzNr)\\s*+;.*)");

  private static final Pattern OLD_MARK = Pattern.compile("(?m)^ *+(VehNr|FzNr)\\h*+:");
  private static final Pattern LEGEND =
      Pattern.compile("\\*?+\\s*+([^\\s:;]++)\\s*+:.*\\[([^\\[\\]]{1,8})\\].*");
  private static final Pattern COORDINATE =
      Pattern.compile("(?i)[CK]OORD(FRONT|REAR|VORNE?|HINTEN)");

  /** The legend gives coordinates no unit. They are in metres. */
  private static final Pattern AXIS =
      Pattern.compile("(?i)([CK]OORD(FRONT|REAR|VORNE?|HINTEN)|[RH]?W(ORLD|ORLDLD|ELT))[XYZ]");

  private static final int MOST_LINES_ABOVE = 5000;

  @Override
  public boolean recognises(DataFile file) {
    String start = file.startAsText();
    return MARK.matcher(start).find() || OLD_MARK.matcher(start).find();
  }

  @Override
  public void read(DataFile file, Rows rows) throws IOException {
    try (var lines = new TextLines(file)) {
      rows.describe("Vissim vehicle record, " + lines.origin());
      new Vehicles(lines).read(rows);
    }
  }

  private static final class Vehicles {
    private final LineSource lines;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> coordinates = new ArrayList<>();
    private int width;

    Vehicles(LineSource lines) {
      this.lines = lines;
    }

    private void readHeader() throws IOException {
      Map<String, String> units = new HashMap<>();
      while (lines.advance() && lines.number() < MOST_LINES_ABOVE) {
        String line = lines.text().strip();
        Matcher legend = LEGEND.matcher(line);
        Matcher header = (line.startsWith("$") ? HEADER : OLD_HEADER).matcher(line);
        if (!line.startsWith("*") && header.matches()) {
          for (String name : String.valueOf(header.group(1)).split(";")) {
            addColumn(
                name.strip(),
                units.getOrDefault(name.strip(), AXIS.matcher(name.strip()).matches() ? "m" : ""));
          }
          width = names.size();
          for (String name :
              coordinates.stream()
                  .map(column -> names.get(column).replaceFirst(" .*", ""))
                  .toList()) {
            names.addAll(
                List.of(
                    name + "X [m]",
                    name + "Y [m]",
                    name + (name.matches("(?i).*(FRONT|VORNE?)") ? " altitude [m]" : "Z [m]")));
          }
          return;
        }
        if (legend.matches()) {
          units.put(String.valueOf(legend.group(1)), String.valueOf(legend.group(2)));
        }
      }
      throw new FormatException(
          1,
          "this is a Vissim file, but has no table such as $VEHICLE:SIMSEC;NO;POS. Name the vehicle record, which ends in .fzp.");
    }

    private void addColumn(String name, String unit) {
      if (COORDINATE.matcher(name).matches()) {
        coordinates.add(names.size());
      }
      names.add(unit.isEmpty() ? name : name + " [" + unit + "]");
    }

    void read(Rows rows) throws IOException {
      readHeader();
      rows.columns(names);
      while (lines.advance()) {
        String line = lines.text().strip();
        if (line.startsWith("$")) {
          throw new FormatException(
              lines.number(), "another table starts here. Keep one vehicle record in a file.");
        }
        if (!line.startsWith("*") && !line.replace(";", "").isBlank()) {
          rows.add(lines.number(), split(line));
        }
      }
    }

    private List<String> split(String line) {
      // Vissim groups no digits, so a comma is the decimal mark of the computer's language.
      List<String> row =
          Stream.of(line.replace(',', '.').split(";"))
              .map(String::strip)
              .collect(Collectors.toCollection(ArrayList::new));
      if (row.size() > width) {
        throw new FormatException(
            lines.number(),
            "this row has "
                + row.size()
                + " cells, but the table has "
                + width
                + " columns. Export the record again.");
      }
      if (!lines.isTerminated() && row.size() < width) {
        // The line may stop in the middle of a number.
        row.removeLast();
      }
      row.addAll(Collections.nCopies(width - row.size(), ""));
      for (int column : coordinates) {
        String[] axes = row.get(column).split("\\s+");
        IntStream.range(0, 3).forEach(axis -> row.add(axis < axes.length ? axes[axis] : ""));
      }
      return row;
    }
  }
}
